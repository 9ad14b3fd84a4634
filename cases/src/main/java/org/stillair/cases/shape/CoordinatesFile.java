package org.stillair.cases.shape;

import static org.stillair.cases.shape.Surfaces.last;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/**
 * Sorts a file's points into two surfaces. They may run once round the section, either way, from the trailing edge
 * (Selig) or from the nose; or along one surface and then along the other in the same direction (Lednicer).
 */
final class CoordinatesFile {
    private static final Comparator<Vector3> BY_X = Comparator.comparingDouble(Vector3::x);

    /** How near to each end of the chord a surface must come. */
    private static final double REACH = 0.01;

    private static final double SAME_POINT = 1e-9;

    private CoordinatesFile() {}

    static Surfaces read(Path file) {
        List<Vector3> loop = Plane.distinct(asSelig(toUnitChord(CoordinateRows.read(file), file)), SAME_POINT);
        int nose = loop.indexOf(Collections.min(loop, BY_X));
        List<Vector3> first = withoutBase(reversed(loop.subList(0, nose + 1)));
        List<Vector3> second = withoutBase(loop.subList(nose, loop.size()));
        double shorter = Math.min(last(first).x(), last(second).x());
        if (shorter < 1 - REACH) {
            String cause = shorter < REACH
                    ? "the file holds only one surface; list the upper and the lower"
                    : "one surface stops at " + Math.round(100 * shorter) + "% of the chord; is the file truncated?";
            throw new InputException(file.toString(), cause);
        }
        return areaBelow(first) > areaBelow(second) ? new Surfaces(first, second) : new Surfaces(second, first);
    }

    /** The points in order round an element, which keeps its coordinates and may lie at any angle. */
    static List<Vector3> loop(Path file) {
        List<Vector3> points = CoordinateRows.read(file);
        double chord = Plane.extent(points);
        if (!(chord > 0 && chord < 1e100)) {
            throw new InputException(file.toString(), "the points do not outline a section");
        }
        double leap = 0.9 * chord;
        double opening = Plane.distance(points.get(0), last(points));
        for (int k = 1; k < points.size() && opening > leap; k++) {
            if (Plane.distance(points.get(k), points.get(k - 1)) > leap) {
                List<Vector3> loop = reversed(points.subList(0, k));
                loop.addAll(points.subList(k, points.size()));
                return loop;
            }
        }
        if (opening > Tail.WIDEST_BASE * chord && opening > 2 * longestStep(points)) {
            throw new InputException(
                    file.toString(),
                    "the curve ends at " + last(points).format(2) + ", far from its start at "
                            + points.get(0).format(2) + "; is the file truncated, or does it hold only one surface?");
        }
        return points;
    }

    private static double longestStep(List<Vector3> points) {
        return IntStream.range(1, points.size())
                .mapToDouble(k -> Plane.distance(points.get(k), points.get(k - 1)))
                .max()
                .orElseThrow();
    }

    /** Scales the points and moves them along x, but never turns them: the angle of attack counts from their x axis. */
    private static List<Vector3> toUnitChord(List<Vector3> points, Path file) {
        double nose = Collections.min(points, BY_X).x();
        double chord = Collections.max(points, BY_X).x() - nose;
        if (!(chord > 0 && Double.isFinite(chord))
                || points.stream()
                        .anyMatch(point -> !(Math.abs(point.y() - points.get(0).y()) <= chord))) {
            throw new InputException(
                    file.toString(),
                    "the section is taller than it is long; x must come first and run along the chord");
        }
        return points.stream()
                .map(point -> new Vector3((point.x() - nose) / chord, point.y() / chord, 0))
                .toList();
    }

    /** The points in order from the trailing edge, round the nose and back. */
    private static List<Vector3> asSelig(List<Vector3> points) {
        for (int k = 1; k < points.size(); k++) {
            if (Math.abs(points.get(k).x() - points.get(k - 1).x()) > 1 - 2 * REACH) {
                return joined(points.subList(0, k), points.subList(k, points.size()));
            }
        }
        int tail = points.indexOf(Collections.max(points, BY_X));
        boolean fromNose = points.get(0).x() < REACH && last(points).x() < REACH;
        return fromNose ? joined(points.subList(0, tail + 1), points.subList(tail, points.size())) : points;
    }

    private static List<Vector3> joined(List<Vector3> first, List<Vector3> second) {
        List<Vector3> loop = new ArrayList<>(first.get(0).x() > last(first).x() ? first : reversed(first));
        loop.addAll(second.get(0).x() < last(second).x() ? second : reversed(second));
        return loop;
    }

    /** Some files close a blunt trailing edge with points along its base. */
    private static List<Vector3> withoutBase(List<Vector3> surface) {
        int end = surface.size();
        while (end > 2
                && Math.abs(surface.get(end - 1)
                                .minus(surface.get(end - 2))
                                .unit()
                                .x())
                        < 0.05) {
            end--;
        }
        return surface.subList(0, end);
    }

    private static double areaBelow(List<Vector3> surface) {
        double area = 0;
        for (int k = 1; k < surface.size(); k++) {
            area += (surface.get(k).x() - surface.get(k - 1).x())
                    * (surface.get(k).y() + surface.get(k - 1).y())
                    / 2;
        }
        return area + (1 - last(surface).x()) * last(surface).y();
    }

    private static List<Vector3> reversed(List<Vector3> points) {
        List<Vector3> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }
}
