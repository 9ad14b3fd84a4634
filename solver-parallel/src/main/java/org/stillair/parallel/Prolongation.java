package org.stillair.parallel;

import java.util.Arrays;
import org.stillair.comm.Communicator;
import org.stillair.comm.HaloExchange;
import org.stillair.graph.Graph;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * Carries values from a coarse level to the next finer one. Each volume takes its parent's, and then averages them with
 * its neighbours' once for each dimension, which on a regular grid is close to linear interpolation. No weight is
 * negative, so a physical state stays physical.
 */
final class Prolongation {
    private final Subdomain fine;
    private final int[] parents;
    private final int width;
    private final Graph graph;
    private final HaloExchange halo;
    private final int[] boundaryFaces;

    /** Prepares for arrays of {@code width} values a volume; {@code parents} are those of the owned fine volumes. */
    Prolongation(Subdomain fine, int[] parents, int width, Communicator communicator) {
        this.fine = fine;
        this.parents = parents;
        this.width = width;
        ControlVolumes volumes = fine.volumes();
        graph = volumes.graph();
        halo = communicator.exchange(fine.halo(), width);
        boundaryFaces = new int[volumes.count()];
        for (ControlVolumes.Patch patch : volumes.patches()) {
            Arrays.stream(patch.volumes()).forEach(volume -> boundaryFaces[volume]++);
        }
    }

    /** The owned fine volumes' values, from the owned coarse ones'. Collective. */
    double[] apply(double[] coarse) {
        double[] owned = new double[width * fine.owned()];
        Arrays.setAll(owned, at -> coarse[width * parents[at / width] + at % width]);
        for (int sweep = 0; sweep < fine.volumes().dimension(); sweep++) {
            double[] local = Arrays.copyOf(owned, width * graph.size());
            halo.refresh(local);
            Arrays.setAll(owned, at -> smoothed(local, at / width, at % width));
        }
        return owned;
    }

    /** A volume on a boundary ignores those further in, which would wear away a wall's values. */
    private double smoothed(double[] values, int volume, int value) {
        double own = values[width * volume + value];
        double change = 0;
        int count = 0;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            int neighbour = graph.neighbours()[k];
            if (boundaryFaces[neighbour] >= boundaryFaces[volume]) {
                change += values[width * neighbour + value] - own;
            }
            count++;
        }
        return own + 0.5 * change / count;
    }
}
