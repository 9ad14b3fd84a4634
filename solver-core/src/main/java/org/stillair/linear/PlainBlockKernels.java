package org.stillair.linear;

/** The block kernels in plain Java. */
final class PlainBlockKernels implements BlockKernels {
    @Override
    public void accumulate(BlockMatrix a, int first, int end, float[] x, float[] y) {
        int size = a.size();
        int[] starts = a.pattern().starts();
        int[] columns = a.pattern().columns();
        for (int row = first; row < end; row++) {
            for (int r = 0; r < size; r++) {
                float sum = 0;
                for (int k = starts[row]; k < starts[row + 1]; k++) {
                    sum += rowTimes(size, a.values(), a.offset(k) + r, x, columns[k] * size);
                }
                y[row * size + r] += sum;
            }
        }
    }

    @Override
    public void addProduct(int size, float factor, float[] a, int aAt, float[] b, int bAt, float[] c, int cAt) {
        for (int column = 0; column < size * size; column += size) {
            for (int r = 0; r < size; r++) {
                c[cAt + column + r] += factor * rowTimes(size, a, aAt + r, b, bAt + column);
            }
        }
    }

    @Override
    public void addDots(float[] x, float[] y, float[] z, int from, int to, double[] sums, int at) {
        addDotsOf(x, y, z, from, to, sums, at);
    }

    @Override
    public void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int count) {
        for (int i = 0; i < count; i++) {
            y[yAt + i] += factor * x[xAt + i];
        }
    }

    static void addDotsOf(float[] x, float[] y, float[] z, int from, int to, double[] sums, int at) {
        double withY = 0;
        double withZ = 0;
        for (int i = from; i < to; i++) {
            withY += x[i] * y[i];
            withZ += x[i] * z[i];
        }
        sums[at] += withY;
        sums[at + 1] += withZ;
    }

    private static float rowTimes(int size, float[] block, int rowAt, float[] x, int xAt) {
        float sum = 0;
        for (int c = 0; c < size; c++) {
            sum += block[rowAt + c * size] * x[xAt + c];
        }
        return sum;
    }

    @Override
    public CompactKernels compact() {
        return new PlainCompactKernels();
    }
}
