package org.stillair.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stillair.comm.Solo;
import org.stillair.simd.Kernels;

class KrylovBasisTest {
    /** More than two of the stretches that are summed at a time. */
    private static final int LENGTH = 9000;

    private static final int COUNT = 5;

    /** Each vector is spoilt once it is made, far more than round-off would spoil it. */
    @Test
    void aNewVectorIsOrthogonalToTheBasisAsItReallyIs() {
        KrylovBasis basis = new KrylovBasis(LENGTH, LENGTH, COUNT, new Solo(), BlockKernels.of(Kernels.SCALAR));
        fill(basis.vector(0), 0);
        for (int count = 1; count <= COUNT; count++) {
            float[] fresh = basis.vector(count);
            fill(fresh, count);
            float[] rest = fresh.clone();
            double[] coordinates = new double[count + 1];

            basis.orthonormalize(count, coordinates);

            for (int k = 0; k <= count; k++) {
                assertThat(dot(fresh, basis.vector(k))).isCloseTo(k == count ? 1 : 0, within(1e-4));
                add(-coordinates[k], basis.vector(k), rest);
            }
            assertThat(Math.sqrt(dot(rest, rest))).isLessThan(1e-5);
            add(0.4, basis.vector(count - 1), fresh);
            add(-0.3, basis.vector(0), fresh);
        }
    }

    /** Of about unit length, and far from orthogonal to the others. */
    private static void fill(float[] vector, long seed) {
        add(0.01, RandomSystems.vector(LENGTH, seed), vector);
        add(0.01, RandomSystems.vector(LENGTH, 99), vector);
    }

    private static void add(double factor, float[] x, float[] sum) {
        IntStream.range(0, LENGTH).forEach(i -> sum[i] += (float) (factor * x[i]));
    }

    private static double dot(float[] x, float[] y) {
        return IntStream.range(0, LENGTH).mapToDouble(i -> (double) x[i] * y[i]).sum();
    }
}
