package org.stillair.marching;

/**
 * Carries values between a level and the next coarser one. It reads and writes owned entries, in arrays that have room
 * for their halo and {@code width} values for each volume. Collective.
 */
interface Transfer {
    /** Gives each coarse volume the mean of what it covers. */
    void restrictValues(double[] fine, double[] coarse, int width);

    /** Gives each coarse volume the sum of what it covers. */
    void restrictSums(double[] fine, double[] coarse, int width);

    /** Interpolates a change of state. */
    void prolong(double[] coarse, double[] fine);
}
