package org.stillair.linear;

/** Inverts one small block by Gauss–Jordan elimination with pivoting, in double precision and without allocating. */
public final class BlockInverse {
    private final int size;
    private final double[][] rows;
    private final int[] swaps;

    public BlockInverse(int size) {
        this.size = size;
        rows = new double[size][size];
        swaps = new int[size];
    }

    /** A singular block gives entries that are not finite, which the Krylov solver reports as a failure. */
    public void invert(float[] from, int fromAt, float[] to, int toAt) {
        // The inverse of the transpose is the transpose of the inverse, so columns may be taken for rows.
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = from[fromAt + i * size + j];
            }
        }
        for (int k = 0; k < size; k++) {
            choosePivot(k);
            eliminate(k);
        }
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            for (int k = size - 1; k >= 0; k--) {
                double value = row[k];
                row[k] = row[swaps[k]];
                row[swaps[k]] = value;
            }
            for (int j = 0; j < size; j++) {
                to[toAt + i * size + j] = (float) row[j];
            }
        }
    }

    private void choosePivot(int k) {
        int best = k;
        for (int i = k + 1; i < size; i++) {
            if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
                best = i;
            }
        }
        double[] row = rows[best];
        rows[best] = rows[k];
        rows[k] = row;
        swaps[k] = best;
    }

    private void eliminate(int k) {
        double[] pivotRow = rows[k];
        double reciprocal = 1 / pivotRow[k];
        pivotRow[k] = 1;
        for (int j = 0; j < size; j++) {
            pivotRow[j] *= reciprocal;
        }
        for (int i = 0; i < size; i++) {
            if (i != k) {
                double[] row = rows[i];
                double factor = row[k];
                row[k] = 0;
                for (int j = 0; j < size; j++) {
                    row[j] -= factor * pivotRow[j];
                }
            }
        }
    }
}
