package org.stillair.cases.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stillair.mesh.Vector3;

/**
 * A trailing edge: one corner of a clockwise loop of points, or the two at the ends of a straight base.
 *
 * @param upper the index of the point at which the upper surface ends
 * @param lower that at which the lower surface starts
 * @param direction in which the flow leaves
 */
public record Tail(int upper, int lower, Vector3 middle, Vector3 direction) {
    private static final double LEAST_TURN = Math.toRadians(100);
    private static final double LEAST_BASE_TURN = Math.toRadians(35);

    /** In chords. */
    static final double WIDEST_BASE = 0.25;

    /** The rearmost edge that faces downstream, if the loop has any. */
    static Optional<Tail> of(List<Vector3> loop, double chord) {
        List<Integer> corners = Corners.of(loop);
        List<Tail> bases = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            if (isBase(loop, corners.get(k), Plane.round(corners, k + 1), chord)) {
                bases.add(between(loop, corners.get(k), Plane.round(corners, k + 1)));
            }
        }
        List<Tail> edges = new ArrayList<>(bases);
        for (int corner : corners) {
            if (Corners.turn(loop, corner) > LEAST_TURN
                    && bases.stream().noneMatch(base -> base.upper == corner || base.lower == corner)) {
                edges.add(between(loop, corner, corner));
            }
        }
        return edges.stream()
                .filter(edge -> edge.direction.x() > -0.2)
                .max(Comparator.comparingDouble(edge -> edge.middle.x()));
    }

    boolean blunt() {
        return upper != lower;
    }

    private static boolean isBase(List<Vector3> loop, int upper, int lower, double chord) {
        double length = 0;
        for (int k = upper; k != lower; k = (k + 1) % loop.size()) {
            length += Plane.distance(loop.get(k), Plane.round(loop, k + 1));
        }
        double first = Corners.turn(loop, upper);
        double second = Corners.turn(loop, lower);
        return length > 0
                && length < Math.min(WIDEST_BASE * chord, 1.001 * Plane.distance(loop.get(upper), loop.get(lower)))
                && first + second > LEAST_TURN
                && Math.min(first, second) > LEAST_BASE_TURN
                && Math.max(first, second) < Math.PI - LEAST_BASE_TURN;
    }

    private static Tail between(List<Vector3> loop, int upper, int lower) {
        Vector3 above = loop.get(upper).minus(Plane.round(loop, upper - 1)).unit();
        Vector3 below = loop.get(lower).minus(Plane.round(loop, lower + 1)).unit();
        return new Tail(
                upper,
                lower,
                loop.get(upper).towards(loop.get(lower), 0.5),
                above.plus(below).unit());
    }
}
