package org.stillair.marching;

import org.stillair.linear.Distribution;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.ControlVolumes;

/**
 * Carries values between a level and the next coarser one. It reads and writes owned entries, in arrays that have room
 * for their halo and {@code width} values for each volume. Collective.
 */
interface Transfer {
    /** The transfer between a coarse level and the one above it, which has this distribution and these volumes. */
    static Transfer to(CoarseLevel coarse, Distribution fine, ControlVolumes volumes) {
        return coarse.stencils().isPresent()
                ? new InterpolatedTransfer(
                        fine.communicator(), fine.size(), coarse.stencils().get())
                : new NestedTransfer(fine, volumes, coarse);
    }

    /** Gives each coarse volume the mean of what it covers. */
    void restrictValues(double[] fine, double[] coarse, int width);

    /** Gives each coarse volume the sum of what it covers. */
    void restrictSums(double[] fine, double[] coarse, int width);

    /** Interpolates a change of state. */
    void prolong(double[] coarse, double[] fine);
}
