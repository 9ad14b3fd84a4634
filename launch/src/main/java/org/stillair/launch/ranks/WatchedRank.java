package org.stillair.launch.ranks;

import org.stillair.launch.output.ExitCode;
import org.stillair.launch.watch.Watch;
import org.stillair.parallel.mpj.Wire;
import org.stillair.parallel.mpj.WireWorld;
import org.stillair.parallel.mpj.World;

/** The life of a rank in a run that somebody else started, where only the watch can end the others. */
final class WatchedRank {
    private WatchedRank() {}

    /** Returns the run's exit code once every rank has finished. If any rank fails, the process ends instead. */
    static int run(RankProgram program, String[] args, Wire wire, Watch watch) {
        int exitCode;
        try {
            World world = new WireWorld(watch.follow(wire));
            exitCode = (int) world.max(program.run(world, args));
        } catch (Throwable e) {
            return watch.raise(Failures.describe(wire.rank(), e));
        }
        watch.conclude(exitCode);
        wire.close();
        return exitCode;
    }

    /** MPJ's own threads die without a word to anybody, as when memory runs out. */
    static void answerForAllThreads(int rank, Watch watch) {
        Thread.setDefaultUncaughtExceptionHandler((thread, cause) -> {
            try {
                watch.raise(Failures.describe(rank, cause));
            } finally {
                Runtime.getRuntime().halt(ExitCode.FAILED);
            }
        });
    }
}
