package org.stillair.linear;

import java.util.Arrays;

/** A triangle in single precision. It holds its blocks negated, so that a substitution only adds. */
final class FullTriangle implements Triangle {
    private final BlockMatrix negated;
    private final BlockKernels kernels;

    FullTriangle(Sparsity pattern, int size, BlockKernels kernels) {
        this.kernels = kernels;
        negated = BlockMatrix.zero(pattern, size);
    }

    @Override
    public Sparsity pattern() {
        return negated.pattern();
    }

    @Override
    public void substitute(int first, int end, float[] x) {
        int step = end > first ? 1 : -1;
        for (int row = first; row != end; row += step) {
            kernels.accumulate(negated, row, row + 1, x, x);
        }
    }

    @Override
    public void store(int place, float[] block) {
        if (place == 0) {
            // Kernels read past a block's end, where a failed factorisation may have left a NaN.
            Arrays.fill(negated.values(), 0);
        }
        int at = negated.offset(place);
        for (int k = 0; k < negated.size() * negated.size(); k++) {
            negated.values()[at + k] = -block[k];
        }
    }

    @Override
    public void subtractRow(int row, int[] offsets, float[] work) {
        int[] starts = negated.pattern().starts();
        int[] columns = negated.pattern().columns();
        float[] values = negated.values();
        if (negated.size() == 1) {
            float multiplier = work[offsets[row]];
            for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
                // What has no place goes to the end of the padding, since a branch here could not be predicted.
                int target = offsets[columns[k]];
                work[target + (target >> 31 & work.length)] += multiplier * values[k];
            }
            return;
        }
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            int target = offsets[columns[k]];
            if (target >= 0) {
                kernels.addProduct(negated.size(), 1, work, offsets[row], values, negated.offset(k), work, target);
            }
        }
    }

    @Override
    public int words() {
        return negated.values().length;
    }
}
