package org.stillair.cases.shape;

import java.util.List;
import java.util.stream.IntStream;
import org.stillair.mesh.Vector3;

/** Tells the corners of a loop of points from places where a smooth curve is merely sampled coarsely. */
public final class Corners {
    /** No round nose is tabulated so coarsely as to turn this much at one point. */
    private static final double SHARP = Math.toRadians(125);

    private static final double SQUARE = Math.toRadians(70);
    private static final double SLIGHT = Math.toRadians(20);

    /** Along a smooth curve, the turn at one point is less than this many times that at the next. */
    private static final double ABRUPT = 8;

    private Corners() {}

    /** The indices of the corners, in order. */
    static List<Integer> of(List<Vector3> loop) {
        return IntStream.range(0, loop.size())
                .filter(k ->
                        isCorner(Math.abs(turn(loop, k - 1)), Math.abs(turn(loop, k)), Math.abs(turn(loop, k + 1))))
                .boxed()
                .toList();
    }

    /** The angle by which a clockwise loop turns at a point: positive where it is convex. */
    public static double turn(List<Vector3> loop, int k) {
        return -Plane.turn(Plane.round(loop, k - 1), Plane.round(loop, k), Plane.round(loop, k + 1));
    }

    private static boolean isCorner(double before, double here, double after) {
        double calmer = Math.min(before, after);
        boolean endsBase = here > SQUARE && Math.max(before, after) > SQUARE;
        return here > SHARP || calmer > SQUARE || endsBase || (here > SLIGHT && here > ABRUPT * calmer);
    }
}
