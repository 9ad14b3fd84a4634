package org.stillair.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.comm.Communicator;

/**
 * Flexible GMRES (Saad 1993), from a zero guess and without restarts. Its vectors are in single precision, so one
 * solve gains at most about five orders: more than a Newton step asks for.
 *
 * <p>Flexibility costs a second vector for each step. A preconditioner that is a fixed linear map needs none, since one
 * more use of it gives their sum; then only the first few are kept, which spares short solves that use.
 */
public final class Fgmres {
    /**
     * How a solve ended.
     *
     * @param reduction the residual's norm over that of the right-hand side; NaN if the solve broke down
     */
    public record Result(int steps, double reduction) {}

    public static final int KEPT_WHEN_LINEAR = 8;

    private final int owned;
    private final int length;
    private final int capacity;
    private final Communicator communicator;
    private final KrylovBasis basis;
    private final List<float[]> directions = new ArrayList<>();
    private final Hessenberg hessenberg;
    private final double[] column;

    /**
     * Prepares for solves of at most {@code capacity} steps.
     *
     * @param owned the entries of a vector that this rank owns
     * @param length all its entries, with the halo
     */
    public Fgmres(int owned, int length, int capacity, Communicator communicator, BlockKernels kernels) {
        this.owned = owned;
        this.length = length;
        this.capacity = capacity;
        this.communicator = communicator;
        basis = new KrylovBasis(owned, length, capacity, communicator, kernels);
        hessenberg = new Hessenberg(capacity);
        column = new double[capacity + 1];
    }

    /** Solves a·x = b until the residual has fallen by {@code tolerance} or the steps run out. */
    public Result solve(LinearOperator a, LinearOperator preconditioner, double[] b, double[] x, double tolerance) {
        Arrays.fill(x, 0, owned, 0);
        double norm = start(b);
        if (norm == 0) {
            return new Result(0, 0);
        }
        hessenberg.clear();
        int kept = preconditioner.varies() ? capacity : KEPT_WHEN_LINEAR;
        int steps = 0;
        double reduction = 1;
        while (steps < capacity && reduction > tolerance) {
            float[] direction = direction(Math.min(steps, kept));
            preconditioner.apply(basis.vector(steps), direction);
            steps++;
            a.apply(direction, basis.vector(steps));
            basis.orthonormalize(steps, column);
            reduction = hessenberg.add(column);
        }
        double[] weights = hessenberg.solve();
        for (int k = 0; k < Math.min(steps, kept); k++) {
            add(norm * weights[k], directions.get(k), x);
        }
        if (steps > kept) {
            preconditioner.apply(basis.combine(kept, steps, weights), directions.get(kept));
            add(norm, directions.get(kept), x);
        }
        return new Result(steps, reduction);
    }

    private float[] direction(int index) {
        if (index == directions.size()) {
            directions.add(new float[length]);
        }
        return directions.get(index);
    }

    private double start(double[] b) {
        double squares = 0;
        for (int i = 0; i < owned; i++) {
            squares += b[i] * b[i];
        }
        double norm = Math.sqrt(communicator.sum(squares));
        float[] first = basis.vector(0);
        double reciprocal = 1 / norm;
        for (int i = 0; i < owned; i++) {
            first[i] = (float) (b[i] * reciprocal);
        }
        return norm;
    }

    private void add(double weight, float[] direction, double[] x) {
        for (int i = 0; i < owned; i++) {
            x[i] += weight * direction[i];
        }
    }
}
