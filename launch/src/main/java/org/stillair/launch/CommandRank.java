package org.stillair.launch;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.command.Stillair;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.ranks.RankProgram;
import org.stillair.launch.run.Run;
import org.stillair.launch.run.StopRequest;
import org.stillair.parallel.mpj.World;

/** The command under srun or mpjrun. Rank 0 alone reads the command line and prints; it calls on the others to solve. */
final class CommandRank implements RankProgram {
    private static final byte[] SOLVE = {1};
    private static final byte[] DISMISS = {};

    private volatile @Nullable Run current;

    @Override
    public int run(World world, String[] args) {
        if (world.rank() == 0) {
            int exitCode = Stillair.execute(args, (run, ranks) -> lead(world, run, ranks));
            world.broadcast(DISMISS);
            return exitCode;
        }
        StopRequest stop = StopRequest.listen();
        while (world.broadcast(DISMISS).length > 0) {
            Run.follow(world, stop);
        }
        return ExitCode.SUCCESS;
    }

    @Override
    public void failed(int rank, Throwable cause) {
        Run run = current;
        if (run != null) {
            run.failed(rank, cause);
        }
    }

    private int lead(World world, Run run, OptionalInt ranks) {
        if (ranks.orElse(world.size()) != world.size()) {
            throw new InputException(
                    "--ranks " + ranks.getAsInt(), world.size() + " ranks have been started; leave --ranks out");
        }
        current = run;
        world.broadcast(SOLVE);
        return run.run(world, new String[0]);
    }
}
