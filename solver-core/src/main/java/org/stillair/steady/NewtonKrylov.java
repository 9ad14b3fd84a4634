package org.stillair.steady;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.Fgmres;
import org.stillair.linear.Preconditioner;
import org.stillair.steady.Outcome.Status;
import org.stillair.steady.Plan.Phase;

/**
 * The Newton–Krylov method with continuation, after Hicken and Zingg (2008) and Osusky and Zingg (2013). It starts with
 * approximate-Newton steps on a lagged nearest-neighbour Jacobian, and ends with Jacobian-free inexact-Newton steps
 * that the same matrix preconditions.
 */
public final class NewtonKrylov implements SteadySolver {
    /** The most in one solve. Vectors are allocated as they are needed, so only hard problems pay for them all. */
    public static final int KRYLOV_STEPS = 80;

    /** A step this short that still fails will not be saved by a shorter one. */
    private static final double HOPELESS_CFL = 1e-8;

    private final SteadyProblem problem;
    private final SolverSettings settings;
    private final Stopwatch stopwatch = new Stopwatch();
    private final NewtonSystem system;
    private final LineSearch lineSearch;
    private final double[] update;
    private int iterations;
    private int linearIterations;

    public NewtonKrylov(
            SteadyProblem problem, Preconditioner preconditioner, SolverSettings settings, BlockKernels kernels) {
        this.problem = problem;
        this.settings = settings;
        system = new NewtonSystem(problem, preconditioner, kernels, stopwatch);
        lineSearch = new LineSearch(problem, system, stopwatch);
        update = new double[problem.distribution().ownedLength()];
    }

    @Override
    public Outcome solve(double[] state, Map<String, Double> memory, double tolerance, Monitor monitor) {
        Convergence convergence = Convergence.of(problem, memory, stopwatch);
        Schedule schedule = schedule(memory);
        Progress progress = new Progress(Progress.PATIENCE);
        // The uniform stream, which has just been measured, may have cost the problem two steps of fidelity.
        if (problem.revise(state)) {
            problem.revise(state);
        }
        Iterate current = new Iterate(problem, state);
        current.evaluate(stopwatch);
        double residual = convergence.residual(current.norms());
        Optional<Status> end = verdict(residual <= tolerance, true, progress, schedule);
        while (end.isEmpty()) {
            Step step = step(current, schedule, convergence);
            residual = step.residual();
            progress.observe(residual);
            if (progress.stalled() && schedule.takeLastResort()) {
                progress = new Progress(Progress.LAST_PATIENCE);
            }
            end = verdict(residual <= tolerance, monitor.proceed(step), progress, schedule);
        }
        Map<String, Double> kept = memoryOf(convergence, schedule);
        return new Outcome(
                end.get(), residual, iterations, linearIterations, stopwatch.seconds(), stopwatch.workUnits(), kept);
    }

    private static Map<String, Double> memoryOf(Convergence convergence, Schedule schedule) {
        Map<String, Double> memory = new TreeMap<>();
        convergence.remember(memory);
        schedule.remember(memory);
        return memory;
    }

    private Schedule schedule(Map<String, Double> memory) {
        Phase first = settings.startup() == SolverSettings.Startup.HOMOTOPY ? Phase.HOMOTOPY : Phase.START;
        return settings.schedule()
                .<Schedule>map(fixed -> new Timetable(fixed, memory))
                .orElseGet(() -> problem.needsExactSteps() ? new ExactSteps(memory) : new Controller(first, memory));
    }

    private Step step(Iterate current, Schedule schedule, Convergence convergence) {
        Plan plan = schedule.plan();
        Fgmres.Result linear = system.solve(current, plan, update);
        boolean solved = linear.reduction() <= 1;
        double reduction = solved ? linear.reduction() : 1;
        LineSearch.Result taken = solved ? lineSearch.advance(current, update, plan) : LineSearch.Result.rejected(1);
        if (problem.revise(current.state())) {
            current.evaluate(stopwatch);
        }
        double residual = convergence.residual(current.norms());
        schedule.observe(new Observation(
                linear.steps(), reduction, taken.length(), taken.room(), taken.mismatch(), taken.damping(), residual));
        linearIterations += linear.steps();
        String phase = plan.phase().name().toLowerCase(Locale.ROOT);
        Map<String, Double> memory = memoryOf(convergence, schedule);
        return new Step(++iterations, phase, residual, plan.cfl(), taken.length(), linear.steps(), reduction, memory);
    }

    /** Why the solve ends here, if it does. */
    private Optional<Status> verdict(boolean converged, boolean wanted, Progress progress, Schedule schedule) {
        if (converged) {
            return Optional.of(Status.CONVERGED);
        }
        if (!wanted) {
            return Optional.of(Status.INTERRUPTED);
        }
        if (!(schedule.plan().cfl() > HOPELESS_CFL)) {
            return Optional.of(Status.DIVERGED);
        }
        if (progress.stalled()) {
            return Optional.of(Status.STALLED);
        }
        return iterations >= settings.maxIterations() ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }
}
