package org.stillair.volumes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.stillair.mesh.Vector3;

/**
 * Finds the nearest of many facets without visiting most of them. Each branch of the tree halves its facets in the
 * direction in which they spread most; branch {@code n} has the children {@code 2n} and {@code 2n + 1}.
 */
final class FacetTree {
    static final Predicate<Facet> ANY = facet -> true;

    private static final int LEAF_SIZE = 4;

    private final Facet[] facets;

    private final OrientedBox[] boxes;

    private Predicate<Facet> wanted = ANY;
    private Facet nearest;
    private double squaredDistance;

    FacetTree(List<Facet> unordered) {
        facets = unordered.toArray(Facet[]::new);
        nearest = facets[0];
        boxes = new OrientedBox[4 * Integer.highestOneBit(facets.length / LEAF_SIZE + 1)];
        build(1, 0, facets.length);
    }

    /** The nearest facet among those that pass a test, or any facet if none does. */
    Facet nearestTo(Vector3 point, Predicate<Facet> test) {
        wanted = test;
        squaredDistance = test.test(nearest)
                ? nearest.squaredDistance(point, Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
        search(point, 1, 0, facets.length);
        wanted = ANY;
        return nearest;
    }

    double distanceFrom(Vector3 point) {
        // Successive points tend to be neighbours, so the last answer rules out most of the tree at once.
        squaredDistance = nearest.squaredDistance(point, Double.POSITIVE_INFINITY);
        search(point, 1, 0, facets.length);
        return Math.sqrt(squaredDistance);
    }

    private void build(int branch, int from, int to) {
        List<Facet> members = Arrays.asList(facets).subList(from, to);
        boxes[branch] = new OrientedBox(members);
        if (to - from > LEAF_SIZE) {
            Vector3 direction = boxes[branch].spread(members);
            Arrays.sort(facets, from, to, Comparator.comparingDouble(facet -> facet.place(direction)));
            int middle = (from + to) >>> 1;
            build(2 * branch, from, middle);
            build(2 * branch + 1, middle, to);
        }
    }

    private void search(Vector3 point, int branch, int from, int to) {
        if (to - from <= LEAF_SIZE) {
            for (int at = from; at < to; at++) {
                double candidate = facets[at].squaredDistance(point, squaredDistance);
                if (candidate < squaredDistance && wanted.test(facets[at])) {
                    squaredDistance = candidate;
                    nearest = facets[at];
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double toFirst = boxes[2 * branch].squaredDistance(point);
        double toSecond = boxes[2 * branch + 1].squaredDistance(point);
        if (toFirst <= toSecond && toFirst < squaredDistance) {
            search(point, 2 * branch, from, middle);
        }
        if (toSecond < squaredDistance) {
            search(point, 2 * branch + 1, middle, to);
        }
        if (toFirst > toSecond && toFirst < squaredDistance) {
            search(point, 2 * branch, from, middle);
        }
    }
}
