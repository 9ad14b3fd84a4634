package org.stillair.linear;

import java.util.Arrays;
import java.util.List;

/**
 * The block ILU(p) factors of a square submatrix, as L·D·U with unit triangles. Vectors are in the submatrix's order.
 * The triangles are as a rule kept in half precision, so even complete factors solve only to about 1%.
 *
 * <p>The substitutions may be split at any row. The factors' trailing rows are then the incomplete factors of the
 * Schur complement of the leading ones.
 */
public final class IncompleteLu {
    private static final int ABSENT = -1;

    private final Submatrix part;
    private final int size;
    private final BlockKernels kernels;
    private final BlockMatrix inverseDiagonal;
    private final Triangle lower;
    private final Triangle upper;
    private final BlockInverse inverse;

    /** The row being eliminated: its diagonal block, then its lower blocks, then its upper ones. */
    private final float[] work;

    private final float[] block;

    /** Where each column's block is in {@code work}. */
    private final int[] offsets;

    public IncompleteLu(Submatrix part, int size, int fill, BlockKernels kernels) {
        this.part = part;
        this.size = size;
        this.kernels = kernels;
        int rows = part.pattern().rows();
        FillPattern pattern = FillPattern.of(part.pattern(), fill);
        block = new float[size * size + BlockMatrix.PADDING];
        lower = kernels.lower(pattern.lower(), size);
        upper = kernels.upper(pattern.upper(), size);
        inverseDiagonal = BlockMatrix.zero(Sparsity.diagonal(rows), size);
        inverse = new BlockInverse(size);
        work = new float
                [(1 + longestRow(pattern.lower()) + longestRow(pattern.upper())) * size * size + BlockMatrix.PADDING];
        offsets = new int[rows];
        Arrays.fill(offsets, ABSENT);
    }

    int rows() {
        return offsets.length;
    }

    /** Factors the submatrix of {@code matrix}. */
    public void factor(BlockMatrix matrix) {
        // Kernels read past a block's end, where a failed factorisation may have left a NaN.
        for (float[] values : List.of(work, block, inverseDiagonal.values())) {
            Arrays.fill(values, 0);
        }
        for (int row = 0; row < rows(); row++) {
            load(matrix, row);
            eliminate(row);
            inverse.invert(work, 0, inverseDiagonal.values(), inverseDiagonal.offset(row));
            storeLower(row);
            storeUpper(row);
            offsets[row] = ABSENT;
        }
    }

    /** Applies L⁻¹ to the rows of {@code x} from {@code first} on, given its earlier rows. */
    public void forward(int first, float[] x) {
        lower.substitute(first, rows(), x);
    }

    /** Sets the rows of {@code y} from {@code first} up to {@code end} to those of D⁻¹·x. */
    public void divide(int first, int end, float[] x, float[] y) {
        Arrays.fill(y, first * size, end * size, 0);
        kernels.accumulate(inverseDiagonal, first, end, x, y);
    }

    /** Applies U⁻¹ to the rows of {@code x} from {@code first} up to {@code end}, given its later rows. */
    public void backward(int first, int end, float[] x) {
        upper.substitute(end - 1, first - 1, x);
    }

    /** Solves for {@code x}, and spoils {@code b}. */
    public void solve(float[] b, float[] x) {
        forward(0, b);
        divide(0, rows(), b, x);
        backward(0, rows(), x);
    }

    private void load(BlockMatrix matrix, int row) {
        offsets[row] = 0;
        int end = place(upper.pattern(), row, place(lower.pattern(), row, size * size));
        Arrays.fill(work, 0, end, 0);
        Sparsity pattern = part.pattern();
        for (int k = pattern.starts()[row]; k < pattern.starts()[row + 1]; k++) {
            int from = matrix.offset(part.sources()[k]);
            System.arraycopy(matrix.values(), from, work, offsets[pattern.columns()[k]], size * size);
        }
    }

    private int place(Sparsity triangle, int row, int start) {
        int offset = start;
        for (int k = triangle.starts()[row]; k < triangle.starts()[row + 1]; k++) {
            offsets[triangle.columns()[k]] = offset;
            offset += size * size;
        }
        return offset;
    }

    private void eliminate(int row) {
        for (int k = lower.pattern().starts()[row]; k < lower.pattern().starts()[row + 1]; k++) {
            upper.subtractRow(lower.pattern().columns()[k], offsets, work);
        }
    }

    /** Divides each of the row's lower blocks by its column's diagonal block. */
    private void storeLower(int row) {

        for (int k = lower.pattern().starts()[row]; k < lower.pattern().starts()[row + 1]; k++) {
            int column = lower.pattern().columns()[k];
            storeProduct(work, offsets[column], inverseDiagonal.values(), inverseDiagonal.offset(column), lower, k);
            offsets[column] = ABSENT;
        }
    }

    /** Divides the row's upper blocks by its own diagonal block. */
    private void storeUpper(int row) {

        for (int k = upper.pattern().starts()[row]; k < upper.pattern().starts()[row + 1]; k++) {
            int column = upper.pattern().columns()[k];
            storeProduct(inverseDiagonal.values(), inverseDiagonal.offset(row), work, offsets[column], upper, k);
            offsets[column] = ABSENT;
        }
    }

    private void storeProduct(float[] a, int aAt, float[] b, int bAt, Triangle triangle, int place) {
        Arrays.fill(block, 0, size * size, 0);
        kernels.addProduct(size, 1, a, aAt, b, bAt, block, 0);
        triangle.store(place, block);
    }

    private static int longestRow(Sparsity pattern) {
        int longest = 0;
        for (int row = 0; row < pattern.rows(); row++) {
            longest = Math.max(longest, pattern.starts()[row + 1] - pattern.starts()[row]);
        }
        return longest;
    }

    /** The size of the factors and their patterns. */
    public long bytes() {
        long words = inverseDiagonal.values().length;
        for (Triangle triangle : List.of(lower, upper)) {
            words += triangle.words()
                    + triangle.pattern().columns().length
                    + triangle.pattern().starts().length;
        }
        return Integer.BYTES * words;
    }
}
