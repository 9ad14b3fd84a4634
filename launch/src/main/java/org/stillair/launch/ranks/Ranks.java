package org.stillair.launch.ranks;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import org.stillair.input.InputException;
import org.stillair.launch.slurm.Allocation.Task;
import org.stillair.parallel.mpj.Device;

/** The ways into a parallel run: start its ranks here, or join those that {@code mpjrun} or {@code srun} started. */
public final class Ranks {
    /** How many arguments mpjrun puts before the user's, for each device. The third names the device. */
    private static final Map<String, Integer> LEADING_ARGUMENTS =
            Map.of(Device.MULTICORE, 3, Device.SOCKETS, 3, "mxdev", 3, "native", 3, Device.HYBRID, 8);

    private Ranks() {}

    /** Runs the program on ranks that are threads of this JVM, over MPJ's multicore device, and returns the exit code. */
    public static int start(int ranks, RankProgram program, String[] args) {
        if (ranks < 1) {
            throw new InputException("a run needs at least one rank, not " + ranks);
        }
        return new LocalRun(ranks, program, args).run();
    }

    /** Whether these arguments of {@code main} come from mpjrun, so that the caller is already one rank of a run. */
    public static boolean startedByMpjrun(String[] mainArgs) {
        return mainArgs.length >= 3 && LEADING_ARGUMENTS.containsKey(mainArgs[2]) && mainArgs[0].matches("[0-9]+");
    }

    /**
     * Runs the program as the rank that mpjrun started, with the user's arguments, and returns the run's exit code once
     * every rank has finished. If any rank fails, it ends the JVM instead.
     *
     * @param silence the seconds after which a process that gives no sign of life is taken for dead
     */
    public static int join(RankProgram program, String[] mainArgs, int silence) {
        int leading = Math.min(mainArgs.length, LEADING_ARGUMENTS.getOrDefault(mainArgs[2], 0));
        return new JoinedRun(program, mainArgs, silence).run(Arrays.copyOfRange(mainArgs, leading, mainArgs.length));
    }

    /** The same for a task of srun, which holds a rank for each of its processors, or its share of those asked for. */
    public static int join(RankProgram program, String[] args, Task task, OptionalInt asked, int silence) {
        int ranks = asked.orElse(task.count() * task.cpus());
        if (ranks < task.count()) {
            throw new InputException(
                    "--ranks " + ranks, "srun has started " + task.count() + " tasks; leave --ranks out");
        }
        return new TaskRun(program, task, ranks, silence).run(args);
    }
}
