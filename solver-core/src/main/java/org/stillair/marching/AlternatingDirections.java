package org.stillair.marching;

import java.util.Arrays;
import java.util.List;
import org.stillair.linear.BlockInverse;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.Preconditioner;
import org.stillair.linear.Sparsity;

/**
 * The alternating-direction factorisation in the diagonally dominant form of Bardina and Lombard (1987),
 * (D + Oξ)·D⁻¹·(D + Oη), where D holds the diagonal blocks and each O the blocks along one family of grid lines. Unlike
 * that of Beam and Warming it stays stable with a third factor. Each factor is block tridiagonal along each line.
 */
final class AlternatingDirections implements Preconditioner {
    private final int size;
    private final int entries;
    private final int owned;
    private final BlockKernels kernels;
    private final BlockInverse inverter;
    private final List<int[]> lines;
    private final BlockMatrix inverses;

    // For each place along each line, Thomas's factors of I + D⁻¹·O: the block behind, the pivot's inverse, the block
    // ahead.
    private final float[] behind;
    private final float[] pivots;
    private final float[] ahead;

    private final float[] block;
    private final float[] vector;

    AlternatingDirections(Distribution system, List<int[]> lines, BlockKernels kernels) {
        this.lines = lines;
        this.kernels = kernels;
        size = system.size();
        entries = size * size;
        owned = system.owned();
        inverter = new BlockInverse(size);
        inverses = PointInverse.diagonalOf(system);
        Sparsity places =
                Sparsity.diagonal(lines.stream().mapToInt(line -> line.length).sum());
        behind = BlockMatrix.zero(places, size).values();
        pivots = BlockMatrix.zero(places, size).values();
        ahead = BlockMatrix.zero(places, size).values();
        block = BlockMatrix.zero(Sparsity.diagonal(1), size).values();
        vector = new float[size];
    }

    @Override
    public void update(BlockMatrix matrix) {
        for (int row = 0; row < owned; row++) {
            inverter.invert(matrix.values(), matrix.rowOffset(row), inverses.values(), inverses.offset(row));
        }
        Arrays.fill(behind, 0);
        Arrays.fill(ahead, 0);
        int at = 0;
        for (int[] line : lines) {
            for (int k = 0; k < line.length; k++, at += entries) {
                factor(matrix, line, k, at);
            }
        }
    }

    @Override
    public void apply(float[] x, float[] y) {
        Arrays.fill(y, 0);
        kernels.accumulate(inverses, 0, owned, x, y);
        int at = 0;
        for (int[] line : lines) {
            solve(line, at, y);
            at += line.length * entries;
        }
    }

    @Override
    public boolean varies() {
        return false;
    }

    private void factor(BlockMatrix matrix, int[] line, int k, int at) {
        Arrays.fill(block, 0);
        for (int i = 0; i < size; i++) {
            block[i * size + i] = 1;
        }
        if (k > 0) {
            addScaledBlock(matrix, line[k], line[k - 1], behind, at);
            kernels.addProduct(size, -1, behind, at, ahead, at - entries, block, 0);
        }
        inverter.invert(block, 0, pivots, at);
        if (k + 1 < line.length) {
            Arrays.fill(block, 0);
            addScaledBlock(matrix, line[k], line[k + 1], block, 0);
            kernels.addProduct(size, 1, pivots, at, block, 0, ahead, at);
        }
    }

    private void addScaledBlock(BlockMatrix matrix, int row, int column, float[] to, int at) {
        int from = matrix.offset(matrix.pattern().find(row, column));
        kernels.addProduct(size, 1, inverses.values(), inverses.offset(row), matrix.values(), from, to, at);
    }

    private void solve(int[] line, int first, float[] y) {
        for (int k = 0; k < line.length; k++) {
            int at = first + k * entries;
            System.arraycopy(y, line[k] * size, vector, 0, size);
            if (k > 0) {
                addProduct(-1, behind, at, y, line[k - 1] * size, vector, 0);
            }
            Arrays.fill(y, line[k] * size, (line[k] + 1) * size, 0);
            addProduct(1, pivots, at, vector, 0, y, line[k] * size);
        }
        for (int k = line.length - 2; k >= 0; k--) {
            addProduct(-1, ahead, first + k * entries, y, line[k + 1] * size, y, line[k] * size);
        }
    }

    private void addProduct(float sign, float[] blocks, int at, float[] x, int xAt, float[] y, int yAt) {
        for (int row = 0; row < size; row++) {
            float sum = 0;
            for (int column = 0; column < size; column++) {
                sum += blocks[at + column * size + row] * x[xAt + column];
            }
            y[yAt + row] += sign * sum;
        }
    }
}
