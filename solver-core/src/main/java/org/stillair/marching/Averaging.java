package org.stillair.marching;

import org.stillair.comm.HaloExchange;
import org.stillair.graph.Graph;
import org.stillair.linear.Distribution;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.ControlVolumes;

/**
 * Implicit averaging over neighbours, x − ε∇²x = b, solved by one symmetric Gauss–Seidel sweep. Each face counts by its
 * area, so that a thin volume is averaged across its layer, where its time step is set, and not along it.
 */
final class Averaging {
    private final Graph graph;
    private final int size;
    private final int owned;
    private final HaloExchange halo;

    /** For each entry of the graph. A volume's add up to two, as on a line, since its CFL number sums over directions too. */
    private final float[] weights;

    private final double[] given;

    Averaging(Distribution system, ControlVolumes volumes) {
        graph = system.graph();
        size = system.size();
        owned = system.owned();
        halo = system.communicator().exchange(system.firstLayer(), size);
        given = new double[system.ownedLength()];
        weights = new float[graph.starts()[owned]];
        for (int volume = 0; volume < owned; volume++) {
            double sum = 0;
            for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
                weights[k] = (float)
                        Vector3.at(volumes.faces().areas(), graph.edges()[k]).length();
                sum += weights[k];
            }
            for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
                weights[k] *= (float) (sum > 0 ? 2 / sum : 0);
            }
        }
    }

    /** The ε that lets a scheme run at this multiple of its own CFL number (Witherden et al., section 3.4.4). */
    static double coefficientFor(double multiple) {
        return Math.max(0, 0.25 * (multiple * multiple - 1));
    }

    /** Averages the owned entries of a vector that has room for its halo. Collective. */
    void apply(double epsilon, double[] values) {
        System.arraycopy(values, 0, given, 0, given.length);
        halo.refresh(values);
        for (int volume = 0; volume < owned; volume++) {
            relax(volume, epsilon, values);
        }
        halo.refresh(values);
        for (int volume = owned - 1; volume >= 0; volume--) {
            relax(volume, epsilon, values);
        }
    }

    private void relax(int volume, double epsilon, double[] values) {
        int first = graph.starts()[volume];
        int end = graph.starts()[volume + 1];
        double share = 1 / (1 + (end > first ? 2 * epsilon : 0));
        for (int value = 0; value < size; value++) {
            double sum = 0;
            for (int k = first; k < end; k++) {
                sum += weights[k] * values[graph.neighbours()[k] * size + value];
            }
            values[volume * size + value] = share * (given[volume * size + value] + epsilon * sum);
        }
    }
}
