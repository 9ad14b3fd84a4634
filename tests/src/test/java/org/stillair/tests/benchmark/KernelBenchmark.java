package org.stillair.tests.benchmark;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stillair.simd.Kernels;

/** What JMH measures. */
public class KernelBenchmark {
    @State(Scope.Thread)
    public static class Prepared {
        @Param("RESIDUAL")
        public String kernel;

        @Param
        public Kernels twin;

        private Runnable pass;

        @Setup
        public void prepare() {
            pass = new Workload(twin).of(Workload.Kernel.valueOf(kernel)).pass();
        }
    }

    /** Two equal arrays, far larger than any cache. */
    @State(Scope.Thread)
    public static class Memory {
        static final int BYTES = 1 << 30;

        private final byte[] first = new byte[BYTES / 2];
        private final byte[] second = new byte[BYTES / 2];
    }

    @Benchmark
    public void kernel(Prepared prepared) {
        prepared.pass.run();
    }

    /** The JVM's own vector loop reads both arrays to their ends. */
    @Benchmark
    public int read(Memory memory) {
        return Arrays.mismatch(memory.first, memory.second);
    }
}
