package org.stillair.flow.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.Unknowns;
import org.stillair.flow.walls.Impositions;
import org.stillair.physics.turbulence.PointBatch;
import org.stillair.physics.turbulence.Source;
import org.stillair.simd.Kernels;

/** Finds the sources of turbulence in the owned volumes off the walls, a batch at a time. */
public final class Sources {
    private final FlowField field;
    private final Unknowns unknowns;
    private final double[] sizes;
    private final Source source;
    private final List<int[]> groups = new ArrayList<>();
    private final PointBatch batch = new PointBatch();

    Sources(Domain domain, Fluid fluid, FlowField field, Impositions impositions, Kernels kernels) {
        this.field = field;
        unknowns = fluid.unknowns();
        sizes = domain.volumes().sizes();
        source = fluid.turbulence().sources(kernels);
        int[] volumes = IntStream.range(
                        0, unknowns.turbulence() > 0 ? domain.part().owned() : 0)
                .filter(volume -> !impositions.onWall(volume))
                .toArray();
        for (int first = 0; first < volumes.length; first += PointBatch.CAPACITY) {
            groups.add(Arrays.copyOfRange(volumes, first, Math.min(first + PointBatch.CAPACITY, volumes.length)));
        }
    }

    public void subtractFrom(double[] residual) {
        for (int[] volumes : groups) {
            gather(volumes);
            source.find(field.points(), volumes, batch);
            for (int k = 0; k < unknowns.turbulence(); k++) {
                subtract(batch.sources[k], volumes, unknowns.meanFlow() + k, residual);
            }
        }
    }

    private void gather(int[] volumes) {
        for (int p = 0; p < volumes.length; p++) {
            batch.put(p, field.surroundings(volumes[p]));
        }
    }

    private void subtract(double[] sources, int[] volumes, int equation, double[] residual) {
        for (int p = 0; p < volumes.length; p++) {
            residual[volumes[p] * unknowns.count() + equation] -= sizes[volumes[p]] * sources[p];
        }
    }
}
