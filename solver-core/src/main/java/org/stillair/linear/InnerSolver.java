package org.stillair.linear;

import java.util.Arrays;
import org.stillair.comm.Communicator;

/** A rough solver for use inside a preconditioner. */
@FunctionalInterface
public interface InnerSolver {
    /** Replaces the owned entries of a right-hand side by those of the solution. */
    void solve(LinearOperator a, float[] x);

    /** Lets it learn from its solves so far, between two outer solves. Collective. */
    default void review() {}

    /** See {@link LinearOperator#varies}. */
    default boolean varies() {
        return true;
    }

    /** Makes a solver for vectors of {@code length} entries, of which the first {@code owned} are this rank's. */
    @FunctionalInterface
    interface Factory {
        InnerSolver of(int owned, int length);
    }

    static Factory richardson(int steps) {
        return (owned, length) -> new Richardson(owned, length, steps);
    }

    /** Richardson's steps, which {@code fallback} replaces for good once a {@link #review} finds that they diverge. */
    static Factory richardsonOr(Factory fallback, int steps, Communicator communicator) {
        return (owned, length) ->
                new GuardedSweeps(new Richardson(owned, length, steps), fallback.of(owned, length), communicator);
    }

    /** GMRES, until the residual has fallen by {@code tolerance} or the steps run out. Each step has a reduction. */
    static Factory gmres(int steps, double tolerance, Communicator communicator, BlockKernels kernels) {
        return (owned, length) -> {
            Fgmres gmres = new Fgmres(owned, length, steps, communicator, kernels);
            double[] source = new double[owned];
            double[] solution = new double[owned];
            return (a, x) -> {
                Arrays.setAll(source, i -> x[i]);
                gmres.solve(a, new Identity(), source, solution, tolerance);
                for (int i = 0; i < owned; i++) {
                    x[i] = (float) solution[i];
                }
            };
        };
    }
}
