package org.stillair.linear;

/**
 * No preconditioning beyond a scale for each equation, the largest entry of its row in the diagonal block. Without one
 * the sizes of the volumes alone would spread the eigenvalues over many decades, however short the time step.
 */
public final class Equilibration implements Preconditioner {
    private final float[] scales;

    public Equilibration(Distribution system) {
        scales = new float[system.ownedLength()];
    }

    @Override
    public void update(BlockMatrix matrix) {
        int size = matrix.size();
        for (int i = 0; i < scales.length; i++) {
            int row = matrix.rowOffset(i / size) + i % size;
            float largest = 0;
            for (int column = 0; column < size; column++) {
                largest = Math.max(largest, Math.abs(matrix.values()[row + column * size]));
            }
            scales[i] = largest > 0 ? 1 / largest : 1;
        }
    }

    @Override
    public void apply(float[] x, float[] y) {
        for (int i = 0; i < scales.length; i++) {
            y[i] = scales[i] * x[i];
        }
    }

    @Override
    public boolean varies() {
        return false;
    }
}
