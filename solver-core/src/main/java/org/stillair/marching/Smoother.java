package org.stillair.marching;

/** A method of taking steps in pseudo-time on one {@link Level}. */
interface Smoother {
    /** Builds anew, at the level's state, whatever the steps lag. It comes before the first step. */
    void refresh(double cfl);

    void step();

    /** Improves a first guess by cheaper means than steps, if there are any. */
    default void start(double cfl) {}
}
