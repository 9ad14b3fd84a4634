package org.stillair.linear;

import org.stillair.simd.Kernels;

/** The loops that linear algebra spends its time in. An instance serves one thread. */
public interface BlockKernels {
    static BlockKernels of(Kernels kernels) {
        return kernels.choose(() -> new VectorBlockKernels(), () -> new PlainBlockKernels());
    }

    /** Adds the rows of {@code a·x} from {@code first} up to {@code end} to those of {@code y}. */
    void accumulate(BlockMatrix a, int first, int end, float[] x, float[] y);

    /** Adds {@code factor} times the product of two blocks to a third, all of them in padded arrays. */
    void addProduct(int size, float factor, float[] a, int aAt, float[] b, int bAt, float[] c, int cAt);

    /** Over a short stretch, adds x·y to {@code sums[at]} and x·z to the sum after it. */
    void addDots(float[] x, float[] y, float[] z, int from, int to, double[] sums, int at);

    /** Adds {@code factor} times {@code count} entries of {@code x} to as many of {@code y}. */
    void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int count);

    /** The same twin of the kernels for half precision. */
    CompactKernels compact();

    /** Room for the lower triangle of incomplete factors. */
    default Triangle lower(Sparsity pattern, int size) {
        return new HalfTriangle(pattern, size, this);
    }

    /** Room for the upper one, whose rounding later pivots inherit. */
    default Triangle upper(Sparsity pattern, int size) {
        return new RefinedTriangle(pattern, size, this);
    }

    /** These kernels, with factors in single precision and with loops for blocks of one entry. */
    default BlockKernels elliptic() {
        return new EllipticKernels(this);
    }
}
