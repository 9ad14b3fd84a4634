package org.stillair.tests.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.stillair.simd.Kernels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Each kernel's two twins on one core, beside the time that memory would need for its data. */
@Command(name = "kernels", description = "Runs JMH on the kernels and on memory.")
final class KernelTable implements Callable<Integer> {
    @Parameters(paramLabel = "KERNEL", description = "Default: all of ${COMPLETION-CANDIDATES}.")
    private List<Workload.Kernel> kernels = List.of(Workload.Kernel.values());

    @Override
    public Integer call() throws RunnerException {
        double bytesPerNanosecond = KernelBenchmark.Memory.BYTES
                / measure("read", Workload.Kernel.RESIDUAL, Kernels.SCALAR)
                        .getPrimaryResult()
                        .getScore();
        Workload workload = new Workload(Kernels.SCALAR);
        double nodes = workload.nodes();
        System.out.printf(
                "Nanoseconds a node, on %,.0f nodes. One core reads memory at %.1f GB/s.%n", nodes, bytesPerNanosecond);
        Table table = new Table("kernel", "plain", "vector", "memory's limit", "share of the limit", "bytes allocated");
        for (Workload.Kernel kernel : kernels) {
            double plain =
                    measure("kernel", kernel, Kernels.SCALAR).getPrimaryResult().getScore();
            RunResult run = measure("kernel", kernel, Kernels.VECTOR);
            double vector = run.getPrimaryResult().getScore();
            double limit = workload.of(kernel).bytes() / bytesPerNanosecond;
            table.row(
                    kernel.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    Math.round(plain / nodes),
                    Math.round(vector / nodes),
                    Math.round(limit / nodes),
                    "%.0f%%".formatted(100 * limit / vector),
                    Math.round(
                            run.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / nodes));
        }
        return 0;
    }

    /** In a new JVM with this one's options, which are the launcher's. */
    private static RunResult measure(String method, Workload.Kernel kernel, Kernels twin) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(KernelBenchmark.class.getSimpleName() + "." + method)
                        .param("kernel", kernel.name())
                        .param("twin", twin.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(3))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(600))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }
}
