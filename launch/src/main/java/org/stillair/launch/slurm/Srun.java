package org.stillair.launch.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.stillair.launch.watch.Alarm;
import org.stillair.launch.watch.Signals;
import org.stillair.launch.watch.Threads;

/**
 * Has srun start a command again on the nodes of an allocation.
 *
 * <p>srun answers SIGTERM by killing its tasks, and outlives a caller that is killed. So the caller keeps hold of the
 * first task's standard input: it names there the signals that it gets, and the end of that input says that it has died.
 */
public final class Srun {
    private static final String TETHERED = "STILLAIR_TETHERED";
    private static final int HIGHEST_EXIT_CODE = 4;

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

    /** In the first task: passes on the caller's signals, and ends the process if the caller dies. */
    public static void heedCaller(Map<String, String> environment, Consumer<String> signals) {
        if (environment.containsKey(TETHERED)) {
            Threads.start("tether", () -> {
                try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
                    in.lines().forEach(signals);
                } catch (IOException e) {
                    System.err.println("stillair: " + e.getMessage());
                }
                System.err.println("stillair: rank 0 has lost the launcher that started it, which was killed.");
                Runtime.getRuntime().halt(Alarm.FAILED);
            });
        }
    }

    /** Returns the run's exit code. */
    public int run(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(command(arguments)).redirectOutput(Redirect.INHERIT);
        builder.environment().put(TETHERED, "1");
        // These would contradict the options.
        builder.environment().keySet().removeAll(List.of("SLURM_NTASKS_PER_NODE", "SLURM_TRES_PER_TASK"));
        Process srun = SlurmTool.start(builder);
        PrintStream tether = new PrintStream(srun.getOutputStream(), true, UTF_8);
        Signals.handle(tether::println);
        srun.errorReader().lines().forEach(line -> relay(line, srun));
        int exitCode = srun.onExit().join().exitValue();
        return exitCode <= HIGHEST_EXIT_CODE ? exitCode : Alarm.FAILED;
    }

    private static void relay(String line, Process srun) {
        // Every JVM gives this warning, and this one already has.
        if (!line.startsWith("WARNING: Using incubator modules")) {
            System.err.println(line);
        }
        // The tasks that are left are out of reach, and end by themselves. srun would wait another half minute for
        // them.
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
