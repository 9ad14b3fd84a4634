package org.stillair.cases.cut;

import org.locationtech.jts.geom.Envelope;
import org.stillair.mesh.Vector3;

/**
 * Whole-number coordinates over the quadtree's root. Which side of a grid line a point lies on is then never in doubt,
 * and an outline that follows a line or meets a corner but for round-off does so exactly.
 */
final class Lattice {
    /** The root's width. */
    static final long WIDTH = 1L << 56;

    /** The width of the smallest cell that there can be. */
    static final long FINEST = 1L << 24;

    /** A coordinate this near a possible grid line is on it: some hundred times the round-off of the root's width. */
    private static final long ATTRACTION = 1L << 12;

    private final double unit;

    /** One point, in the plane and on the lattice. */
    private final Vector3 anchor;

    private final Spot origin;

    /** A root that covers some bounds, such that cells of the given width have a corner at the plane's origin. */
    Lattice(Envelope bounds, double spacing) {
        double extent = Math.max(bounds.getWidth(), bounds.getHeight());
        double half = Math.scalb(spacing, Math.getExponent(extent / spacing) + 1);
        unit = 2 * half / WIDTH;
        Vector3 corner = new Vector3(Math.floor(bounds.getMinX() / half), Math.floor(bounds.getMinY() / half), 0);
        // Measuring from the plane's origin, where the root holds it, keeps the digits of small coordinates.
        Vector3 halves = new Vector3(corner.x() < 0 ? 1 : 0, corner.y() < 0 ? 1 : 0, 0);
        anchor = corner.plus(halves).times(half);
        origin = new Spot(corner.x() < 0 ? WIDTH / 2 : 0, corner.y() < 0 ? WIDTH / 2 : 0);
    }

    /** Draws a coordinate to a grid line near it. This keeps coordinates in order, though it may make two the same. */
    static long attracted(long coordinate) {
        long line = (coordinate + FINEST / 2) & -FINEST;
        return Math.abs(coordinate - line) <= ATTRACTION ? line : coordinate;
    }

    /** The length of one step. */
    double unit() {
        return unit;
    }

    Spot nearest(Vector3 point) {
        Vector3 offset = point.minus(anchor);
        return new Spot(
                attracted(origin.x() + Math.round(offset.x() / unit)),
                attracted(origin.y() + Math.round(offset.y() / unit)));
    }

    Vector3 point(Spot spot) {
        return anchor.plus(between(origin, spot));
    }

    Vector3 between(Spot from, Spot to) {
        return new Vector3((to.x() - from.x()) * unit, (to.y() - from.y()) * unit, 0);
    }

    /** An edge's area vector, which points to its right. */
    Vector3 area(Edge edge) {
        return between(edge.from(), edge.to()).turnedRight();
    }
}
