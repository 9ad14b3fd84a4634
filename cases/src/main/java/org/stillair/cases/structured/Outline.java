package org.stillair.cases.structured;

import org.stillair.cases.shape.Curve;
import org.stillair.cases.shape.Surfaces;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/** A section as a smooth curve, and where a mesh's nodes go on it. */
final class Outline {
    /** A trailing edge thinner than this fraction of the chord is sharp but for rounding. */
    private static final double THINNEST_BASE = 2e-5;

    private static final double SHARP_NOSE_COSINE = Math.cos(Math.toRadians(45));
    private static final double NOSE_PROBE = 0.002;
    private static final double TAIL_PROBE = 0.02;

    /** Each factor e in the distance from the nose gets as many extra nodes as this much of the chord gets evenly. */
    private static final double NOSE_WEIGHT = 0.4;

    private static final double TAIL_WEIGHT = 0.14;
    private static final double TAIL_SCALE = 0.012;

    private final Side upper;
    private final Side lower;
    private final boolean blunt;

    /** The outline through some points; errors call it {@code name}. */
    Outline(Surfaces given, String name) {
        blunt = given.base().length() > THINNEST_BASE;
        Surfaces surfaces = blunt ? given : given.closed();
        Vector3 nose = surfaces.upper().get(0);
        Vector3 upwards = surfaces.upper().get(1).minus(nose).unit();
        if (upwards.dot(surfaces.lower().get(1).minus(nose).unit()) > SHARP_NOSE_COSINE) {
            upper = new Side(new Curve(surfaces.upper()), 0, 1);
            lower = new Side(new Curve(surfaces.lower()), 0, 1);
        } else {
            Curve curve = new Curve(surfaces.loop());
            upper = new Side(curve, curve.knot(surfaces.lower().size() - 1), 1);
            lower = new Side(curve, upper.start, -1);
        }
        requireNoCrossing(name);
    }

    boolean blunt() {
        return blunt;
    }

    /** The slope at which the flow leaves the trailing edge. */
    double wakeSlope() {
        Vector3 bisector = upper.tailDirection().plus(lower.tailDirection());
        return bisector.y() / bisector.x();
    }

    /** Nodes from the trailing edge along the lower surface to the nose, and back along the upper. */
    Vector3[] nodes(int cellsPerSide) {
        Vector3[] nodes = new Vector3[2 * cellsPerSide + 1];
        double noseScale = noseRadius() > 0.001 ? Math.min(0.03, noseRadius() / 2) : 0.0005;
        double[] above = upper.distances(noseScale, cellsPerSide);
        double[] below = lower.distances(noseScale, cellsPerSide);
        for (int k = 0; k <= cellsPerSide; k++) {
            nodes[cellsPerSide - k] = lower.at(below[k]);
            nodes[cellsPerSide + k] = upper.at(above[k]);
        }
        if (!blunt) {
            nodes[0] = nodes[2 * cellsPerSide];
        }
        return nodes;
    }

    /** That of the circle through the nose and a point on either side. */
    private double noseRadius() {
        Vector3 up = upper.at(NOSE_PROBE).minus(upper.at(0));
        Vector3 down = lower.at(NOSE_PROBE).minus(upper.at(0));
        return up.length()
                * down.length()
                * up.minus(down).length()
                / (2 * up.cross(down).length());
    }

    private void requireNoCrossing(String name) {
        int cells = 100;
        Vector3[] nodes = nodes(cells);
        double area = 0;
        for (int below = 0; below < cells; below++) {
            for (int above = cells; above < 2 * cells; above++) {
                if (straddles(nodes, below, above) && straddles(nodes, above, below)) {
                    throw new InputException(name, "the upper and lower surfaces cross near " + nodes[above].format(2));
                }
            }
            Vector3 gap = nodes[2 * cells - below].minus(nodes[below]);
            area += nodes[below].minus(nodes[below + 1]).cross(gap).z();
        }
        if (!(area > 1e-5)) {
            throw new InputException(name, "the section has no thickness");
        }
    }

    /** Whether one segment's ends lie on opposite sides of another's line. */
    private static boolean straddles(Vector3[] nodes, int segment, int line) {
        Vector3 along = nodes[line + 1].minus(nodes[line]);
        return along.cross(nodes[segment].minus(nodes[line])).z()
                        * along.cross(nodes[segment + 1].minus(nodes[line])).z()
                < 0;
    }

    /** The part of a curve that runs from the nose, at {@code start}, forwards (1) or backwards (-1) to its end. */
    private record Side(Curve curve, double start, int direction) {
        double length() {
            return direction > 0 ? curve.length() - start : start;
        }

        Vector3 at(double fromNose) {
            return curve.at(start + direction * fromNose);
        }

        Vector3 tailDirection() {
            return at(length()).minus(at(length() - TAIL_PROBE)).unit();
        }

        double[] distances(double noseScale, int cells) {
            return Spacing.evenIn(
                    s -> s
                            + NOSE_WEIGHT * Spacing.towards(0, noseScale, s)
                            + TAIL_WEIGHT * Spacing.towards(length(), TAIL_SCALE, s),
                    length(),
                    cells);
        }
    }
}
