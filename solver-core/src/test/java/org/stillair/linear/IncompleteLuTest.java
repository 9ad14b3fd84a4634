package org.stillair.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stillair.graph.Graph;
import org.stillair.simd.Kernels;

class IncompleteLuTest {
    private static final int ROWS = 12;

    @Property(tries = 40)
    void withFullFillItIsEjmlsLu(
            @ForAll Kernels kernels, @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
        BlockMatrix matrix = RandomSystems.matrix(RandomSystems.ring(ROWS), size, seed);
        IncompleteLu factors = whole(matrix, ROWS, BlockKernels.of(kernels));

        factors.factor(matrix);

        assertSolves(factors, matrix);
    }

    @Property(tries = 40)
    void inSinglePrecisionItSolvesToFourDigits(
            @ForAll Kernels kernels, @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
        BlockMatrix matrix = RandomSystems.matrix(RandomSystems.ring(ROWS), size, seed);
        IncompleteLu factors = whole(matrix, ROWS, BlockKernels.of(kernels).elliptic());
        factors.factor(BlockMatrix.zero(matrix.pattern(), size));
        factors.factor(matrix);
        float[] b = RandomSystems.vector(ROWS * size, seed);
        float[] x = new float[b.length];
        factors.solve(b.clone(), x);
        double[] direct = RandomSystems.solve(matrix, b);
        double largest = Arrays.stream(direct).map(Math::abs).max().orElseThrow();
        assertThat(RandomSystems.doubles(x)).containsExactly(direct, within(1e-4 * largest));
    }

    /** What defines ILU(0) (Saad 2003, 10.3.2): the factors' product is the matrix, wherever that has an entry. */
    @Property(tries = 10)
    void withNoFillTheFactorsMultiplyToTheMatrixOnItsPattern(
            @ForAll @IntRange(min = 1, max = 3) int size, @ForAll long seed) {
        BlockMatrix matrix = RandomSystems.matrix(RandomSystems.ring(ROWS), size, seed);
        IncompleteLu factors = whole(matrix, 0, BlockKernels.of(Kernels.SCALAR).elliptic());
        factors.factor(matrix);
        int length = ROWS * size;
        DMatrixRMaj product = new DMatrixRMaj(length, length);
        float[] x = new float[length];
        for (int column = 0; column < length; column++) {
            float[] unit = new float[length];
            unit[column] = 1;
            factors.solve(unit, x);
            for (int row = 0; row < length; row++) {
                product.set(row, column, x[row]);
            }
        }

        CommonOps_DDRM.invert(product);

        double[] entries = RandomSystems.dense(matrix).data;
        int[] pattern =
                IntStream.range(0, entries.length).filter(k -> entries[k] != 0).toArray();
        assertThat(Arrays.stream(pattern)
                        .mapToDouble(k -> product.data[k] - entries[k])
                        .toArray())
                .containsExactly(new double[pattern.length], within(1e-4));
    }

    @Example
    void aFailedFactorizationLeavesNoTrace() {
        BlockMatrix matrix = RandomSystems.matrix(RandomSystems.ring(ROWS), 5, 1);
        IncompleteLu factors = whole(matrix, ROWS, BlockKernels.of(Kernels.VECTOR));

        factors.factor(BlockMatrix.zero(matrix.pattern(), 5));
        factors.factor(matrix);

        assertSolves(factors, matrix);
    }

    /** On a five-point grid, ILU(1) adds one diagonal to each triangle and ILU(2) another (Saad 2003, 10.3.3). */
    @Property
    void eachLevelOfFillAddsADiagonalToAGrid(@ForAll @IntRange(max = 2) int fill) {
        int side = 6;
        int[] across = IntStream.range(0, side * side)
                .filter(node -> node % side < side - 1)
                .toArray();
        int[] up = IntStream.range(0, side * (side - 1)).toArray();
        Graph grid = Graph.ofEdges(
                side * side,
                IntStream.concat(Arrays.stream(across), Arrays.stream(up)).toArray(),
                IntStream.concat(
                                Arrays.stream(across).map(node -> node + 1),
                                Arrays.stream(up).map(node -> node + side))
                        .toArray());
        int row = 3 * side + 3;

        Sparsity upper = FillPattern.of(Sparsity.of(grid), fill).upper();

        int[] expected = IntStream.concat(IntStream.of(row + 1), IntStream.rangeClosed(row + side - fill, row + side))
                .toArray();
        assertThat(Arrays.copyOfRange(upper.columns(), upper.starts()[row], upper.starts()[row + 1]))
                .isEqualTo(expected);
    }

    private static IncompleteLu whole(BlockMatrix matrix, int fill, BlockKernels kernels) {
        int[] rows = IntStream.range(0, ROWS).toArray();
        Submatrix all = Submatrix.of(matrix.pattern(), rows, rows, (row, column) -> true);
        return new IncompleteLu(all, matrix.size(), fill, kernels);
    }

    private static void assertSolves(IncompleteLu factors, BlockMatrix matrix) {
        float[] b = RandomSystems.vector(ROWS * matrix.size(), 7);
        float[] x = new float[b.length];
        factors.solve(b.clone(), x);
        double[] exact = RandomSystems.solve(matrix, b);
        double largest = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
        assertThat(RandomSystems.doubles(x)).containsExactly(exact, within(0x1p-8 * largest));
    }
}
