package org.stillair.steady;

import java.util.Arrays;

/**
 * Finds how much of an update to take. It judges by the unsteady residual R + T·δq/CFL, which a good step lowers even
 * while the steady one rises on the way to the solution.
 */
final class LineSearch {
    private static final int TRIALS = 3;

    /** Even the unsteady residual may rise this far: a shock that had to lower it at each step would creep. */
    private static final double TOLERATED = 3;

    /** With no approximate steps to move its shocks, a problem needs exact ones that may do so. */
    private static final double TOLERATED_OF_EXACT_STEPS = 30;

    /** What was taken; see {@link Observation}. */
    record Result(double length, double room, double mismatch, double damping) {
        static Result rejected(double damping) {
            return new Result(0, 0, Double.POSITIVE_INFINITY, damping);
        }
    }

    private final SteadyProblem problem;
    private final NewtonSystem system;

    private final Stopwatch stopwatch;
    private final TurbulenceGuard guard;
    private final Iterate trial;
    private final double[] step;
    private final double[] unsteady;
    private final double[] room;

    LineSearch(SteadyProblem problem, NewtonSystem system, Stopwatch stopwatch) {
        this.problem = problem;
        this.system = system;

        this.stopwatch = stopwatch;
        guard = new TurbulenceGuard(problem);
        trial = new Iterate(problem, problem.uniformState());
        step = new double[problem.distribution().ownedLength()];
        unsteady = new double[step.length];
        room = new double[problem.distribution().owned()];
    }

    /** Moves {@code current} along the update, or leaves it alone if no length will do. */
    Result advance(Iterate current, double[] update, Plan plan) {
        guard.dampReversals(current.state(), update);
        if (plan.holdsTurbulence()) {
            guard.hold(update);
        }
        Arrays.fill(step, 0);
        double before = unsteadyNorm(current);
        Arrays.fill(unsteady, 0);
        system.addInertia(update, unsteady);
        double damping = Norms.of(problem, unsteady).total() / before;
        double length = 1;
        for (int attempt = 0; attempt < TRIALS; attempt++) {
            move(current.state(), update, length);
            if (attempt == 0 && plan.phase() != Plan.Phase.HOMOTOPY) {
                system.observe(room, plan.cfl());
            }
            double mismatch = unsteadyNorm(trial) / before;
            if (mismatch < (problem.needsExactSteps() ? TOLERATED_OF_EXACT_STEPS : TOLERATED)) {
                current.copy(trial);
                guard.taken(step);
                double least = -problem.distribution()
                        .communicator()
                        .max(-Arrays.stream(room).min().orElseThrow());
                return new Result(length, least, mismatch, damping);
            }
            length /= 2;
        }
        return Result.rejected(damping);
    }

    private double unsteadyNorm(Iterate iterate) {
        system.continuedResidual(iterate, unsteady);
        system.addInertia(step, unsteady);
        return Norms.of(problem, unsteady).total();
    }

    private void move(double[] state, double[] update, double length) {
        for (int i = 0; i < step.length; i++) {
            step[i] = length * update[i];
        }
        problem.limit(state, step, room);
        for (int i = 0; i < step.length; i++) {
            trial.state()[i] = state[i] + step[i];
        }
        problem.constrain(trial.state());
        trial.evaluate(stopwatch);
    }
}
