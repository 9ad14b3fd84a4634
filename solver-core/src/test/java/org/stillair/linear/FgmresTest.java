package org.stillair.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.stillair.comm.Solo;
import org.stillair.simd.Kernels;

class FgmresTest {
    private static final int ROWS = 15;
    private static final int SIZE = 3;
    private static final int LENGTH = ROWS * SIZE;

    private final BlockKernels kernels = BlockKernels.of(Kernels.SCALAR);
    private final Fgmres fgmres = new Fgmres(LENGTH, LENGTH, LENGTH, new Solo(), kernels);
    private final double[] x = new double[LENGTH];

    @Property(tries = 30)
    void itReportsTheTrueResidualWhetherOrNotThePreconditionerKeepsChanging(
            @ForAll boolean changing, @ForAll long seed) {
        BlockMatrix a = RandomSystems.matrix(RandomSystems.ring(ROWS), SIZE, seed);
        double[] b = RandomSystems.doubles(RandomSystems.vector(LENGTH, seed + 1));
        Random random = new Random(seed);
        LinearOperator restless = (from, to) -> {
            for (int i = 0; i < LENGTH; i++) {
                to[i] = from[i] * (1 + 0.1f * random.nextFloat());
            }
        };

        Fgmres.Result result = fgmres.solve(
                (from, to) -> {
                    Arrays.fill(to, 0);
                    kernels.accumulate(a, 0, ROWS, from, to);
                },
                changing ? restless : new Identity(),
                b,
                x,
                1e-3);

        DMatrixRMaj residual = new DMatrixRMaj(b);
        CommonOps_DDRM.multAdd(-1, RandomSystems.dense(a), new DMatrixRMaj(x), residual);
        assertThat(result.reduction()).isLessThanOrEqualTo(1e-3);
        assertThat(NormOps_DDRM.normF(residual) / NormOps_DDRM.normF(new DMatrixRMaj(b)))
                .isCloseTo(result.reduction(), within(2e-5));
    }

    @Example
    void itNeedsAStepForEachDistinctEigenvalue() {
        double[] b = new double[LENGTH];
        Arrays.fill(b, 1e-30);
        LinearOperator threeValues = (from, to) -> {
            for (int i = 0; i < LENGTH; i++) {
                to[i] = from[i] * (1 + i % 3);
            }
        };

        assertThat(fgmres.solve(threeValues, new Identity(), b, x, 1e-3).steps())
                .isEqualTo(3);
        assertThat(Arrays.copyOf(x, 3)).containsExactly(new double[] {1e-30, 1e-30 / 2, 1e-30 / 3}, within(1e-35));
    }

    @Example
    void aZeroSourceTakesNoStepAndABreakdownIsReported() {
        LinearOperator broken = (from, to) -> Arrays.fill(to, Float.NaN);
        double[] b = new double[LENGTH];
        assertThat(fgmres.solve(broken, new Identity(), b, x, 1e-3)).isEqualTo(new Fgmres.Result(0, 0));
        b[0] = 1;
        assertThat(fgmres.solve(broken, new Identity(), b, x, 1e-3).reduction()).isNaN();
    }
}
