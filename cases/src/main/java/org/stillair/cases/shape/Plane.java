package org.stillair.cases.shape;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.stillair.mesh.Vector3;

/** Geometry in the x-y plane, and the way to and from the types of JTS. */
public final class Plane {
    public static final GeometryFactory SHAPES = new GeometryFactory();

    private Plane() {}

    /** The unit normal on the left of a direction. Curves run with the flow on their left: clockwise round a body. */
    public static Vector3 leftOf(Vector3 direction) {
        return direction.unit().turnedRight().times(-1);
    }

    /** A vector turned anticlockwise, by radians. */
    public static Vector3 turned(Vector3 vector, double angle) {
        return vector.times(Math.cos(angle)).minus(vector.turnedRight().times(Math.sin(angle)));
    }

    /** The angle by which a path through three points turns left at the second. */
    public static double turn(Vector3 before, Vector3 at, Vector3 after) {
        return angle(at.minus(before), after.minus(at));
    }

    /** The angle from one direction to another, anticlockwise. */
    public static double angle(Vector3 from, Vector3 to) {
        return Math.atan2(from.cross(to).z(), from.dot(to));
    }

    public static double distance(Vector3 one, Vector3 other) {
        return one.minus(other).length();
    }

    /** The diameter of the least circle round some points. */
    static double extent(List<Vector3> points) {
        return 2 * new MinimumBoundingCircle(line(points)).getRadius();
    }

    /** A run of points without those that lie within a tolerance of the one before. */
    static List<Vector3> distinct(List<Vector3> points, double tolerance) {
        List<Vector3> kept = new ArrayList<>();
        for (Vector3 point : points) {
            if (kept.isEmpty() || distance(point, round(kept, -1)) > tolerance) {
                kept.add(point);
            }
        }
        return kept;
    }

    /** An item of a closed loop, whose index may lie beyond either end. */
    public static <T> T round(List<T> loop, int index) {
        return loop.get(Math.floorMod(index, loop.size()));
    }

    public static Coordinate coordinate(Vector3 point) {
        return new Coordinate(point.x(), point.y());
    }

    public static Vector3 vector(Coordinate coordinate) {
        return new Vector3(coordinate.x, coordinate.y, 0);
    }

    public static Geometry point(Vector3 point) {
        return SHAPES.createPoint(coordinate(point));
    }

    public static LineString line(List<Vector3> points) {
        return SHAPES.createLineString(points.stream().map(Plane::coordinate).toArray(Coordinate[]::new));
    }

    /** The ring through a loop's points, whose first is not repeated. */
    public static LinearRing ring(List<Vector3> loop) {
        Coordinate[] closed = new Coordinate[loop.size() + 1];
        for (int k = 0; k < closed.length; k++) {
            closed[k] = coordinate(round(loop, k));
        }
        return SHAPES.createLinearRing(closed);
    }

    static Polygon polygon(List<Vector3> loop) {
        return SHAPES.createPolygon(ring(loop));
    }
}
