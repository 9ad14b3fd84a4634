package org.stillair.potential.wake;

import static org.stillair.physics.Vectors.dot;
import static org.stillair.physics.Vectors.length;
import static org.stillair.physics.Vectors.plus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stillair.physics.Vectors;

/**
 * A place on a trailing edge that has a circulation of its own.
 *
 * @param first the node of a sharp edge, or one corner of a base
 * @param second the same node, or the opposite corner
 * @param up the unit vector to the side that a positive circulation gives the higher potential
 */
record Station(Corner first, Corner second, double[] up) {
    /** A base thicker than this share of the body's length is a bluff body's, whose flow has no Kutta condition. */
    private static final double THICKEST = 0.05;

    /** No side of a base is likely to be square to this direction, which therefore tells the two apart. */
    private static final double[] OBLIQUE = {0, 0.6, 0.8};

    static List<Station> among(List<Corner> corners, double bodyLength) {
        List<Station> stations = new ArrayList<>();
        for (Corner corner : corners) {
            if (corner.sharp()) {
                stations.add(new Station(corner, corner, corner.across()));
            } else if (dot(corner.across(), OBLIQUE) > 0) {
                corners.stream()
                        .filter(other -> !other.sharp() && dot(other.across(), corner.across()) < Corner.OPPOSED)
                        .map(other -> new Station(corner, other, corner.across()))
                        .filter(pair -> dot(pair.base(), pair.up) > 0 && length(pair.base()) < THICKEST * bodyLength)
                        .min(Comparator.comparingDouble(pair -> length(pair.base())))
                        .ifPresent(stations::add);
            }
        }
        return stations;
    }

    /** From the second corner to the first. */
    double[] base() {
        return plus(first.position(), -1, second.position());
    }

    /** Where the sheet begins: on a sharp edge, or just inside the middle of a base. */
    double[] root() {
        double[] root = plus(second.position(), 0.5, base());
        root[0] -= 0.25 * length(base());
        return root;
    }

    Station facing(double[] direction) {
        return dot(up, direction) < 0 ? new Station(first, second, Vectors.scaled(-1, up)) : this;
    }
}
