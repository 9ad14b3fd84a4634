package org.stillair.linear;

/**
 * The kernels for a matrix like a Laplacian's. Across thin cells its pivots are small differences of large entries,
 * which half precision would lose, so its factors stay in single. Blocks of one entry have loops of their own.
 */
record EllipticKernels(BlockKernels blocks) implements BlockKernels {

    @Override
    public void accumulate(BlockMatrix a, int first, int end, float[] x, float[] y) {
        if (a.size() > 1) {
            blocks.accumulate(a, first, end, x, y);
            return;
        }
        int[] starts = a.pattern().starts();
        int[] columns = a.pattern().columns();
        float[] values = a.values();
        for (int row = first; row < end; row++) {
            // Two sums halve the chain of dependent additions.
            float even = 0;
            float odd = 0;
            int last = starts[row + 1] - 1;
            int k = starts[row];
            for (; k < last; k += 2) {
                even += values[k] * x[columns[k]];
                odd += values[k + 1] * x[columns[k + 1]];
            }
            y[row] += even + (k == last ? odd + values[k] * x[columns[k]] : odd);
        }
    }

    @Override
    public void addProduct(int size, float factor, float[] a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        if (size > 1) {
            blocks.addProduct(size, factor, a, aAt, b, bAt, c, cAt);
        } else {
            c[cAt] += factor * a[aAt] * b[bAt];
        }
    }

    @Override
    public void addDots(float[] x, float[] y, float[] z, int from, int to, double[] sums, int at) {
        blocks.addDots(x, y, z, from, to, sums, at);
    }

    @Override
    public void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int count) {
        blocks.addScaled(factor, x, xAt, y, yAt, count);
    }

    @Override
    public CompactKernels compact() {
        return blocks.compact();
    }

    @Override
    public Triangle upper(Sparsity pattern, int size) {
        return lower(pattern, size);
    }

    @Override
    public Triangle lower(Sparsity pattern, int size) {
        return new FullTriangle(pattern, size, this);
    }
}
