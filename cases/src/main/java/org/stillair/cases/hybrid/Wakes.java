package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.stillair.cases.shape.Assembly;
import org.stillair.cases.shape.Contour;
import org.stillair.cases.shape.Curve;
import org.stillair.cases.shape.Plane;
import org.stillair.cases.shape.Tail;
import org.stillair.mesh.Vector3;

/** The streamline that leaves each trailing edge, for as far as it keeps clear of the elements and the other wakes. */
final class Wakes {
    /** How far wakes run behind the airfoil, in its lengths. */
    private static final double REACH = 1;

    /** A wake ends where its room falls under this share of its length, since it has merged with its neighbour. */
    private static final double LEAST_ROOM = 0.015;

    /** How far behind a blunt base its wake starts, in thicknesses of the base. */
    private static final double DEAD_WATER = 3;

    /** The most that a wake turns in one step, in radians. */
    private static final double BEND = 0.05;

    private static final int FEWEST_STEPS = 8;

    private final Assembly assembly;
    private final Map<Integer, Curve> paths = new HashMap<>();
    private final Map<Integer, IndexedFacetDistance> lines = new HashMap<>();

    private Wakes(Assembly assembly) {
        this.assembly = assembly;
    }

    /** For inviscid flow. */
    static Wakes none(Assembly assembly) {
        return new Wakes(assembly);
    }

    static Wakes behind(Assembly assembly) {
        Wakes wakes = new Wakes(assembly);
        PanelFlow flow = new PanelFlow(assembly);
        List<Contour> contours = assembly.contours();
        // From the rear, so that an old wake gives way to a fresh one.
        IntStream.range(0, contours.size())
                .boxed()
                .filter(element -> contours.get(element).tail().isPresent())
                .sorted(Comparator.comparingDouble(element ->
                        -contours.get(element).tail().orElseThrow().middle().x()))
                .forEachOrdered(element -> wakes.trace(element, flow));
        return wakes;
    }

    /** An element's wake, unless it has no trailing edge or there is no room behind that. */
    Optional<Curve> of(int element) {
        return Optional.ofNullable(paths.get(element));
    }

    /** The distance from a point to the nearest of the other elements and their wakes. */
    double room(int element, Vector3 point) {
        double room = Double.POSITIVE_INFINITY;
        for (int other = 0; other < assembly.contours().size(); other++) {
            if (other != element) {
                IndexedFacetDistance wake = lines.get(other);
                room = Math.min(room, assembly.distance(other, point));
                room = wake == null ? room : Math.min(room, wake.distance(Plane.point(point)));
            }
        }
        return room;
    }

    private void trace(int element, PanelFlow flow) {
        Contour contour = assembly.contours().get(element);
        Tail tail = contour.tail().orElseThrow();
        double length = DEAD_WATER * contour.base();
        Vector3 heading = tail.direction();
        Vector3 point = tail.middle().plus(heading.times(length));
        double room = room(element, tail.middle()) - length;
        List<Vector3> path = new ArrayList<>();
        while (room > LEAST_ROOM * length) {
            path.add(point);
            if (length > 4 * assembly.length() || point.x() > assembly.rear() + REACH * assembly.length()) {
                break;
            }
            double step = Math.min(0.1 * room, 0.002 * contour.chord() + 0.05 * length);
            Vector3 stream = flow.velocity(point.plus(heading.times(step / 2)));
            double turn = Plane.angle(heading, stream);
            heading = Plane.turned(heading, Math.max(-BEND, Math.min(BEND, turn)));
            point = point.plus(heading.times(step));
            length += step;
            room = room(element, point);
            if (length > 0.05 * contour.chord()) {
                room = Math.min(room, assembly.distance(element, point));
            }
        }
        if (path.size() > FEWEST_STEPS) {
            paths.put(element, new Curve(path));
            lines.put(element, new IndexedFacetDistance(Plane.line(path)));
        }
    }
}
