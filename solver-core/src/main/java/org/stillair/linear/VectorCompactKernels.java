package org.stillair.linear;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.stillair.linear.CompactMatrix.HALF;
import static org.stillair.linear.CompactMatrix.ROUNDING;
import static org.stillair.linear.CompactMatrix.UPPER;
import static org.stillair.linear.VectorBlockKernels.FLOATS;
import static org.stillair.linear.VectorBlockKernels.LANES;
import static org.stillair.linear.VectorBlockKernels.WINDOW;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The compact kernels on the Vector API, in the manner of {@link VectorBlockKernels}. */
final class VectorCompactKernels implements CompactKernels {
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    private final float[] lanes = new float[LANES];

    @Override
    public void substitute(CompactMatrix triangle, int first, int end, float[] x) {
        int step = end > first ? 1 : -1;
        for (int row = first; row != end; row += step) {
            for (int r = 0; r < triangle.size(); r += LANES) {
                substitute(triangle, row, r, step, x);
            }
        }
    }

    private void substitute(CompactMatrix triangle, int row, int r, int step, float[] x) {
        int n = triangle.size();
        int[] words = triangle.words();
        int[] starts = triangle.pattern().starts();
        int[] columns = triangle.pattern().columns();
        int blockWords = ((n + 1) >> 1) * n;
        FloatVector even = FloatVector.zero(FLOATS);
        FloatVector odd = even;
        // Blocks are read in the rows' direction: the processor sees one stream, and the newest unknowns come last.
        int end = step > 0 ? starts[row + 1] : starts[row] - 1;
        for (int k = step > 0 ? starts[row] : starts[row + 1] - 1; k != end; k += step) {
            int at = k * blockWords + r;
            int j = columns[k] * n;
            IntVector pair = IntVector.fromArray(INTS, words, at);
            even = broadcast(FLOATS, x[j]).fma(pair.lanewise(LSHL, HALF).reinterpretAsFloats(), even);
            if (n > 1) {
                odd = broadcast(FLOATS, x[j + 1]).fma(pair.and(UPPER).reinterpretAsFloats(), odd);
            }
            if (n > 2) {
                pair = IntVector.fromArray(INTS, words, at + n);
                even = broadcast(FLOATS, x[j + 2]).fma(pair.lanewise(LSHL, HALF).reinterpretAsFloats(), even);
                if (n > 3) {
                    odd = broadcast(FLOATS, x[j + 3]).fma(pair.and(UPPER).reinterpretAsFloats(), odd);
                }
            }
            if (n > 4) {
                pair = IntVector.fromArray(INTS, words, at + 2 * n);
                even = broadcast(FLOATS, x[j + 4]).fma(pair.lanewise(LSHL, HALF).reinterpretAsFloats(), even);
                if (n > 5) {
                    odd = broadcast(FLOATS, x[j + 5]).fma(pair.and(UPPER).reinterpretAsFloats(), odd);
                }
            }
            if (n > 6) {
                pair = IntVector.fromArray(INTS, words, at + 3 * n);
                even = broadcast(FLOATS, x[j + 6]).fma(pair.lanewise(LSHL, HALF).reinterpretAsFloats(), even);
                if (n > 7) {
                    odd = broadcast(FLOATS, x[j + 7]).fma(pair.and(UPPER).reinterpretAsFloats(), odd);
                }
            }
        }
        FloatVector window = fromArray(FLOATS, WINDOW, BlockMatrix.MAX_SIZE - n + r);
        FloatVector sum = window.fma(even, window.mul(odd));
        int to = row * n + r;
        if (to + LANES <= x.length) {
            fromArray(FLOATS, x, to).sub(sum).intoArray(x, to);
        } else {
            sum.neg().intoArray(lanes, 0);
            VectorBlockKernels.addTail(lanes, x, to);
        }
    }

    @Override
    public void pack(float[] block, int at, CompactMatrix to, int place) {
        int n = to.size();
        for (int column = 0, word = to.offset(place); column < n; column += 2, word += n) {
            int kept = column + 1 < n ? UPPER : 0;
            for (int r = 0; r < n; r += LANES) {
                IntVector rounding = IntVector.broadcast(INTS, ROUNDING);
                IntVector even = rounding.add(
                        fromArray(FLOATS, block, at + column * n + r).reinterpretAsInts());
                IntVector odd = rounding.add(
                        fromArray(FLOATS, block, at + column * n + n + r).reinterpretAsInts());
                even.lanewise(LSHR, HALF).or(odd.and(kept)).intoArray(to.words(), word + r);
            }
        }
    }

    @Override
    public void unpack(CompactMatrix from, int place, float[] block) {
        int n = from.size();
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int column = 0, word = from.offset(place); column < n; column += 2, word += n) {
            // Each store overruns its column, and the next one mends that.
            for (int r = 0; r < n; r += LANES) {
                IntVector even =
                        IntVector.fromArray(INTS, from.words(), word + r).lanewise(LSHL, HALF);
                zero.add(even.reinterpretAsFloats()).intoArray(block, column * n + r);
            }
            for (int r = 0; r < n; r += LANES) {
                IntVector odd =
                        IntVector.fromArray(INTS, from.words(), word + r).and(UPPER);
                zero.add(odd.reinterpretAsFloats()).intoArray(block, column * n + n + r);
            }
        }
    }
}
