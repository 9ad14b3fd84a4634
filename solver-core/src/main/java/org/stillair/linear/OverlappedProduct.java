package org.stillair.linear;

import java.util.stream.IntStream;
import org.stillair.comm.HaloExchange;

/** The product with a distributed matrix, which works on the rows that need no halo while the halo is in flight. */
public final class OverlappedProduct {
    private final BlockKernels kernels;
    private final HaloExchange halo;

    /** Where the runs of owned rows begin and end: first one that needs no halo, then one that does, and so on. */
    private final int[] bounds;

    public OverlappedProduct(Distribution system, BlockKernels kernels) {
        this.kernels = kernels;
        halo = system.communicator().exchange(system.firstLayer(), system.size());
        IntStream.Builder changes = IntStream.builder().add(0);
        boolean before = false;
        for (int row = 0; row < system.owned(); row++) {
            if (system.touchesHalo(row) != before) {
                before = !before;
                changes.add(row);
            }
        }
        bounds = changes.add(system.owned()).build().toArray();
    }

    /** Adds {@code a·x} to the owned rows of {@code y}. */
    public void accumulate(BlockMatrix a, float[] x, float[] y) {
        halo.start(x);
        accumulateRuns(0, a, x, y);
        halo.finish(x);
        accumulateRuns(1, a, x, y);
    }

    private void accumulateRuns(int first, BlockMatrix a, float[] x, float[] y) {
        for (int run = first; run + 1 < bounds.length; run += 2) {
            kernels.accumulate(a, bounds[run], bounds[run + 1], x, y);
        }
    }
}
