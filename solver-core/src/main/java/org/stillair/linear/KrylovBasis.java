package org.stillair.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.comm.Communicator;

/**
 * An orthonormal basis in single precision that grows by one vector for one global reduction.
 *
 * <p>Classical Gram–Schmidt needs so few reductions, but lets round-off compound. Here the reduction also measures
 * the last vector against the earlier ones, and the projection goes through that Gram matrix, so each new vector is
 * orthogonal to the basis as it really is (after Świrydowicz et al. 2021).
 */
final class KrylovBasis {
    /** Short enough to stay in cache and to be summed in single precision. */
    private static final int STRETCH = 4096;

    /** Below this share of a squared norm, what a subtraction leaves in single precision is noise. */
    private static final double NOISE = 1e-6;

    private final int owned;
    private final int length;
    private final Communicator communicator;
    private final BlockKernels kernels;
    private final List<float[]> vectors = new ArrayList<>();
    private final double[] sums;

    /** The Gram matrix's lower Cholesky factor, by rows. */
    private final double[][] cholesky;

    KrylovBasis(int owned, int length, int capacity, Communicator communicator, BlockKernels kernels) {
        this.owned = owned;
        this.length = length;
        this.communicator = communicator;
        this.kernels = kernels;
        sums = new double[2 * capacity + 2];
        cholesky = new double[capacity][capacity];
    }

    /** A vector is allocated at its first use, so that easy problems need little memory. */
    float[] vector(int index) {
        if (index == vectors.size()) {
            vectors.add(new float[length]);
        }
        return vectors.get(index);
    }

    /**
     * Makes vector {@code count} orthonormal to those before it.
     *
     * @param coordinates receives its {@code count + 1} coordinates in the grown basis
     */
    void orthonormalize(int count, double[] coordinates) {
        measure(count);
        double[] lastRow = cholesky[count - 1];
        lastRow[count - 1] = Math.sqrt(sums[2 * count - 1] - substitute(1, count - 1, lastRow));
        double whole = sums[2 * count];
        double remainder = Math.sqrt(Math.max(whole - substitute(0, count, coordinates), NOISE * whole));
        for (int i = count - 1; i >= 0; i--) {
            for (int j = i + 1; j < count; j++) {
                coordinates[i] -= cholesky[j][i] * coordinates[j];
            }
            coordinates[i] /= cholesky[i][i];
        }
        coordinates[count] = remainder;
        float[] fresh = vectors.get(count);
        for (int from = 0; from < owned; from += STRETCH) {
            int to = Math.min(from + STRETCH, owned);
            for (int i = 0; i < count; i++) {
                kernels.addScaled((float) -coordinates[i], vectors.get(i), from, fresh, from, to - from);
            }
            scale((float) (1 / remainder), fresh, from, to);
        }
    }

    /** Overwrites vector {@code end} with a weighted sum of those from {@code first} up to it, and returns it. */
    float[] combine(int first, int end, double[] weights) {
        float[] sum = vectors.get(end);
        Arrays.fill(sum, 0);
        for (int k = first; k < end; k++) {
            kernels.addScaled((float) weights[k], vectors.get(k), 0, sum, 0, owned);
        }
        return sum;
    }

    /** For each vector up to the fresh one, its dot products with that and with the one before it. */
    private void measure(int count) {
        float[] fresh = vectors.get(count);
        float[] last = vectors.get(count - 1);
        Arrays.fill(sums, 0);
        for (int from = 0; from < owned; from += STRETCH) {
            int to = Math.min(from + STRETCH, owned);
            for (int i = 0; i <= count; i++) {
                kernels.addDots(vectors.get(i), fresh, last, from, to, sums, 2 * i);
            }
        }
        communicator.sum(sums, 2 * count + 1);
    }

    /** Solves with the Cholesky factor for every other sum from {@code first} on, and returns the squared norm of that. */
    private double substitute(int first, int count, double[] solution) {
        double squares = 0;
        for (int i = 0; i < count; i++) {
            double value = sums[first + 2 * i];
            for (int j = 0; j < i; j++) {
                value -= cholesky[i][j] * solution[j];
            }
            solution[i] = value / cholesky[i][i];
            squares += solution[i] * solution[i];
        }
        return squares;
    }

    private static void scale(float factor, float[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] *= factor;
        }
    }
}
