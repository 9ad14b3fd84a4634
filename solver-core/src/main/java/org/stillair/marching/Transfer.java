package org.stillair.marching;

/**
 * Carries values between a level and the next coarser one, whose volumes have only the leading values of the finer
 * ones. It reads and writes owned entries, in arrays that have room for their halo. Collective.
 */
interface Transfer {
    /** Gives each coarse volume the mean of what it covers. */
    void restrictValues(double[] fine, int fineWidth, double[] coarse, int width);

    /** Gives each coarse volume the sum of what it covers. */
    void restrictSums(double[] fine, int fineWidth, double[] coarse, int width);

    /** Interpolates, and sets the values that the coarse level lacks to zero. */
    void prolong(double[] coarse, int width, double[] fine, int fineWidth);
}
