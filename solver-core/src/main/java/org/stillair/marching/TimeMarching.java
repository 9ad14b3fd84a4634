package org.stillair.marching;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Distribution;
import org.stillair.linear.Preconditioner;
import org.stillair.steady.Convergence;
import org.stillair.steady.Monitor;
import org.stillair.steady.Norms;
import org.stillair.steady.Outcome;
import org.stillair.steady.Outcome.Status;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SteadySolver;
import org.stillair.steady.Step;
import org.stillair.steady.Stopwatch;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/** Marches in pseudo-time to the steady state, by a smoother alone or by multigrid cycles round it. */
public final class TimeMarching implements SteadySolver {
    /** What the steps lag is built anew when an unknown has moved this far since. */
    private static final double DRIFT = 0.05;

    /** Or after this many steps, since turbulence can change by all that it has and not move that far. */
    private static final int LONGEST_LAG = 25;

    /** An implicit method starts at this CFL number, or at half its own if that is less. */
    private static final double FIRST_CFL = 30;

    private final SolverSettings settings;
    private final Stopwatch stopwatch = new Stopwatch();
    private final Level level;
    private final Smoothers smoothers;
    private final Smoother smoother;
    private final String phase;
    private final int patience;
    private final float[] refreshedAt;
    private final double[] kept;
    private double refreshedCfl = Double.NaN;

    private int iterations;

    /**
     * Prepares to solve a problem on the volumes of {@code part}.
     *
     * @param coarse the levels below, from the finest down; none for one grid
     * @param preconditioners makes the preconditioner of GMRES for a level
     */
    public TimeMarching(
            MarchingProblem problem,
            Subdomain part,
            List<CoarseLevel> coarse,
            SolverSettings settings,
            Function<Distribution, Preconditioner> preconditioners,
            BlockKernels kernels) {
        this.settings = settings;
        level = new Level(problem, stopwatch);
        smoothers = new Smoothers(settings, preconditioners, kernels, stopwatch);
        smoother = Multigrid.of(level, part, coarse, true, smoothers);
        phase = coarse.isEmpty() ? "march" : smoothers.cycle().name().toLowerCase(Locale.ROOT) + "-cycle";
        patience = smoothers.patience(coarse.isEmpty());
        refreshedAt = new float[level.system().ownedLength()];
        kept = new double[refreshedAt.length];
    }

    @Override
    public Outcome solve(double[] state, Map<String, Double> memory, double tolerance, Monitor monitor) {
        Convergence convergence = Convergence.of(level.problem(), memory, stopwatch);
        double cfl = settings.marching().cfl();
        System.arraycopy(state, 0, kept, 0, kept.length);
        double residual = goBack(convergence);
        Governor governor = new Governor(Math.min(FIRST_CFL, cfl / 2), cfl, patience, residual, memory);
        Optional<Status> end = residual <= tolerance ? Optional.of(Status.CONVERGED) : Optional.empty();
        if (end.isEmpty() && memory.isEmpty() && settings.marching().fullMultigrid()) {
            smoothers.restrain(governor.ceiling());
            smoother.start(governor.cfl());
        }
        while (end.isEmpty()) {
            int linearBefore = smoothers.linearSteps();
            double taken = governor.cfl();
            smoothers.restrain(governor.ceiling());
            step(taken);
            Norms norms = Norms.of(level.problem(), level.residual());
            Governor.Verdict verdict = governor.observe(convergence.relative(norms));
            boolean rejected = verdict == Governor.Verdict.GO_BACK || verdict == Governor.Verdict.DIVERGED;
            residual = rejected ? goBack(convergence) : convergence.residual(norms);
            if (verdict == Governor.Verdict.KEEP) {
                System.arraycopy(level.state(), 0, kept, 0, kept.length);
            }
            System.arraycopy(level.state(), 0, state, 0, kept.length);
            boolean wanted = monitor.proceed(new Step(
                    ++iterations,
                    phase,
                    residual,
                    taken,
                    rejected ? 0 : 1,
                    smoothers.linearSteps() - linearBefore,
                    smoothers.linearReduction(),
                    memoryOf(convergence, governor)));
            end = status(residual <= tolerance, wanted, verdict);
        }
        return new Outcome(
                end.get(),
                residual,
                iterations,
                smoothers.linearSteps(),
                stopwatch.seconds(),
                stopwatch.workUnits(),
                memoryOf(convergence, governor));
    }

    /** Takes up the state that was kept, and returns its residual. */
    private double goBack(Convergence convergence) {
        System.arraycopy(kept, 0, level.state(), 0, kept.length);
        level.changed();
        refreshedCfl = Double.NaN;
        return convergence.residual(Norms.of(level.problem(), level.residual()));
    }

    private void step(double cfl) {
        double[] state = level.state();
        if (cfl != refreshedCfl || iterations % LONGEST_LAG == 0 || drift() > DRIFT) {
            stopwatch.time(Stopwatch.Phase.JACOBIAN, () -> smoother.refresh(cfl));
            refreshedCfl = cfl;
            for (int i = 0; i < refreshedAt.length; i++) {
                refreshedAt[i] = (float) state[i];
            }
        }
        smoother.step();
    }

    private double drift() {
        double[] state = level.state();
        double most = 0;
        for (int i = 0; i < refreshedAt.length; i++) {
            double moved = Math.abs(state[i] - refreshedAt[i]);
            most = moved > most ? moved : most;
        }
        return level.system().communicator().max(most);
    }

    private static Map<String, Double> memoryOf(Convergence convergence, Governor governor) {
        Map<String, Double> memory = new TreeMap<>();
        convergence.remember(memory);
        governor.remember(memory);
        return memory;
    }

    /** Why the solve ends here, if it does. */
    private Optional<Status> status(boolean converged, boolean wanted, Governor.Verdict verdict) {
        if (converged || !wanted) {
            return Optional.of(converged ? Status.CONVERGED : Status.INTERRUPTED);
        }
        return switch (verdict) {
            case DIVERGED -> Optional.of(Status.DIVERGED);
            case STALLED -> Optional.of(Status.STALLED);
            default -> iterations >= settings.maxIterations() ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
        };
    }
}
