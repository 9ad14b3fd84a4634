package org.stillair.cases.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/**
 * An element's surface: splines from corner to corner, clockwise from the trailing edge. A blunt edge's base is the last.
 *
 * @param source what messages call it
 * @param chord its greatest extent
 * @param pointed whether the pieces meet in corners; if not, there is one piece
 */
public record Contour(String source, List<Curve> pieces, double chord, boolean pointed, Optional<Tail> tail) {
    /** Points nearer than this many chords are one, so a thinner base is a sharp edge. */
    private static final double SAME_POINT = 2e-5;

    /** In chords: the spacing of a polygon that stands for the splines. */
    private static final double FINE = 5e-4;

    private static final int MOST_MENDINGS = 12;

    /** The contour through a loop of points, which may start anywhere and run either way. */
    static Contour through(List<Vector3> points, String source) {
        double chord = Plane.extent(points);
        List<Vector3> loop = withoutSpikes(points, SAME_POINT * chord);
        if (loop.size() < 3 || !(Plane.polygon(loop).convexHull().getArea() > 1e-5 * chord * chord)) {
            throw new InputException(source, "the section has no thickness");
        }
        crossing(loop).ifPresent(place -> {
            throw crossesItself(source, place);
        });
        if (Orientation.isCCW(Plane.ring(loop).getCoordinates())) {
            Collections.reverse(loop);
        }
        Optional<Tail> tail = Tail.of(loop, chord);
        List<Integer> corners = Corners.of(loop);
        if (corners.isEmpty()) {
            return new Contour(source, List.of(closedCurve(loop)), chord, false, tail).mended();
        }
        int start = corners.indexOf(tail.map(Tail::lower).orElse(corners.get(0)));
        List<Curve> pieces = new ArrayList<>();
        for (int k = start; k < start + corners.size(); k++) {
            int from = Plane.round(corners, k);
            int to = Plane.round(corners, k + 1);
            pieces.add(new Curve(stretch(loop, from, to > from ? to : to + loop.size())));
        }
        return new Contour(source, pieces, chord, true, tail).mended();
    }

    /** The thickness of a blunt trailing edge; zero for any other. */
    public double base() {
        return tail.filter(Tail::blunt).isPresent() ? Plane.round(pieces, -1).length() : 0;
    }

    /** A loop of points so close that it stands for the splines. */
    public List<Vector3> outline() {
        List<Vector3> loop = new ArrayList<>();
        for (Curve piece : pieces) {
            int cells = (int) Math.ceil(piece.length() / (FINE * chord));
            for (int k = 0; k < cells; k++) {
                loop.add(piece.at(piece.length() * k / cells));
            }
        }
        return loop;
    }

    /** Where a loop crosses or touches itself. */
    static Optional<Vector3> crossing(List<Vector3> loop) {
        Polygon shape = Plane.polygon(loop);
        return Optional.ofNullable(new IsValidOp(shape).getValidationError())
                .map(error -> Plane.vector(error.getCoordinate()));
    }

    /** At a cusp the splines may cross although the points' polygon does not. There they are drawn towards it. */
    private Contour mended() {
        Contour contour = this;
        for (int round = 0; ; round++) {
            Optional<Vector3> place = crossing(contour.outline());
            if (place.isEmpty()) {
                return contour;
            } else if (round == MOST_MENDINGS) {
                throw crossesItself(source, place.get());
            }
            List<Curve> tighter = contour.pieces.stream()
                    .map(piece -> piece.tightenedNear(place.get()))
                    .toList();
            contour = new Contour(source, tighter, chord, pointed, tail);
        }
    }

    private static InputException crossesItself(String source, Vector3 place) {
        return new InputException(source, "the curve crosses itself near " + place.format(2));
    }

    /** A spline twice round has no ends in its middle half, so that half is sampled, from the rearmost point. */
    private static Curve closedCurve(List<Vector3> loop) {
        int count = loop.size();
        int rear = loop.indexOf(Collections.max(loop, Comparator.comparingDouble(Vector3::x)));
        Curve twice = new Curve(stretch(loop, rear - count / 2, rear + count + count / 2));
        List<Vector3> points = new ArrayList<>();
        for (int k = count / 2; k < count / 2 + count; k++) {
            for (int part = 0; part < 8; part++) {
                points.add(twice.at(twice.knot(k) + (twice.knot(k + 1) - twice.knot(k)) * part / 8));
            }
        }
        points.add(points.get(0));
        return new Curve(points);
    }

    private static List<Vector3> stretch(List<Vector3> loop, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(k -> Plane.round(loop, k))
                .toList();
    }

    /** Rounded coordinates may make the two sides of a cusp coincide. The edge then lies where they part. */
    private static List<Vector3> withoutSpikes(List<Vector3> points, double tolerance) {
        List<Vector3> loop = distinct(points, tolerance);
        for (int k = 0; k < loop.size() && loop.size() > 2; k++) {
            if (Math.abs(Corners.turn(loop, k)) > Math.PI - 1e-6) {
                loop.remove(k);
                loop = distinct(loop, tolerance);
                k = Math.max(-1, k - 3);
            }
        }
        return loop;
    }

    private static List<Vector3> distinct(List<Vector3> points, double tolerance) {
        List<Vector3> kept = Plane.distinct(points, tolerance);
        while (kept.size() > 1 && Plane.distance(kept.get(0), Surfaces.last(kept)) <= tolerance) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }
}
