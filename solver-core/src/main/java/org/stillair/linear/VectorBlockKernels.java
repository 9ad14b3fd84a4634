package org.stillair.linear;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.stillair.simd.VectorUnit;

/**
 * The block kernels on the Vector API, with a column of a block in a vector. Lanes past the column's end hold the next
 * column, and are multiplied by zero.
 *
 * <p>The columns are unrolled behind tests of the block size. A run uses one size, so the JIT compiler prunes the tests
 * and leaves a kernel of fixed size. No vector is passed to a helper, since one that is not inlined is allocated.
 */
final class VectorBlockKernels implements BlockKernels {
    /** No wider than the largest block, since more lanes would only idle. */
    static final VectorSpecies<Float> FLOATS =
            VectorUnit.FLOATS.length() > BlockMatrix.MAX_SIZE ? FloatVector.SPECIES_256 : VectorUnit.FLOATS;

    static final int LANES = FLOATS.length();

    /** Ones, then zeros: read from the right place, it clears the lanes past a column's end. */
    static final float[] WINDOW = new float[BlockMatrix.MAX_SIZE + LANES];

    static {
        Arrays.fill(WINDOW, 0, BlockMatrix.MAX_SIZE, 1);
    }

    private final float[] lanes = new float[2 * LANES];

    @Override
    public void accumulate(BlockMatrix a, int first, int end, float[] x, float[] y) {
        int n = a.size();
        int[] starts = a.pattern().starts();
        for (int row = first; row < end; row++) {
            for (int r = 0; r < n; r += LANES) {
                addRow(n, a.values(), a.pattern().columns(), starts[row], starts[row + 1], r, x, y, row * n + r);
            }
        }
    }

    private void addRow(int n, float[] a, int[] columns, int from, int end, int r, float[] x, float[] y, int to) {
        // Two sums halve the chain of dependent additions.
        FloatVector even = FloatVector.zero(FLOATS);
        FloatVector odd = even;
        for (int k = from; k < end; k++) {
            int at = k * n * n + r;
            int j = columns[k] * n;
            even = fromArray(FLOATS, a, at).fma(broadcast(FLOATS, x[j]), even);
            if (n > 1) {
                odd = fromArray(FLOATS, a, at + n).fma(broadcast(FLOATS, x[j + 1]), odd);
            }
            if (n > 2) {
                even = fromArray(FLOATS, a, at + 2 * n).fma(broadcast(FLOATS, x[j + 2]), even);
            }
            if (n > 3) {
                odd = fromArray(FLOATS, a, at + 3 * n).fma(broadcast(FLOATS, x[j + 3]), odd);
            }
            if (n > 4) {
                even = fromArray(FLOATS, a, at + 4 * n).fma(broadcast(FLOATS, x[j + 4]), even);
            }
            if (n > 5) {
                odd = fromArray(FLOATS, a, at + 5 * n).fma(broadcast(FLOATS, x[j + 5]), odd);
            }
            if (n > 6) {
                even = fromArray(FLOATS, a, at + 6 * n).fma(broadcast(FLOATS, x[j + 6]), even);
            }
            if (n > 7) {
                odd = fromArray(FLOATS, a, at + 7 * n).fma(broadcast(FLOATS, x[j + 7]), odd);
            }
        }
        FloatVector window = fromArray(FLOATS, WINDOW, BlockMatrix.MAX_SIZE - n + r);
        FloatVector sum = window.fma(even, window.mul(odd));
        if (to + LANES <= y.length) {
            sum.add(fromArray(FLOATS, y, to)).intoArray(y, to);
        } else {
            sum.intoArray(lanes, 0);
            addTail(lanes, y, to);
        }
    }

    /** Adds as many lanes as there is room for at the end of an array. */
    static void addTail(float[] lanes, float[] y, int to) {
        for (int i = to; i < y.length; i++) {
            y[i] += lanes[i - to];
        }
    }

