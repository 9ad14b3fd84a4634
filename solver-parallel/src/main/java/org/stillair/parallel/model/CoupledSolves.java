package org.stillair.parallel.model;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stillair.linear.BlockKernels;
import org.stillair.parallel.coupled.CoupledFlow;
import org.stillair.parallel.preconditioner.Preconditioners;
import org.stillair.potential.Continuation;
import org.stillair.simd.Kernels;
import org.stillair.steady.Monitor;
import org.stillair.steady.NewtonKrylov;
import org.stillair.steady.Outcome;
import org.stillair.steady.Outcome.Status;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.WarmStart;

/**
 * Takes a coupled flow through its stages: a rough potential flow to find the region in and to start from, then the
 * coupled system, anew whenever the region has had to grow.
 */
final class CoupledSolves implements FlowModel.Solves {
    /** The residual at which a region is judged: low enough that the path there, and so the ranks, do not sway it. */
    private static final double SURVEY_TOLERANCE = 1e-5;

    /** That of a potential flow which is only to start from. */
    private static final double START_TOLERANCE = 0.02;

    /** A solve that is not there after this many steps is judged as it stands. */
    private static final int STEPS_PER_SURVEY = 25;

    private final CoupledModel model;
    private final PotentialModel potential;
    private final SolverSettings settings;
    private final BlockKernels kernels;
    private final Ledger ledger;
    private @Nullable Continuation alone;
    private @Nullable NewtonKrylov together;

    CoupledSolves(CoupledModel model, PotentialModel potential, SolverSettings settings, Kernels kernels) {
        this.model = model;
        this.potential = potential;
        this.settings = settings;
        this.kernels = BlockKernels.of(kernels);
        ledger = new Ledger(settings.maxIterations());
    }

    @Override
    public Outcome next(Map<String, Double> memory, double tolerance, Monitor monitor) {
        Map<String, Double> kept = ledger.takeOver(memory);
        boolean surveyed = false;
        while (true) {
            boolean rough = !surveyed && model.flow().isEmpty();
            Outcome outcome = ledger.enter(rough ? survey(kept, monitor) : solve(kept, tolerance, monitor));
            Optional<BitSet> better = model.betterRegion();
            boolean paused = outcome.status() == Status.INTERRUPTED && !ledger.isSpent();
            if (better.isEmpty() && !rough && !paused) {
                return potential.withFindings(outcome, model.region());
            } else if (ledger.isSpent()) {
                return potential.withFindings(ledger.cutShort(outcome), model.region());
            }
            surveyed = true;
            kept = outcome.memory();
            if (better.isPresent()) {
                ledger.turnPage();
                alone = null;
                together = null;
                kept = WarmStart.after(Map.of());
                model.growTo(better.get());
            }
        }
    }

    /** Solves the rough potential flow. */
    Outcome survey(Map<String, Double> memory, Monitor monitor) {
        Monitor watched = ledger.watch("potential", monitor);
        int[] steps = {0};
        return alone().solveRoughly(
                        potential.unknowns(),
                        memory,
                        model.findsItsRegion() ? SURVEY_TOLERANCE : START_TOLERANCE,
                        step -> watched.proceed(step) && ++steps[0] < STEPS_PER_SURVEY);
    }

    /** Ends early, as if interrupted, when the region turns out too small. */
    private Outcome solve(Map<String, Double> memory, double tolerance, Monitor monitor) {
        if (model.flow().isEmpty()) {
            return alone().solve(potential.unknowns(), memory, tolerance, ledger.watch("potential", monitor));
        }
        CoupledFlow flow = model.flow().get();
        if (together == null) {
            BlockKernels factoring = flow.hasThinPotential() ? kernels.elliptic() : kernels;
            together = new NewtonKrylov(
                    flow, Preconditioners.of(settings, flow.distribution(), factoring), settings, kernels);
        }
        Monitor watched = ledger.watch("", monitor);
        return together.solve(model.unknowns(), memory, tolerance, step -> {
            boolean due = step.residual() < SURVEY_TOLERANCE || step.iteration() % STEPS_PER_SURVEY == 0;
            return watched.proceed(step) && !(due && model.betterRegion().isPresent());
        });
    }

    private Continuation alone() {
        if (alone == null) {
            alone = potential.solver();
        }
        return alone;
    }
}
