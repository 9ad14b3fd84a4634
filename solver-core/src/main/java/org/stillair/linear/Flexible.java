package org.stillair.linear;

/**
 * A preconditioner whose every result the Krylov solver keeps. The factors of an ill-conditioned matrix magnify
 * round-off so far that they cannot pass for one linear map.
 */
public record Flexible(Preconditioner inner) implements Preconditioner {

    @Override
    public void update(BlockMatrix matrix) {
        inner.update(matrix);
    }

    @Override
    public void apply(float[] x, float[] y) {
        inner.apply(x, y);
    }
}
