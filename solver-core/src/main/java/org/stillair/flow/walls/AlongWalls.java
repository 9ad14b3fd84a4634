package org.stillair.flow.walls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stillair.comm.Communicator;
import org.stillair.comm.HaloExchange;
import org.stillair.flow.field.Domain;
import org.stillair.graph.Graph;
import org.stillair.physics.Vectors;
import org.stillair.volumes.ControlVolumes;

/**
 * Smooths values along the walls of cut cells. Gradients there wiggle with the staircase of the cut, and a wiggle of a
 * thousandth in the pressure coefficient over one cell is a force as large as the wall's stress.
 */
final class AlongWalls {
    /** Each has one exchange, whose two layers of halo serve two sweeps. */
    private static final int ROUNDS = 3;

    private final Graph graph;
    private final HaloExchange halo;
    private final int width;

    /** The length of wall that each volume has. */
    private final double[] lengths;

    private final int[] complete;
    private final double[] values;
    private final double[] between;

    /** Serves {@code width} values for each volume. */
    AlongWalls(Domain domain, int width, Communicator communicator) {
        this.width = width;
        graph = domain.graph();
        halo = communicator.exchange(domain.part().halo(), width);
        lengths = new double[domain.volumes().count()];
        for (int wall : domain.walls()) {
            ControlVolumes.Patch patch = domain.volumes().patches().get(wall);
            for (int face = 0; face < patch.count(); face++) {
                lengths[patch.volumes()[face]] += Vectors.length(Vectors.at(patch.areas(), 3 * face));
            }
        }
        complete = IntStream.range(0, domain.part().complete())
                .filter(volume -> lengths[volume] > 0)
                .toArray();
        values = new double[width * lengths.length];
        between = new double[values.length];
    }

    void clear() {
        for (int volume : complete) {
            Arrays.fill(values, width * volume, width * (volume + 1), 0);
        }
    }

    /** Counts an owned face's value towards its volume's. */
    void add(RubbingFace face, int k, double value) {
        values[width * face.volume() + k] += value * face.area() / lengths[face.volume()];
    }

    /** Collective. */
    void smooth() {
        for (int round = 0; round < ROUNDS; round++) {
            halo.refresh(values);
            sweep(values, between);
            sweep(between, values);
        }
    }

    double get(RubbingFace face, int k) {
        return values[width * face.volume() + k];
    }

    private void sweep(double[] from, double[] to) {
        for (int volume : complete) {
            for (int k = 0; k < width; k++) {
                double length = lengths[volume];
                double sum = length * from[width * volume + k];
                for (int at = graph.starts()[volume]; at < graph.starts()[volume + 1]; at++) {
                    int other = graph.neighbours()[at];
                    length += lengths[other];
                    sum += lengths[other] * from[width * other + k];
                }
                to[width * volume + k] = sum / length;
            }
        }
    }
}
