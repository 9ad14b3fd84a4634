package org.stillair.linear;

/** A matrix or its approximate inverse, known only by what it does to a vector. */
@FunctionalInterface
public interface LinearOperator {
    /** Sets the owned entries of {@code y} from those of {@code x}. It may overwrite the halo entries of both. */
    void apply(float[] x, float[] y);

    /** Whether it may be another map at each use, as an inner Krylov solve is. */
    default boolean varies() {
        return true;
    }
}
