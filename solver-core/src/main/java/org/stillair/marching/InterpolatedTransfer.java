package org.stillair.marching;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.stillair.comm.Communicator;
import org.stillair.volumes.CoarseLevel;

/** The transfer to and from a level that is a mesh of its own. Values are interpolated, and sums shared out. */
final class InterpolatedTransfer implements Transfer {
    private final Communicator communicator;
    private final CoarseLevel.Stencils stencils;
    private final BiConsumer<double[], double[]> up;
    private final Map<Integer, BiConsumer<double[], double[]>> valuesByWidth = new HashMap<>();
    private final Map<Integer, BiConsumer<double[], double[]>> sumsByWidth = new HashMap<>();

    /** For states with {@code size} values to a volume. */
    InterpolatedTransfer(Communicator communicator, int size, CoarseLevel.Stencils stencils) {
        this.communicator = communicator;
        this.stencils = stencils;
        up = stencils.up().on(communicator, size);
    }

    @Override
    public void restrictValues(double[] fine, double[] coarse, int width) {
        valuesByWidth
                .computeIfAbsent(width, key -> stencils.down().on(communicator, key))
                .accept(fine, coarse);
    }

    @Override
    public void restrictSums(double[] fine, double[] coarse, int width) {
        sumsByWidth
                .computeIfAbsent(width, key -> stencils.sums().on(communicator, key))
                .accept(fine, coarse);
    }

    @Override
    public void prolong(double[] coarse, double[] fine) {
        up.accept(coarse, fine);
    }
}
