package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.stillair.cases.shape.Plane;
import org.stillair.mesh.Vector3;

/** Closed fronts, indexed to find what comes near. Segment i runs from point i to the one after it. */
final class Segments {
    /** The cosine of half the angle within which something lies ahead, rather than beside. */
    private static final double AHEAD = 0.4;

    private final Vector3[] points;
    private final int[] after;
    private final LineSegment[] segments;
    private final HPRtree tree = new HPRtree();

    Segments(Vector3[] points, int[] after) {
        this.points = points;
        this.after = after;
        segments = new LineSegment[points.length];
        for (int i = 0; i < points.length; i++) {
            segments[i] = new LineSegment(Plane.coordinate(points[i]), Plane.coordinate(points[after[i]]));
            tree.insert(new Envelope(segments[i].p0, segments[i].p1), i);
        }
    }

    /** Whether another segment passes through this one. Those that only touch it, as a wake's two sides do, do not. */
    boolean isCrossed(int i) {
        LineSegment own = segments[i];
        for (int other : within(new Envelope(own.p0, own.p1))) {
            if (straddles(own, segments[other]) && straddles(segments[other], own)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any segment but its own two lies ahead of a point, and within some room of it. */
    boolean blocks(int i, Vector3 heading, double room) {
        Envelope reach = new Envelope(segments[i].p0);
        reach.expandBy(room);
        for (int other : within(reach)) {
            Vector3 gap =
                    Plane.vector(segments[other].closestPoint(segments[i].p0)).minus(points[i]);
            if (other != i && after[other] != i && gap.length() < room && gap.dot(heading) > AHEAD * gap.length()) {
                return true;
            }
        }
        return false;
    }

    private static boolean straddles(LineSegment segment, LineSegment line) {
        return !segment.p0.equals2D(line.p1)
                && !segment.p1.equals2D(line.p0)
                && line.orientationIndex(segment.p0) * line.orientationIndex(segment.p1) < 0;
    }

    private List<Integer> within(Envelope box) {
        List<Integer> found = new ArrayList<>();
        tree.query(box, item -> found.add((Integer) item));
        return found;
    }
}
