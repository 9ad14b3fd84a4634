package org.stillair.parallel.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stillair.comm.Communicator;
import org.stillair.flow.FlowResults;
import org.stillair.flow.InviscidResults;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Flexible;
import org.stillair.linear.Preconditioner;
import org.stillair.parallel.preconditioner.Preconditioners;
import org.stillair.physics.Point;
import org.stillair.potential.Continuation;
import org.stillair.potential.Isentrope;
import org.stillair.potential.PotentialFlow;
import org.stillair.potential.Shocks;
import org.stillair.potential.Velocities;
import org.stillair.potential.terrain.Terrain;
import org.stillair.results.HotSpot;
import org.stillair.results.PotentialFindings;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.NewtonKrylov;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.Subdomain;

/** The full-potential equation. */
final class PotentialModel implements FlowModel {
    private final Subdomain part;
    private final SolverSettings settings;
    private final BlockKernels kernels;
    private final Velocities field;
    private final Shocks shocks;
    private final InviscidResults results;
    private final double[] state;

    /** Made when it is needed, since a coupled flow has no use for its wide pattern. */
    private @Nullable PotentialFlow flow;

    private double alpha;

    PotentialModel(Subdomain part, Communicator ranks, FlowCase flowCase, SolverSettings settings, Kernels kernels) {
        this.part = part;
        this.settings = settings;
        this.kernels = BlockKernels.of(kernels).elliptic();
        field = new Velocities(new Terrain(part, flowCase.boundaries(), ranks), flowCase);
        shocks = new Shocks(field, new Isentrope(flowCase.flow().mach()));
        results = new InviscidResults(part, ranks, flowCase);
        state = new double[part.volumes().count()];
        alpha = flowCase.flow().alpha();
    }

    @Override
    public Solves begin() {
        Continuation solver = solver();
        return (memory, tolerance, monitor) -> {
            Outcome outcome = solver.solve(state, memory, tolerance, monitor);
            update();
            return withFindings(outcome, new BitSet());
        };
    }

    Continuation solver() {
        // The matrix reaches to the neighbours' neighbours, which is about what a first level of fill would add.
        Preconditioner factors =
                Preconditioners.of(settings.withFill(Math.max(0, settings.fill() - 1)), flow().distribution(), kernels);
        return new Continuation(
                flow(),
                shocks,
                new NewtonKrylov(flow(), new Flexible(field.wake().allowedFor(factors)), settings, kernels));
    }

    /** Adds to an outcome what the present velocities show, given the volumes that the Euler equations were solved on. */
    Outcome withFindings(Outcome outcome, BitSet euler) {
        // Round the free edge of a wake the speed has no bound, which makes no shock.
        BitSet excluded = field.terrain().widened(field.wake().volumes(), 2);
        excluded.or(euler);
        PotentialFindings found = new PotentialFindings(
                field.wake().edges(),
                shocks.strongest(excluded),
                field.terrain().total(euler));
        Outcome more = outcome;
        for (Map.Entry<String, Double> entry : found.toMemory().entrySet()) {
            more = more.remembering(entry.getKey(), entry.getValue());
        }
        return more;
    }

    Shocks shocks() {
        return shocks;
    }

    /** The potential of each local volume over the body's length, for a solver to work on. */
    double[] unknowns() {
        return state;
    }

    /** Brings the velocities up to date with the state. */
    void update() {
        flow().update(state);
    }

    /** Frees what only a solve of this model needs. */
    void release() {
        flow = null;
    }

    @Override
    public void turnTo(double angle) {
        alpha = angle;
        field.turnTo(angle);
    }

    double alpha() {
        return alpha;
    }

    @Override
    public FlowResults results() {
        update();
        transfer();
        return resultsOfPoints();
    }

    /** Sets every volume's point from its present velocity, and returns them all. */
    double[] transfer() {
        for (int volume = 0; volume < state.length; volume++) {
            shocks.gas().transfer(field.values(), volume, 3, results.points(), volume * Point.WIDTH);
        }
        return results.points();
    }

    FlowResults resultsOfPoints() {
        return results.at(alpha);
    }

    @Override
    public HotSpot hotSpot() {
        return HotSpots.of(flow(), state, part.volumes().centers());
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public double[] state() {
        return Arrays.copyOf(state, part.owned());
    }

    @Override
    public Map<String, Double> restore(double[] ownedState, Map<String, Double> memory) {
        System.arraycopy(ownedState, 0, state, 0, part.owned());
        return memory;
    }

    private PotentialFlow flow() {
        if (flow == null) {
            flow = new PotentialFlow(field, shocks.gas());
        }
        return flow;
    }
}
