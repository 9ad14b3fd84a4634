package org.stillair.cases.hybrid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.stillair.cases.shape.Plane;
import org.stillair.mesh.Vector3;

/** Fills a region with points, row after row from its fronts, where a lattice of equilateral triangles would have them. */
final class Packing {
    /** No point comes nearer to another than this share of the spacing. */
    private static final double NEAREST = 0.72;

    private static final double[] ONWARDS = {Math.PI / 6, -Math.PI / 6, Math.PI / 2, -Math.PI / 2};

    private final Quadtree taken = new Quadtree();
    private final Queue<Seed> seeds = new ArrayDeque<>();

    private record Seed(Vector3 at, Vector3 heading) {}

    private record Disc(Vector3 centre, double radius) {}

    private Packing() {}

    /** The points inside a region. Its loops have it on their left; all but the first, the outermost, seed it. */
    static List<Vector3> of(List<List<Node>> loops, NodeSpacing sizes, Predicate<Vector3> inside) {
        Packing packing = new Packing();
        for (int index = 0; index < loops.size(); index++) {
            List<Node> loop = loops.get(index);
            for (int k = 0; k < loop.size(); k++) {
                Vector3 from = loop.get(k).at();
                Vector3 side = Plane.round(loop, k + 1).at().minus(from);
                Vector3 middle = from.plus(side.times(0.5));
                packing.take(from, NEAREST * sizes.at(from));
                packing.take(middle, 0.55 * side.length());
                if (index > 0) {
                    Vector3 heading = Plane.leftOf(side);
                    packing.seeds.add(new Seed(middle.plus(heading.times(0.9 * sizes.at(middle))), heading));
                }
            }
        }
        return packing.fill(sizes, inside);
    }

    private List<Vector3> fill(NodeSpacing sizes, Predicate<Vector3> inside) {
        List<Vector3> points = new ArrayList<>();
        for (Seed seed = seeds.poll(); seed != null; seed = seeds.poll()) {
            if (isFree(seed.at) && inside.test(seed.at)) {
                double size = sizes.at(seed.at);
                points.add(seed.at);
                take(seed.at, NEAREST * size);
                for (double angle : ONWARDS) {
                    seeds.add(new Seed(
                            seed.at.plus(Plane.turned(seed.heading, angle).times(size)), seed.heading));
                }
            }
        }
        return points;
    }

    private void take(Vector3 centre, double radius) {
        Envelope box = new Envelope(Plane.coordinate(centre));
        box.expandBy(radius);
        taken.insert(box, new Disc(centre, radius));
    }

    private boolean isFree(Vector3 point) {
        for (Object item : taken.query(new Envelope(Plane.coordinate(point)))) {
            if (item instanceof Disc disc && Plane.distance(disc.centre, point) < disc.radius) {
                return false;
            }
        }
        return true;
    }
}