    @Override
    public void addProduct(int n, float factor, float[] a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        for (int r = 0; r < n; r += LANES) {
            addRowsOfProduct(n, r, factor, a, aAt + r, b, bAt, c, cAt + r);
        }
    }

    private static void addRowsOfProduct(
            int n, int r, float factor, float[] a, int at, float[] b, int bAt, float[] c, int to) {
        FloatVector weight =
                fromArray(FLOATS, WINDOW, BlockMatrix.MAX_SIZE - n + r).mul(factor);
        FloatVector a0 = fromArray(FLOATS, a, at);
        FloatVector a1 = fromArray(FLOATS, a, at + n);
        FloatVector a2 = fromArray(FLOATS, a, at + 2 * n);
        FloatVector a3 = fromArray(FLOATS, a, at + 3 * n);
        FloatVector a4 = fromArray(FLOATS, a, at + 4 * n);
        FloatVector a5 = fromArray(FLOATS, a, at + 5 * n);
        FloatVector a6 = fromArray(FLOATS, a, at + 6 * n);
        FloatVector a7 = fromArray(FLOATS, a, at + 7 * n);
        FloatVector next = fromArray(FLOATS, c, to);
        for (int column = 0; column < n * n; column += n) {
            int j = bAt + column;
            FloatVector sum = a0.mul(broadcast(FLOATS, b[j]));
            if (n > 1) {
                sum = a1.fma(broadcast(FLOATS, b[j + 1]), sum);
            }
            if (n > 2) {
                sum = a2.fma(broadcast(FLOATS, b[j + 2]), sum);
            }
            if (n > 3) {
                sum = a3.fma(broadcast(FLOATS, b[j + 3]), sum);
            }
            if (n > 4) {
                sum = a4.fma(broadcast(FLOATS, b[j + 4]), sum);
            }
            if (n > 5) {
                sum = a5.fma(broadcast(FLOATS, b[j + 5]), sum);
            }
            if (n > 6) {
                sum = a6.fma(broadcast(FLOATS, b[j + 6]), sum);
            }
            if (n > 7) {
                sum = a7.fma(broadcast(FLOATS, b[j + 7]), sum);
            }
            FloatVector result = weight.fma(sum, next);
            // Loaded ahead of the store that overlaps it, which it would otherwise have to wait for.
            next = fromArray(FLOATS, c, to + column + n);
            result.intoArray(c, to + column);
        }
    }

    @Override
    public void addDots(float[] x, float[] y, float[] z, int from, int to, double[] sums, int at) {
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector withY = zero;
        FloatVector withZ = withY;
        int whole = to - (to - from) % LANES;
        for (int i = from; i < whole; i += LANES) {
            FloatVector entries = fromArray(FLOATS, x, i);
            withY = entries.fma(fromArray(FLOATS, y, i), withY);
            withZ = entries.fma(fromArray(FLOATS, z, i), withZ);
        }
        // The order in which reduceLanes adds changes once it is compiled, and a run must repeat to the bit.
        zero.add(withY).intoArray(lanes, 0);
        zero.add(withZ).intoArray(lanes, LANES);
        for (int lane = 0; lane < LANES; lane++) {
            sums[at] += lanes[lane];
            sums[at + 1] += lanes[LANES + lane];
        }
        PlainBlockKernels.addDotsOf(x, y, z, whole, to, sums, at);
    }

    @Override
    public void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int count) {
        FloatVector weight = broadcast(FLOATS, factor);
        int whole = count - count % LANES;
        for (int i = 0; i < whole; i += LANES) {
            fromArray(FLOATS, x, xAt + i)
                    .fma(weight, fromArray(FLOATS, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
        for (int i = whole; i < count; i++) {
            y[yAt + i] += factor * x[xAt + i];
        }
    }

    @Override
    public CompactKernels compact() {
        return new VectorCompactKernels();
    }
}
