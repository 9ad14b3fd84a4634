package org.stillair.linear;

/** No preconditioning. */
public final class Identity implements Preconditioner {
    @Override
    public void update(BlockMatrix matrix) {}

    @Override
    public void apply(float[] x, float[] y) {
        System.arraycopy(x, 0, y, 0, x.length);
    }

    @Override
    public boolean varies() {
        return false;
    }
}
