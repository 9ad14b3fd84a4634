package org.stillair.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.stillair.graph.Graph;
import org.stillair.simd.Kernels;

/** A line of thin cells ties its unknowns to each other ten thousand times as strongly as to anything else. */
class ThinLineTest {
    private static final int ROWS = 40;
    private static final float WEAK = 1e-4f;

    @Property(tries = 30)
    void theFactorsFindTheModeThatIsConstantAlongIt(
            @ForAll Kernels kernels, @ForAll @IntRange(min = 1, max = 7) int size, @ForAll long seed) {
        BlockMatrix matrix = line(size, new Random(seed));
        int[] rows = IntStream.range(0, ROWS).toArray();
        Submatrix all = Submatrix.of(matrix.pattern(), rows, rows, (row, column) -> true);
        IncompleteLu factors = new IncompleteLu(all, size, 0, BlockKernels.of(kernels));
        float[] rowSums = new float[ROWS * size];
        Arrays.fill(rowSums, WEAK);
        float[] x = new float[rowSums.length];

        factors.factor(matrix);
        factors.solve(rowSums, x);

        assertThat(RandomSystems.doubles(x)).containsExactly(ones(x.length), within(0.1));
    }

    private static double[] ones(int length) {
        return DoubleStream.generate(() -> 1).limit(length).toArray();
    }

    /** Diffusion with random conductances near one, and a weak sink. */
    private static BlockMatrix line(int size, Random random) {
        Graph line = Graph.ofEdges(
                ROWS,
                IntStream.range(0, ROWS - 1).toArray(),
                IntStream.range(1, ROWS).toArray());
        BlockMatrix matrix = BlockMatrix.zero(Sparsity.of(line), size);
        for (int row = 0; row < ROWS; row++) {
            add(WEAK, row, row, matrix);
            if (row > 0) {
                float conductance = 0.5f + random.nextFloat();
                add(conductance, row, row, matrix);
                add(conductance, row - 1, row - 1, matrix);
                add(-conductance, row, row - 1, matrix);
                add(-conductance, row - 1, row, matrix);
            }
        }
        return matrix;
    }

    private static void add(float value, int row, int column, BlockMatrix matrix) {
        for (int k = 0; k < matrix.size(); k++) {
            matrix.values()[matrix.offset(matrix.pattern().find(row, column)) + k * matrix.size() + k] += value;
        }
    }
}
