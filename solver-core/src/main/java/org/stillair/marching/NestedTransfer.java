package org.stillair.marching;

import java.util.Arrays;
import org.stillair.linear.Distribution;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.ControlVolumes;

/** The transfer to and from an agglomerated level, whose volumes are unions of the finer ones. */
final class NestedTransfer implements Transfer {
    /** The ε of the averaging that rounds off the steps between coarse volumes. */
    private static final double SMOOTHING = 0.6;

    private final int size;
    private final int[] parents;
    private final double[] shares;
    private final Averaging averaging;

    NestedTransfer(Distribution fine, ControlVolumes volumes, CoarseLevel coarse) {
        size = fine.size();
        parents = coarse.parents();
        shares = new double[parents.length];
        Arrays.setAll(
                shares,
                volume -> volumes.sizes()[volume] / coarse.part().volumes().sizes()[parents[volume]]);
        averaging = new Averaging(fine, volumes);
    }

    @Override
    public void restrictValues(double[] fine, double[] coarse, int width) {
        gather(true, fine, coarse, width);
    }

    @Override
    public void restrictSums(double[] fine, double[] coarse, int width) {
        gather(false, fine, coarse, width);
    }

    @Override
    public void prolong(double[] coarse, double[] fine) {
        for (int volume = 0; volume < parents.length; volume++) {
            System.arraycopy(coarse, parents[volume] * size, fine, volume * size, size);
        }
        averaging.apply(SMOOTHING, fine);
    }

    private void gather(boolean mean, double[] fine, double[] coarse, int width) {
        Arrays.fill(coarse, 0);
        for (int volume = 0; volume < parents.length; volume++) {
            double weight = mean ? shares[volume] : 1;
            for (int k = 0; k < width; k++) {
                coarse[parents[volume] * width + k] += weight * fine[volume * width + k];
            }
        }
    }
}
