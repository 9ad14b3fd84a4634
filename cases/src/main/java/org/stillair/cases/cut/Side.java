package org.stillair.cases.cut;

import org.stillair.cases.shape.Plane;
import org.stillair.mesh.Vector3;

/** A straight side of a region, which has the fluid on its left, and the point that the next side runs to. */
record Side(Vector3 from, Vector3 to, Vector3 beyond, int boundary) {
    /** An outline that turns by more than this has a corner. The figure is not one that regular polygons have. */
    static final double CORNER = Math.toRadians(31);

    Vector3 along() {
        return to.minus(from);
    }

    /** The angle through which the outline turns at this side's end: negative round a convex body. */
    double turn() {
        return angleTo(beyond.minus(to));
    }

    double angleTo(Vector3 direction) {
        return Plane.angle(along(), direction);
    }

    /** Whether the side ends in a corner that juts into the fluid, as a trailing edge does. */
    boolean juts() {
        return turn() < -CORNER;
    }

    /** The direction in which the corner at the side's end points. */
    Vector3 bisector() {
        return along().unit().minus(beyond.minus(to).unit()).unit();
    }
}
