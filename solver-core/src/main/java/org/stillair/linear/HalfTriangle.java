package org.stillair.linear;

import java.util.Arrays;

/** A triangle in half precision. */
final class HalfTriangle implements Triangle {
    private final CompactMatrix matrix;
    private final BlockKernels kernels;
    private final CompactKernels compact;
    private final float[] block;

    HalfTriangle(Sparsity pattern, int size, BlockKernels kernels) {
        this.kernels = kernels;
        matrix = CompactMatrix.zero(pattern, size);
        compact = kernels.compact();
        block = new float[size * size + BlockMatrix.PADDING];
    }

    @Override
    public Sparsity pattern() {
        return matrix.pattern();
    }

    @Override
    public void substitute(int first, int end, float[] x) {
        compact.substitute(matrix, first, end, x);
    }

    @Override
    public void store(int place, float[] values) {
        compact.pack(values, 0, matrix, place);
        if (place == 0) {
            // Kernels read past a block's end, where a failed factorisation may have left a NaN.
            Arrays.fill(block, 0);
        }
    }

    @Override
    public void subtractRow(int row, int[] offsets, float[] work) {
        int[] starts = matrix.pattern().starts();
        int[] columns = matrix.pattern().columns();
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            int target = offsets[columns[k]];
            if (target >= 0) {
                compact.unpack(matrix, k, block);
                kernels.addProduct(matrix.size(), -1, work, offsets[row], block, 0, work, target);
            }
        }
    }

    @Override
    public int words() {
        return matrix.words().length;
    }
}
