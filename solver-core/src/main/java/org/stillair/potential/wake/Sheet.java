package org.stillair.potential.wake;

import static org.stillair.physics.Vectors.dot;
import static org.stillair.physics.Vectors.length;
import static org.stillair.physics.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.physics.Vectors;

/**
 * The surface that one trailing edge sweeps out along x. It does not turn with the stream, so one serves a whole polar:
 * in a plane its place has no effect at all, and in space little.
 */
final class Sheet {
    /**
     * A point's place over the sheet.
     *
     * @param height above the sheet, towards its stations' upper side
     * @param behind whether it is over the sheet itself, not ahead of the trailing edge or beside it
     * @param from the station on one side
     * @param to that on the other, whose share of the circulation here is {@code share}
     */
    record Place(double height, boolean behind, int from, int to, double share) {}

    /** The part behind the edge between two stations; in a plane, behind the only one. */
    private record Strip(int from, int to, double[] start, double[] span, double[] normal) {
        double width() {
            return Math.hypot(span[1], span[2]);
        }

        /** Zero behind the first station and one behind the second. */
        double share(double[] point) {
            double along = (point[1] - start[1]) * span[1] + (point[2] - start[2]) * span[2];
            return from == to ? 0 : along / (span[1] * span[1] + span[2] * span[2]);
        }

        double squaredDistance(double[] point) {
            double share = Math.max(0, Math.min(1, share(point)));
            double y = point[1] - start[1] - share * span[1];
            double z = point[2] - start[2] - share * span[2];
            return y * y + z * z;
        }
    }

    private final List<Station> stations;
    private final List<Strip> strips = new ArrayList<>();

    /** For each station, how far the sheet goes on sideways if it ends there. */
    private final double[] overhang;

    private final boolean[] tip;
    private final double[] lowest = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final double[] highest = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};

    /**
     * Joins stations that all face the same way.
     *
     * @param links pairs of neighbours, by their places in the list
     * @param center the middle of the whole aircraft, which the sheet goes on to from a wing's root
     */
    Sheet(List<Station> stations, List<int[]> links, double[] center) {
        this.stations = stations;
        overhang = new double[stations.size()];
        Arrays.fill(overhang, Double.POSITIVE_INFINITY);
        tip = new boolean[stations.size()];
        links.forEach(link -> strips.add(strip(link[0], link[1])));
        if (links.isEmpty()) {
            strips.add(new Strip(0, 0, stations.get(0).root(), new double[3], new double[] {0, 1, 0}));
        }
        stations.forEach(station -> include(station.root()));
        int[] degrees = new int[stations.size()];
        links.stream().flatMapToInt(Arrays::stream).forEach(station -> degrees[station]++);
        for (Strip strip : strips) {
            if (degrees[strip.from] == 1) {
                end(strip.from, strip, -1, center);
            }
            if (degrees[strip.to] == 1) {
                end(strip.to, strip, 1, center);
            }
        }
    }

    private Strip strip(int from, int to) {
        double[] start = stations.get(from).root();
        double[] span = plus(stations.get(to).root(), -1, start);
        double[] normal = {0, -span[2], span[1]};
        double sign = Math.signum(dot(normal, stations.get(from).up()));
        return new Strip(from, to, start, span, Vectors.scaled(sign / length(normal), normal));
    }

    /** A sheet that stopped at a fuselage's side would shed a vortex there, as it does at a tip. */
    private void end(int station, Strip strip, int sign, double[] center) {
        double[] outwards = Vectors.scaled(sign / strip.width(), new double[] {0, strip.span[1], strip.span[2]});
        double[] root = stations.get(station).root();
        tip[station] = dot(stations.get(station).first().barrier(), outwards) < 0.5;
        overhang[station] = tip[station] ? 0 : Math.max(strip.width(), dot(outwards, plus(center, -1, root)));
        include(plus(root, overhang[station], outwards));
    }

    private void include(double[] point) {
        Arrays.setAll(lowest, d -> Math.min(lowest[d], point[d]));
        Arrays.setAll(highest, d -> Math.max(highest[d], point[d]));
    }

    List<Station> stations() {
        return stations;
    }

    /** Whether the edge ends in the flow at a station, which then has no circulation. */
    boolean isTip(int station) {
        return tip[station];
    }

    /** The least x of the trailing edge. */
    double front() {
        return lowest[0];
    }

    /** A quick test that most edges of a mesh fail. */
    boolean mayCut(double[] centers, int one, int other, double margin) {
        for (int d = 0; d < 3; d++) {
            double a = centers[3 * one + d];
            double b = centers[3 * other + d];
            if (Math.max(a, b) < lowest[d] - margin || (d > 0 && Math.min(a, b) > highest[d] + margin)) {
                return false;
            }
        }
        return true;
    }

    Place place(double[] point) {
        Strip nearest = strips.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Strip strip : strips) {
            double distance = strip.squaredDistance(point);
            if (distance < least) {
                least = distance;
                nearest = strip;
            }
        }
        double along = nearest.share(point);
        double share = Math.max(0, Math.min(1, along));
        boolean beside = Math.abs(along - share) * nearest.width() > overhang[along < 0 ? nearest.from : nearest.to];
        boolean behind = point[0] >= nearest.start[0] + share * nearest.span[0] && !beside;
        return new Place(dot(nearest.normal, plus(point, -1, nearest.start)), behind, nearest.from, nearest.to, share);
    }
}
