package org.stillair.parallel.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stillair.comm.Communicator;
import org.stillair.flow.DiscreteFlow;
import org.stillair.flow.FlowResults;
import org.stillair.linear.BlockKernels;
import org.stillair.physics.wall.FallBacks;
import org.stillair.results.HotSpot;
import org.stillair.setup.FlowCase;
import org.stillair.setup.WallTreatment;
import org.stillair.simd.Kernels;
import org.stillair.steady.Monitor;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SteadySolver;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/** The Euler, Navier–Stokes or RANS equations, which start from a uniform stream with guessed boundary layers. */
final class DiscreteModel implements FlowModel {
    private final Subdomain part;
    private final List<CoarseLevel> coarse;
    private final SolverSettings settings;
    private final Kernels kernels;
    private final DiscreteFlow flow;
    private final int size;
    private final double[] state;

    /** The owned state one time step before; empty in a steady flow. */
    private final double[] earlier;

    private final boolean fallsBack;
    private FallBacks allFallBacks = FallBacks.NONE;

    DiscreteModel(
            Subdomain part,
            List<CoarseLevel> coarse,
            Communicator ranks,
            FlowCase flowCase,
            SolverSettings settings,
            Kernels kernels) {
        this.part = part;
        this.coarse = coarse;
        this.settings = settings;
        this.kernels = kernels;
        flow = DiscreteFlow.of(part, ranks, flowCase, kernels);
        fallsBack = flowCase.flow().wall().model() == WallTreatment.Model.ODE;
        size = flow.distribution().size();
        state = flow.firstGuess();
        earlier = Arrays.copyOf(
                state, (settings.timeLevels() - 1) * flow.distribution().ownedLength());
    }

    @Override
    public Solves begin() {
        SteadySolver solver = SteadySolvers.of(flow, part, coarse, settings, earlier, BlockKernels.of(kernels));
        allFallBacks = FallBacks.NONE;
        return (memory, tolerance, monitor) -> fallsBack
                ? solveCounting(solver, memory, tolerance, monitor)
                : solver.solve(state, memory, tolerance, monitor);
    }

    private Outcome solveCounting(SteadySolver solver, Map<String, Double> memory, double tolerance, Monitor monitor) {
        Outcome outcome = solver.solve(state, memory, tolerance, step -> {
            allFallBacks = allFallBacks.plus(results().fallBacks());
            return monitor.proceed(step);
        });
        Map<String, Double> counts = new TreeMap<>(allFallBacks.named(FallBacks.ALL));
        counts.putAll(results().fallBacks().named(FallBacks.LAST));
        for (Map.Entry<String, Double> count : counts.entrySet()) {
            outcome = outcome.remembering(count.getKey(), count.getValue());
        }
        return outcome;
    }

    @Override
    public void turnTo(double alpha) {
        flow.turnTo(alpha);
    }

    @Override
    public FlowResults results() {
        return flow.results(state);
    }

    @Override
    public HotSpot hotSpot() {
        return HotSpots.of(flow, state, part.volumes().centers());
    }

    /** A volume's unknowns, and in an unsteady flow those of a step before. */
    @Override
    public int width() {
        return settings.timeLevels() * size;
    }

    @Override
    public double[] state() {
        int width = width();
        double[] values = new double[width * part.owned()];
        Arrays.setAll(values, i -> (i % width < size ? state : earlier)[i / width * size + i % size]);
        return values;
    }

    @Override
    public Map<String, Double> restore(double[] ownedState, Map<String, Double> memory) {
        int width = width();
        for (int i = 0; i < width * part.owned(); i++) {
            (i % width < size ? state : earlier)[i / width * size + i % size] = ownedState[i];
        }
        flow.constrain(state);
        return memory;
    }
}
