package org.stillair.linear;

import static org.stillair.linear.CompactMatrix.HALF;
import static org.stillair.linear.CompactMatrix.ROUNDING;
import static org.stillair.linear.CompactMatrix.UPPER;

/** The compact kernels in plain Java. */
final class PlainCompactKernels implements CompactKernels {
    @Override
    public void substitute(CompactMatrix triangle, int first, int end, float[] x) {
        int step = end > first ? 1 : -1;
        for (int row = first; row != end; row += step) {
            substitute(triangle, row, x);
        }
    }

    private static void substitute(CompactMatrix triangle, int row, float[] x) {
        int n = triangle.size();
        int[] words = triangle.words();
        for (int k = triangle.pattern().starts()[row]; k < triangle.pattern().starts()[row + 1]; k++) {
            int j = triangle.pattern().columns()[k] * n;
            for (int column = 0, at = triangle.offset(k); column < n; column += 2, at += n) {
                float even = x[j + column];
                float odd = column + 1 < n ? x[j + column + 1] : 0;
                for (int r = 0; r < n; r++) {
                    int word = words[at + r];
                    x[row * n + r] -=
                            Float.intBitsToFloat(word << HALF) * even + Float.intBitsToFloat(word & UPPER) * odd;
                }
            }
        }
    }

    @Override
    public void pack(float[] block, int at, CompactMatrix to, int place) {
        int n = to.size();
        for (int column = 0, word = to.offset(place); column < n; column += 2) {
            for (int entry = at + column * n; entry < at + (column + 1) * n; entry++) {
                to.words()[word++] =
                        (rounded(block[entry]) >>> HALF) | (column + 1 < n ? rounded(block[entry + n]) & UPPER : 0);
            }
        }
    }

    @Override
    public void unpack(CompactMatrix from, int place, float[] block) {
        int n = from.size();
        int at = from.offset(place);
        for (int column = 0; column < n; column++) {
            for (int r = 0; r < n; r++) {
                block[column * n + r] = from.get(at, r, column);
            }
        }
    }

    private static int rounded(float value) {
        return Float.floatToRawIntBits(value) + ROUNDING;
    }
}
