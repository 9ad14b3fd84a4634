package org.stillair.volumes;

import java.util.Comparator;
import java.util.stream.Stream;
import org.stillair.mesh.Vector3;

/** A flat triangle of a wall. With its last two corners the same, it is a segment of a 2D wall. */
record Facet(Vector3 a, Vector3 b, Vector3 c) {
    double low(Vector3 direction) {
        return Math.min(a.dot(direction), Math.min(b.dot(direction), c.dot(direction)));
    }

    double high(Vector3 direction) {
        return Math.max(a.dot(direction), Math.max(b.dot(direction), c.dot(direction)));
    }

    /** Where the facet lies along a direction, for sorting. */
    double place(Vector3 direction) {
        return a.dot(direction) + b.dot(direction) + c.dot(direction);
    }

    Vector3 longestEdge() {
        return Stream.of(b.minus(a), c.minus(b), a.minus(c))
                .max(Comparator.comparingDouble(edge -> edge.dot(edge)))
                .orElseThrow();
    }

    /** The squared distance from a point, or any value of at least {@code limit} if it is no less than that. */
    double squaredDistance(Vector3 point, double limit) {
        Vector3 normal = b.minus(a).cross(c.minus(a));
        double squaredNormal = normal.dot(normal);
        if (squaredNormal == 0) {
            return Math.min(toEdge(point, a, b), toEdge(point, a, c));
        }
        double height = point.minus(a).dot(normal);
        double toPlane = height * height / squaredNormal;
        if (toPlane >= limit) {
            return toPlane;
        }
        double toOutline = Math.min(
                beyondEdge(point, a, b, normal),
                Math.min(beyondEdge(point, b, c, normal), beyondEdge(point, c, a, normal)));
        return toOutline == Double.POSITIVE_INFINITY ? toPlane : toOutline;
    }

    /** The squared distance to an edge that the point lies outside of; infinite on the triangle's side of it. */
    private static double beyondEdge(Vector3 point, Vector3 from, Vector3 to, Vector3 normal) {
        boolean outside = to.minus(from).cross(normal).dot(point.minus(from)) > 0;
        return outside ? toEdge(point, from, to) : Double.POSITIVE_INFINITY;
    }

    private static double toEdge(Vector3 point, Vector3 from, Vector3 to) {
        Vector3 along = to.minus(from);
        Vector3 offset = point.minus(from);
        double projection = offset.dot(along);
        double fraction = projection <= 0 ? 0 : Math.min(1, projection / along.dot(along));
        Vector3 gap = offset.minus(along.times(fraction));
        return gap.dot(gap);
    }
}
