package org.stillair.parallel.coupled;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.stillair.graph.Graph;
import org.stillair.potential.Velocities;
import org.stillair.potential.terrain.Terrain;

/** Finds what lies downstream of some volumes, by letting the flow carry a dye out of them. */
final class Plume {
    /** The share of dyed air at which a volume counts as downstream. Upwinding spreads a little of it everywhere. */
    private static final double TINTED = 0.1;

    private static final double SETTLED = 1e-7;

    /** Only an eddy takes this many sweeps, and by then the dye has long reached the outflow. */
    private static final int MOST_SWEEPS = 200;

    private Plume() {}

    /** The sources with all that is downstream of them. Collective. */
    static BitSet of(Velocities field, BitSet sources) {
        Terrain terrain = field.terrain();
        double[] downstream = field.downstream();
        int[] order = IntStream.range(0, terrain.part().owned())
                .filter(volume -> !sources.get(volume))
                .boxed()
                .sorted(Comparator.comparingDouble(volume -> downstream[volume]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] flows = flows(field);
        double[] dye = new double[terrain.count()];
        sources.stream().forEach(volume -> dye[volume] = 1);
        double change = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
            change = 0;
            for (int volume : order) {
                double arriving = arriving(terrain.graph(), volume, flows, dye);
                change = Math.max(change, arriving - dye[volume]);
                dye[volume] = arriving;
            }
            terrain.refresh(dye);
            change = terrain.ranks().max(change);
        }
        BitSet plume = new BitSet();
        IntStream.range(0, dye.length).filter(volume -> dye[volume] > TINTED).forEach(plume::set);
        return plume;
    }

    /** Twice the volume that flows through each face of an owned volume. */
    private static double[] flows(Velocities field) {
        var faces = field.terrain().volumes().faces();
        double[] velocities = field.values();
        double[] flows = new double[faces.count()];
        for (int at = 0; at < 3 * flows.length; at++) {
            int face = at / 3;
            int d = at % 3;
            flows[face] += faces.areas()[at]
                    * (velocities[3 * faces.left()[face] + d] + velocities[3 * faces.right()[face] + d]);
        }
        return flows;
    }

    /** The mean of the dye that flows into a volume. What enters from outside the mesh has none. */
    private static double arriving(Graph graph, int volume, double[] flows, double[] dye) {
        double entering = 0;
        double leaving = 0;
        double dyed = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            int other = graph.neighbours()[k];
            double inflow = (volume < other ? -1 : 1) * flows[graph.edges()[k]];
            entering += Math.max(0, inflow);
            leaving += Math.max(0, -inflow);
            dyed += Math.max(0, inflow) * dye[other];
        }
        return dyed > 0 ? dyed / (entering > 0.5 * leaving ? entering : leaving) : 0;
    }
}
