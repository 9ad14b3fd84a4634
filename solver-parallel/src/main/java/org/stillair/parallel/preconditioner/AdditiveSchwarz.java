package org.stillair.parallel.preconditioner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.comm.HaloExchange;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.linear.IncompleteLu;
import org.stillair.linear.Preconditioner;
import org.stillair.linear.Rows;
import org.stillair.linear.Sparsity;
import org.stillair.linear.Submatrix;

/**
 * Restricted additive Schwarz (Cai and Sarkis 1999): each block solves with the ILU of itself and one layer of its
 * neighbours, and keeps the result in its own rows only.
 */
public final class AdditiveSchwarz implements Preconditioner {
    /**
     * One block with its overlap.
     *
     * @param kept the same as {@code rows}, but negative in the overlap
     */
    private record Patch(int[] rows, int[] kept, IncompleteLu factors) {}

    private final int size;
    private final List<Patch> patches = new ArrayList<>();
    private final HaloExchange overlap;
    private final float[] source;
    private final float[] solution;

    public AdditiveSchwarz(Distribution system, int fill, BlockKernels kernels) {
        size = system.size();
        Blocks blocks = new Blocks(system);
        Sparsity pattern = Sparsity.of(system.graph());
        for (int[] own : blocks.owned()) {
            IntStream layer =
                    Arrays.stream(own).flatMap(blocks::foreignNeighbours).distinct();
            int[] rows = blocks.upstreamFirst(
                    IntStream.concat(Arrays.stream(own), layer).toArray());
            int[] kept = Arrays.stream(rows)
                    .map(row -> blocks.together(row, own[0]) ? row : -1)
                    .toArray();
            Submatrix part = Submatrix.of(pattern, rows, rows, (row, column) -> true);
            patches.add(new Patch(rows, kept, new IncompleteLu(part, size, fill, kernels)));
        }
        overlap = system.communicator().exchange(system.firstLayer(), size);
        source = new float[system.length()];
        solution = new float[system.length()];
    }

    @Override
    public void update(BlockMatrix matrix) {
        patches.forEach(patch -> patch.factors.factor(matrix));
    }

    @Override
    public void apply(float[] x, float[] y) {
        overlap.start(x);
        overlap.finish(x);
        for (Patch patch : patches) {
            Rows.gather(size, patch.rows, x, source);
            patch.factors.solve(source, solution);
            Rows.scatter(size, patch.kept, solution, y);
        }
    }

    @Override
    public boolean varies() {
        return false;
    }
}
