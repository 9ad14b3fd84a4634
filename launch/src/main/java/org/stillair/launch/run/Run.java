package org.stillair.launch.run;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.output.Result;
import org.stillair.launch.output.Timeline;
import org.stillair.launch.ranks.RankProgram;
import org.stillair.launch.share.Geometry;
import org.stillair.launch.share.Share;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.BlockFile;

/**
 * One or more solves on one mesh. Its input is read before any rank starts, since the mesh decides how many should, and
 * it lets go of the whole mesh as soon as each rank has its share.
 */
public final class Run implements RankProgram {
    /** With fewer volumes than this, a rank loses more to messages and a weaker preconditioner than it gains. */
    private static final int LEAST_VOLUMES_PER_RANK = 5000;

    private final Inputs inputs;
    private final Agenda agenda;
    private final StopRequest stop;
    private final Recorder first;
    private volatile @Nullable Task current;

    public Run(Inputs inputs, Task task, Agenda agenda, StopRequest stop) {
        this.inputs = inputs;
        this.agenda = agenda;
        this.stop = stop;
        current = task;
        first = new Recorder(inputs, task, inputs.watch());
        inputs.watch().lap("input");
    }

    /** The part of a rank other than 0, which needs nothing but what rank 0 tells it. The exit code is rank 0's to give. */
    public static int follow(World world, StopRequest stop) {
        Share share = Share.receive(world);
        while (true) {
            Optional<Order> order = Order.await(world, share.subdomain());
            if (order.isEmpty()) {
                return ExitCode.SUCCESS;
            }
            new RankWork(world, share, order.get(), stop, Optional.empty()).solve();
        }
    }

    /** How many ranks to start: what the user asked for, or else what suits the mesh and the cores. */
    public int ranks(OptionalInt asked, int cores) {
        int suitable = Math.max(1, Math.min(cores, inputs.outline().volumes() / LEAST_VOLUMES_PER_RANK));
        int ranks = asked.orElse(inputs.geometry().ranks().orElse(suitable));
        requireFit(ranks);
        return ranks;
    }

    /** Returns the exit code of the last solve. */
    @Override
    public int run(World world, String[] args) {
        if (world.rank() != 0) {
            return follow(world, stop);
        }
        requireFit(world.size());
        Heap.requireRoom(inputs.outline(), inputs.solved(), world);
        Timeline watch = inputs.watch();
        watch.lap("start_ranks");
        Geometry.Deal deal = inputs.geometry().deal(world, first.start().isEmpty(), watch);
        Share share = deal.share();
        deal.guess().ifPresent(first::offer);
        watch.lap("distribute");
        Result result = solve(world, share, first);
        for (Optional<Task> next = agenda.after(result); next.isPresent(); next = agenda.after(result)) {
            result = solve(world, share, new Recorder(inputs, next.get(), new Timeline()));
        }
        Order.announceEnd(world);
        return ExitCode.of(result.outcome().status());
    }

    @Override
    public void failed(int rank, Throwable cause) {
        Task task = current;
        if (task != null) {
            task.folder().fail("rank " + rank + ": " + cause);
        }
    }

    /** A task that fails is left open, so that the failure is recorded under its folder's lock. */
    private Result solve(World world, Share share, Recorder recorder) {
        Task task = recorder.task();
        current = task;
        Order order = recorder.order();
        order.announce(world);
        new RankWork(world, share, order, stop, Optional.of(recorder)).solve();
        current = null;
        task.close();
        return recorder.result();
    }

    private void requireFit(int ranks) {
        int volumes = inputs.outline().volumes();
        if (ranks > volumes) {
            throw new InputException(
                    "the mesh has only " + volumes + " control volumes, too few for " + ranks + " ranks");
        }
        int cutFor = inputs.geometry().ranks().orElse(ranks);
        if (cutFor != ranks) {
            throw BlockFile.refusal(
                    inputs.request().blocks().orElseThrow(),
                    "these blocks are for " + cutFor + " ranks, and this run has " + ranks);
        }
    }
}
