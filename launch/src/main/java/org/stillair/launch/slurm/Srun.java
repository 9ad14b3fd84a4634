package org.stillair.launch.slurm;

import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.watch.Signals;
import org.stillair.launch.watch.Tether;

/**
 * Has srun start a command again on the nodes of an allocation.
 *
 * <p>srun answers SIGTERM by killing its tasks, and outlives a caller that is killed. So the caller holds the first task
 * by a {@link Tether}.
 */
public final class Srun {

    private final int nodes;
    private final int tasks;
    private final int cpus;

    private Srun(int nodes, int tasks, int cpus) {
        this.nodes = nodes;
        this.tasks = tasks;
        this.cpus = cpus;
    }

    /** Nothing if the ranks fit on this node, or if srun has already placed this process. */
    public static Optional<Srun> ifNeeded(Allocation allocation, OptionalInt asked) {
        List<Integer> slots = allocation.ranksPerNode();
        int all = slots.stream().mapToInt(Integer::intValue).sum();
        int ranks = Math.min(all, asked.orElse(all));
        if (allocation.task().isPresent() || (ranks <= slots.get(0) && !allocation.isElsewhere())) {
            return Optional.empty();
        }
        int fewest = slots.stream().min(Integer::compare).orElseThrow();
        if (ranks > fewest * slots.size()) {
            // Every task of a step has as many processors, so unequal nodes need a process for each rank.
            return Optional.of(new Srun(slots.size(), ranks, 1));
        }
        int nodes = (ranks - 1) / fewest + 1;
        return Optional.of(new Srun(nodes, nodes, fewest));
    }

    /** Returns the run's exit code. */
    public int run(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(command(arguments)).redirectOutput(Redirect.INHERIT);
        // These would contradict the options.
        builder.environment().keySet().removeAll(List.of("SLURM_NTASKS_PER_NODE", "SLURM_TRES_PER_TASK"));
        Process srun = SlurmTool.start(Tether.announce(builder));
        Consumer<String> firstTask = Tether.to(srun);
        Signals.handle(firstTask);
        Tether.heed(System.getenv(), firstTask);
        srun.errorReader().lines().forEach(line -> relay(line, srun));
        int exitCode = srun.onExit().join().exitValue();
        return exitCode <= ExitCode.INTERRUPTED ? exitCode : ExitCode.FAILED;
    }

    private static void relay(String line, Process srun) {
        // Every JVM gives this warning, and this one already has.
        if (!line.startsWith("WARNING: Using incubator modules")) {
            System.err.println(line);
        }
        // The tasks that are left are out of reach, and end by themselves. srun would wait half a minute more.
        if (line.contains("srun: First task exited")) {
            srun.toHandle().destroyForcibly();
        }
    }

    List<String> command(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                "srun",
                "--nodes=" + nodes,
                "--ntasks=" + tasks,
                "--cpus-per-task=" + cpus,
                "--mpi=none",
                "--export=ALL",
                "--input=0",
                // Ctrl-C then reaches the tasks.
                "--disable-status",
                // The run ends itself, once it has named the cause. srun is to end only what it cannot reach.
                "--kill-on-bad-exit=0",
                "--wait=10",
                Installation.command()));
        command.addAll(arguments);
        return command;
    }
}
