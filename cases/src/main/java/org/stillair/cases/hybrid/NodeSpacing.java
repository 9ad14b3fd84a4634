package org.stillair.cases.hybrid;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stillair.cases.shape.Plane;
import org.stillair.mesh.Vector3;

/**
 * The spacing wanted at any point: the least that any source allows, each source's own growing in proportion to the
 * distance from it. Sources come in order along curves, so halving their list gives a search tree.
 */
final class NodeSpacing {
    private final List<Source> sources;
    private final double growth;
    private final Envelope[] boxes;
    private final double[] least;

    record Source(Vector3 at, double size) {}

    NodeSpacing(List<Source> sources, double growth) {
        this.sources = sources;
        this.growth = growth;
        boxes = new Envelope[4 * sources.size()];
        least = new double[boxes.length];
        build(1, 0, sources.size());
    }

    double at(Vector3 point) {
        return search(point, 1, 0, sources.size(), Double.POSITIVE_INFINITY);
    }

    private void build(int branch, int from, int to) {
        if (to - from == 1) {
            boxes[branch] = new Envelope(Plane.coordinate(sources.get(from).at));
            least[branch] = sources.get(from).size;
            return;
        }
        int middle = (from + to) >>> 1;
        build(2 * branch, from, middle);
        build(2 * branch + 1, middle, to);
        boxes[branch] = boxes[2 * branch].copy();
        boxes[branch].expandToInclude(boxes[2 * branch + 1]);
        least[branch] = Math.min(least[2 * branch], least[2 * branch + 1]);
    }

    private double search(Vector3 point, int branch, int from, int to, double best) {
        double bound = bound(point, branch);
        if (bound >= best || to - from == 1) {
            return Math.min(bound, best);
        }
        int middle = (from + to) >>> 1;
        return bound(point, 2 * branch) <= bound(point, 2 * branch + 1)
                ? search(point, 2 * branch + 1, middle, to, search(point, 2 * branch, from, middle, best))
                : search(point, 2 * branch, from, middle, search(point, 2 * branch + 1, middle, to, best));
    }

    private double bound(Vector3 point, int branch) {
        Envelope box = boxes[branch];
        double x = Math.max(0, Math.max(box.getMinX() - point.x(), point.x() - box.getMaxX()));
        double y = Math.max(0, Math.max(box.getMinY() - point.y(), point.y() - box.getMaxY()));
        return least[branch] + growth * Math.sqrt(x * x + y * y);
    }
}
