package org.stillair.marching;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stillair.steady.Convergence;
import org.stillair.steady.Monitor;
import org.stillair.steady.Outcome;
import org.stillair.steady.Outcome.Status;
import org.stillair.steady.SteadySolver;
import org.stillair.steady.Step;
import org.stillair.steady.Stopwatch;
import org.stillair.steady.TimeSpan;

/**
 * Dual time stepping (Jameson 1991): each step of the second-order backward differences is a steady problem, which any
 * steady solver may solve. The first step, which has only one state behind it, is of first order.
 */
public final class DualTime implements SteadySolver {
    /** A run has reached its end when less than this share of a step is left. */
    private static final double SLACK = 1e-6;

    private final MarchingProblem problem;
    private final SteadySolver solver;
    private final TimeSpan span;
    private final int mostInnerSteps;
    private final double[] earlier;
    private final double[] start;
    private int steps;

    // The last step of the steady solver, and how many it has taken in this time step.
    private @Nullable Step inner;
    private int innerSteps;

    /**
     * Prepares to step through a span of time.
     *
     * @param solver of the same problem, with no limit on its steps
     * @param earlier the owned state one step before, which is kept up to date in place. It counts only if the memory has
     *     a {@link TimeSpan#LAST_STEP}
     */
    public DualTime(MarchingProblem problem, SteadySolver solver, TimeSpan span, int mostInnerSteps, double[] earlier) {
        this.problem = problem;
        this.solver = solver;
        this.span = span;
        this.mostInnerSteps = mostInnerSteps;
        this.earlier = earlier;
        start = new double[problem.distribution().length()];
    }

    /** The monitor sees whole time steps. One that does not converge ends the solve, at the time before it. */
    @Override
    public Outcome solve(double[] state, Map<String, Double> given, double tolerance, Monitor monitor) {
        problem.setTimeDerivative(0, new double[0]);
        Convergence scales = Convergence.of(problem, given, new Stopwatch());
        Map<String, Double> memory = new TreeMap<>(given);
        memory.putIfAbsent(TimeSpan.TIME, 0.0);
        memory.putIfAbsent(TimeSpan.LAST_STEP, 0.0);
        Outcome outcome =
                new Outcome(Status.CONVERGED, memory.getOrDefault(TimeSpan.RESIDUAL, 0.0), 0, 0, Map.of(), 0, memory);
        Status status = Status.CONVERGED;
        while (status == Status.CONVERGED && !hasEnded(memory)) {
            int linearBefore = outcome.linearIterations();
            outcome = advance(state, scales, memory, tolerance);
            status = outcome.status() == Status.INTERRUPTED ? Status.ITERATION_LIMIT : outcome.status();
            if (status == Status.CONVERGED) {
                boolean wanted = monitor.proceed(report(outcome, linearBefore, memory));
                status = wanted || hasEnded(memory) ? status : Status.INTERRUPTED;
            }
        }
        return new Outcome(
                status,
                outcome.residual(),
                steps,
                outcome.linearIterations(),
                outcome.seconds(),
                outcome.workUnits(),
                memory);
    }

    private boolean hasEnded(Map<String, Double> memory) {
        return memory.getOrDefault(TimeSpan.TIME, 0.0) > span.end() - SLACK * span.step();
    }

    /** Takes one step and brings the memory up to date, or fails and leaves state and memory as they were. */
    private Outcome advance(double[] state, Convergence scales, Map<String, Double> memory, double tolerance) {
        double lastStep = memory.getOrDefault(TimeSpan.LAST_STEP, 0.0);
        System.arraycopy(state, 0, start, 0, start.length);
        predict(state, lastStep > 0 ? span.step() / lastStep : 0);
        Map<String, Double> scaled = new TreeMap<>(memory);
        scales.impose(scaled);
        innerSteps = 0;
        Outcome outcome = solver.solve(state, scaled, tolerance, step -> {
            inner = step;
            return ++innerSteps < mostInnerSteps;
        });
        if (outcome.status() == Status.CONVERGED) {
            System.arraycopy(start, 0, earlier, 0, earlier.length);
            memory.putAll(outcome.memory());
            memory.merge(TimeSpan.TIME, span.step(), Double::sum);
            memory.put(TimeSpan.LAST_STEP, span.step());
            memory.put(TimeSpan.INNER_STEPS, (double) innerSteps);
            memory.put(TimeSpan.RESIDUAL, outcome.residual());
            steps++;
        } else {
            System.arraycopy(start, 0, state, 0, start.length);
        }
        return outcome;
    }

    /** Sets the differences for a step that is {@code ratio} times the last, and extrapolates the state over it. */
    private void predict(double[] state, double ratio) {
        double[] past = problem.contents(state);
        double[] before = ratio > 0 ? problem.contents(Arrays.copyOf(earlier, state.length)) : past.clone();
        Arrays.setAll(past, i -> ((1 + ratio) * past[i] - ratio * ratio / (1 + ratio) * before[i]) / span.step());
        problem.setTimeDerivative((1 + 2 * ratio) / ((1 + ratio) * span.step()), past);
        double[] change = new double[earlier.length];
        Arrays.setAll(change, i -> ratio * (state[i] - earlier[i]));
        problem.limit(state, change, new double[problem.distribution().owned()]);
        for (int i = 0; i < change.length; i++) {
            state[i] += change[i];
        }
        problem.constrain(state);
    }

    private Step report(Outcome outcome, int linearBefore, Map<String, Double> memory) {
        return new Step(
                steps,
                "time-step",
                outcome.residual(),
                inner == null ? 0 : inner.cfl(),
                1,
                outcome.linearIterations() - linearBefore,
                inner == null ? 1 : inner.linearReduction(),
                Map.copyOf(memory));
    }
}
