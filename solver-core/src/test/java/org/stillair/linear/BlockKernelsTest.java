package org.stillair.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stillair.simd.Kernels;

class BlockKernelsTest {
    private static final int ROWS = 9;

    private final BlockKernels vector = BlockKernels.of(Kernels.VECTOR);
    private final BlockKernels plain = BlockKernels.of(Kernels.SCALAR);

    @Property
    void aProductMatchesEjml(@ForAll Kernels kernels, @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
        BlockMatrix a = RandomSystems.matrix(RandomSystems.ring(ROWS), size, seed);
        float[] x = RandomSystems.vector(ROWS * size, seed + 1);
        float[] y = RandomSystems.vector(ROWS * size, seed + 2);
        DMatrixRMaj expected = new DMatrixRMaj(RandomSystems.doubles(y));
        CommonOps_DDRM.multAdd(RandomSystems.dense(a), new DMatrixRMaj(RandomSystems.doubles(x)), expected);

        BlockKernels.of(kernels).accumulate(a, 0, ROWS, x, y);

        assertThat(RandomSystems.doubles(y)).containsExactly(expected.data, within(1e-4));
    }

    @Property
    void aPackedBlockKeepsEightBits(
            @ForAll Kernels packing,
            @ForAll Kernels unpacking,
            @ForAll @IntRange(min = 1, max = 8) int size,
            @ForAll long seed) {
        float[] blocks = RandomSystems.vector(2 * size * size + BlockMatrix.PADDING, seed);
        CompactMatrix packed = CompactMatrix.zero(Sparsity.diagonal(2), size);
        float[] block = new float[blocks.length];
        for (int place = 0; place < 2; place++) {
            BlockKernels.of(packing).compact().pack(blocks, place * size * size, packed, place);
        }
        for (int place = 0; place < 2; place++) {
            BlockKernels.of(unpacking).compact().unpack(packed, place, block);
            for (int entry = 0; entry < size * size; entry++) {
                float exact = blocks[place * size * size + entry];
                assertThat(block[entry]).isCloseTo(exact, within(0x1p-8f * Math.abs(exact)));
            }
        }
    }

    @Property
    void theTwinsMultiplyBlocksAlikeAndTouchNothingElse(
            @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
        float[] factors = RandomSystems.vector(3 * size * size + BlockMatrix.PADDING, seed);
        float[] byVector = RandomSystems.vector(factors.length, seed + 1);
        float[] byPlain = byVector.clone();

        vector.addProduct(size, -1, factors, 0, factors, size * size, byVector, size * size);
        plain.addProduct(size, -1, factors, 0, factors, size * size, byPlain, size * size);

        assertThat(byVector).containsExactly(byPlain, within(1e-5f));
    }

    @Property
    void dotProductsCoverTheirStretch(
            @ForAll Kernels kernels, @ForAll @IntRange(max = 200) int length, @ForAll long seed) {
        float[] x = RandomSystems.vector(length + 5, seed);
        float[] y = RandomSystems.vector(length + 5, seed + 1);

        double[] expected = new double[3];
        for (int i = 3; i < 3 + length; i++) {
            expected[1] += x[i] * y[i];
            expected[2] += x[i] * x[i];
        }
        double[] sums = new double[3];
        BlockKernels.of(kernels).addDots(x, y, x, 3, 3 + length, sums, 1);
        assertThat(sums).containsExactly(expected, within(1e-4));
    }

    @Property
    void aScaledSumTouchesItsStretchAlone(
            @ForAll Kernels kernels, @ForAll @IntRange(max = 70) int length, @ForAll long seed) {
        float[] x = RandomSystems.vector(length + 5, seed);
        float[] y = RandomSystems.vector(length + 5, seed + 1);
        float[] expected = y.clone();
        for (int i = 0; i < length; i++) {
            expected[2 + i] -= 3 * x[1 + i];
        }
        BlockKernels.of(kernels).addScaled(-3, x, 1, y, 2, length);
        assertThat(y).containsExactly(expected, within(1e-6f));
    }
}
