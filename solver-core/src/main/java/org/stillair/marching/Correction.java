package org.stillair.marching;

/** How a {@link Level} takes the change that a coarser one has found. It has to suit the level's smoother. */
@FunctionalInterface
interface Correction {
    /** Moves the level by a share of a change, which it spoils. Collective. */
    void take(double share, double[] change);
}
