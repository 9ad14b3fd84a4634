package org.stillair.linear;

import java.util.stream.IntStream;

/** Point-block Jacobi: the inverse of the diagonal blocks alone. */
public final class BlockJacobi implements Preconditioner {
    private final IncompleteLu diagonal;

    public BlockJacobi(Distribution system, BlockKernels kernels) {
        int[] rows = IntStream.range(0, system.owned()).toArray();
        Submatrix part = Submatrix.of(Sparsity.of(system.graph()), rows, rows, (row, column) -> row == column);
        diagonal = new IncompleteLu(part, system.size(), 0, kernels);
    }

    @Override
    public void update(BlockMatrix matrix) {
        diagonal.factor(matrix);
    }

    @Override
    public void apply(float[] x, float[] y) {
        diagonal.solve(x, y);
    }

    @Override
    public boolean varies() {
        return false;
    }
}
