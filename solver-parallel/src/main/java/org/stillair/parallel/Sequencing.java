package org.stillair.parallel;

import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.stillair.comm.Communicator;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/**
 * Mesh sequencing: solves roughly on each coarse level, from the coarsest up, and starts the next from the result.
 * Shocks and boundary layers then do most of their moving where steps are cheap. A level that fails is passed over, and
 * the next starts as it would have without it.
 */
public final class Sequencing {
    /** A level's own error is larger than what a residual this small leaves. */
    private static final double TOLERANCE = 1e-3;

    private static final int MOST_STEPS = 25;

    /** A level that ends above this residual has found nothing to pass on. */
    private static final double USEFUL = 1e-2;

    /** The owned volumes' state, and the angle of attack that goes with it. */
    private record Start(double[] state, double alpha) {
        /** The last {@code kept} unknowns of each volume stay as the solver has guessed them. */
        void applyTo(FlowSolver solver, int kept) {
            double[] mixed = solver.state();
            int width = solver.unknowns();
            Arrays.setAll(mixed, i -> i % width < width - kept ? state[i] : mixed[i]);
            // The controller starts afresh: interpolation leaves a jolt that its first, careful steps absorb.
            solver.restore(mixed, Map.of(FlowSolver.ALPHA, alpha));
        }
    }

    /**
     * What came of one level.
     *
     * @param level 1 for the level next to the mesh, and so on down
     * @param volumes its volumes on all ranks
     * @param outcome empty if the scheme could not be set up on it
     * @param used whether the next level starts from its solution
     */
    public record Report(int level, long volumes, Optional<Outcome> outcome, boolean used) {}

    private final Communicator communicator;
    private final FlowCase flowCase;
    private final SolverSettings settings;
    private final BooleanSupplier wanted;

    /** Asks {@code wanted} after each step whether to go on. Its answer must be the same on every rank. */
    public Sequencing(Communicator communicator, FlowCase flowCase, SolverSettings settings, BooleanSupplier wanted) {
        this.communicator = communicator;
        this.flowCase = flowCase;
        this.settings = settings;
        this.wanted = wanted;
    }

    /**
     * Gives the solver of {@code finest} its starting state. Collective.
     *
     * @param levels from the finest to the coarsest; each is removed as it is used, to free its memory
     */
    public void start(FlowSolver solver, Subdomain finest, Deque<CoarseLevel> levels, Consumer<Report> listener) {
        if (settings.marching().levels() > 1) {
            // The levels are multigrid's, which keeps them and has a start of its own.
            return;
        }
        Optional<Start> start = Optional.empty();
        while (!levels.isEmpty() && wanted.getAsBoolean()) {
            int number = levels.size();
            CoarseLevel level = levels.removeLast();
            Subdomain finer = levels.isEmpty() ? finest : levels.getLast().part();
            UnaryOperator<double[]> up = upFrom(level, finer, solver.unknowns());
            start = solve(number, level.part(), start, listener)
                    .map(solved -> new Start(up.apply(solved.state()), solved.alpha()));
        }
        if (levels.isEmpty()) {
            start.ifPresent(it -> it.applyTo(solver, guessedUnknowns()));
        }
        levels.clear();
    }

    /**
     * A two-equation model is not handed up. Coarse levels leave its layers partly laminar, and Newton's method then
     * stalls where turbulence is about to grow. The guessed layers are turbulent throughout.
     */
    private int guessedUnknowns() {
        Flow flow = flowCase.flow();
        return flow.turbulent() && flow.turbulence().equations() == 2 ? 2 : 0;
    }

    private UnaryOperator<double[]> upFrom(CoarseLevel level, Subdomain finer, int width) {
        if (level.stencils().isEmpty()) {
            return new Prolongation(finer, level.parents(), width, communicator)::apply;
        }
        var interpolation = level.stencils().get().up().on(communicator, width);
        return coarse -> {
            double[] fine = new double[width * finer.owned()];
            interpolation.accept(coarse, fine);
            return fine;
        };
    }

    private Optional<FlowSolver> solve(int number, Subdomain part, Optional<Start> start, Consumer<Report> listener) {
        Optional<FlowSolver> solver = solverOf(part);
        solver.ifPresent(made -> start.ifPresent(it -> it.applyTo(made, guessedUnknowns())));
        Optional<Outcome> outcome = solver.map(it -> it.solve(
                step -> step.residual() > TOLERANCE && step.iteration() < MOST_STEPS && wanted.getAsBoolean()));
        boolean used = outcome.filter(it -> it.residual() < USEFUL).isPresent();
        listener.accept(new Report(number, (long) communicator.sum(part.owned()), outcome, used));
        return solver.filter(it -> used);
    }

    /** Empty on all ranks if on any a volume's neighbours do not span the space, so that no gradient can be fitted. */
    private Optional<FlowSolver> solverOf(Subdomain part) {
        try {
            return Optional.of(new FlowSolver(part, communicator, flowCase, settings));
        } catch (IllegalStateException noStencil) {
            return Optional.empty();
        }
    }
}
