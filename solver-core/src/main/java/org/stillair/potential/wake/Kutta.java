package org.stillair.potential.wake;

import static org.stillair.physics.Vectors.dot;
import static org.stillair.physics.Vectors.length;
import static org.stillair.physics.Vectors.plus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.stillair.physics.Vectors;
import org.stillair.potential.terrain.Terrain;

/**
 * One rank's part of the Kutta condition at a station: the circulation as a sum of weights times potentials.
 *
 * @param station the place of that circulation among all
 * @param lever what the free stream's velocity is multiplied by, to add its own potential's part
 */
record Kutta(int station, int[] volumes, double[] weights, double[] lever) {
    /** A wall is one of a trailing edge's two sides if its normal is within this cosine of theirs. */
    private static final double FLANK = 0.6;

    /**
     * At a sharp edge, the circulation is the jump with which the potential on the two sides best fits one velocity that
     * leaves along the bisector. In a plane, that makes the speeds on the last two edges equal.
     */
    static Kutta sharp(Terrain terrain, int volume, Station station, int place) {
        int[] others = terrain.neighbours(volume)
                .filter(other -> flank(terrain, volume, other, station) != 0 || onEdge(terrain, other))
                .toArray();
        double[] aft = station.first().aft();
        double[] along = Vectors.cross(station.up(), aft);
        double shortest = Arrays.stream(others)
                .mapToDouble(other -> length(terrain.edge(volume, other)))
                .min()
                .orElseThrow();
        DMatrixRMaj fit = new DMatrixRMaj(others.length, 3);
        for (int row = 0; row < others.length; row++) {
            double[] edge = terrain.edge(volume, others[row]);
            fit.set(row, 0, dot(edge, aft) / length(edge));
            fit.set(row, 1, dot(edge, along) / length(edge));
            fit.set(row, 2, 0.5 * flank(terrain, volume, others[row], station) * shortest / length(edge));
        }
        DMatrixRMaj inverse = new DMatrixRMaj(3, others.length);
        CommonOps_DDRM.pinv(fit, inverse);
        double[] weights = new double[others.length + 1];
        double[] lever = new double[3];
        for (int row = 0; row < others.length; row++) {
            double[] edge = terrain.edge(volume, others[row]);
            weights[row] = inverse.get(2, row) * shortest / length(edge);
            weights[others.length] -= weights[row];
            lever = plus(lever, weights[row], edge);
        }
        int[] volumes =
                IntStream.concat(Arrays.stream(others), IntStream.of(volume)).toArray();
        return new Kutta(place, volumes, weights, lever);
    }

    /** At a base, no flow runs from one corner to the other, but for the stream's own where the base is slanted. */
    static Kutta blunt(int volume, boolean first, Station station, int place) {
        double sign = Math.signum(dot(station.base(), station.up()));
        double[] across =
                Terrain.unit(plus(station.first().across(), -1, station.second().across()));
        double[] lever = Vectors.scaled(first ? sign * dot(station.base(), across) : 0, across);
        return new Kutta(place, new int[] {volume}, new double[] {first ? sign : -sign}, lever);
    }

    /** One if a sharp edge's neighbour is on its upper wall, minus one if on its lower, and else zero. */
    static int flank(Terrain terrain, int volume, int other, Station station) {
        if (onEdge(terrain, other)
                || dot(terrain.edge(volume, other), station.first().aft()) > 0) {
            return 0;
        }
        return Arrays.stream(terrain.sides(other))
                .mapToDouble(side -> -dot(side, station.up()))
                .filter(cosine -> Math.abs(cosine) > FLANK)
                .mapToInt(cosine -> cosine > 0 ? 1 : -1)
                .findFirst()
                .orElse(0);
    }

    static boolean onEdge(Terrain terrain, int volume) {
        return Corner.bisectingNormal(terrain.sides(volume)).isPresent();
    }

    double circulation(double[] potential, double[] stream) {
        return dot(lever, stream) + ofDisturbance(potential);
    }

    double ofDisturbance(double[] potential) {
        double sum = 0;
        for (int k = 0; k < volumes.length; k++) {
            sum += weights[k] * potential[volumes[k]];
        }
        return sum;
    }
}
