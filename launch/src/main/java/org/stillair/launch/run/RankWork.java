package org.stillair.launch.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.FlowFiles;
import org.stillair.launch.share.NodeValues;
import org.stillair.launch.share.Piece;
import org.stillair.launch.share.Share;
import org.stillair.parallel.FlowSolver;
import org.stillair.parallel.Sequencing;
import org.stillair.parallel.mpj.World;
import org.stillair.results.Coefficients;
import org.stillair.results.Field;
import org.stillair.results.Forces;
import org.stillair.results.HotSpot;
import org.stillair.results.WallValues;
import org.stillair.steady.Outcome;
import org.stillair.steady.Step;

/** What every rank does with its share, in step with the others. Only rank 0 has a recorder. */
final class RankWork {
    private final World world;
    private final Share share;
    private final Order order;
    private final StopRequest stop;
    private final Optional<Recorder> recorder;
    private final Heap heap;
    private final FlowSolver solver;
    private final StateRelay relay;

    RankWork(World world, Share share, Order order, StopRequest stop, Optional<Recorder> recorder) {
        this.world = world;
        this.share = share;
        this.order = order;
        this.stop = stop;
        this.recorder = recorder;
        heap = Heap.of(share.subdomain(), order.solved(), world);
        heap.fit();
        solver = new FlowSolver(
                share.subdomain(),
                share.levels(),
                world,
                order.solved().flowCase(),
                order.solved().settings());
        relay = new StateRelay(world, NodeValues.ownedIds(share.subdomain()), solver.unknowns());
        order.memory().ifPresent(this::restore);
    }

    /** Solves and writes the results. */
    void solve() {
        // No file changes until every rank has accepted its input.
        world.max(0);
        recorder.ifPresent(it -> it.begin(world, solver.kernels()));
        new Sequencing(world, order.solved().flowCase(), order.solved().settings(), this::wanted)
                .start(solver, share.subdomain(), share.levels(), level -> recorder.ifPresent(it -> it.level(level)));
        Outcome outcome = solver.solve(this::afterStep);
        recorder.ifPresent(Recorder::solveEnded);

        heap.release();
        // The checkpoint goes first: it is what a job that is about to be killed can least afford to lose.
        writeCheckpoint();
        writeWalls();
        writeFlow();
        Forces forces = solver.forces();
        HotSpot hotSpot = solver.hotSpot();
        // This reduction also tells rank 0 that every piece is on disk.
        long peakMemory = (long) world.max((double) PeakMemory.bytes());
        recorder.ifPresent(it -> it.end(world, solver.kernels(), outcome, solver.alpha(), forces, hotSpot, peakMemory));
    }

    private boolean afterStep(Step step) {
        Coefficients forces = solver.forces().total();
        recorder.ifPresent(it -> it.step(step, forces));
        // Clocks differ between hosts, so rank 0's alone says when a checkpoint is due.
        double[] wishes = {
            stop.isMade() ? 1 : 0, recorder.filter(Recorder::wantsCheckpoint).isPresent() ? 1 : 0
        };
        world.max(wishes, wishes.length);
        boolean stopping = wishes[0] > 0;
        if (wishes[1] > 0 && !stopping) {
            writeCheckpoint();
        }
        return !stopping;
    }

    private boolean wanted() {
        // A signal may reach only some ranks, or reach them at different steps.
        return world.max(stop.isMade() ? 1 : 0) == 0;
    }

    private void restore(Map<String, Double> memory) {
        Optional<StoredState> start = recorder.flatMap(Recorder::start);
        solver.restore(start.map(relay::serve).orElseGet(relay::fetch), memory);
        start.ifPresent(StoredState::close);
        if (order.solved().settings().coarseLevels(false) == 0) {
            share.levels().clear();
        }
    }

    private void writeCheckpoint() {
        double[] state = solver.state();
        recorder.ifPresentOrElse(it -> it.checkpoint(relay.collect(state), solver.memory()), () -> relay.offer(state));
    }

    private void writeWalls() {
        List<WallValues> walls = Gathering.walls(world, share.subdomain(), solver.walls());
        recorder.ifPresent(it -> it.walls(walls));
    }

    private void writeFlow() {
        Piece piece = share.piece();
        List<Field> fields = solver.fields().stream()
                .map(field -> piece.atNodes(field, share.subdomain().owned(), world))
                .toList();
        FlowFiles.write(order.out(), world.rank(), world.size(), piece.cells().mesh(), fields);
    }
}
