package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.stillair.cases.Draft;
import org.stillair.cases.shape.Plane;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Vector3;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/** The constrained Delaunay triangles between the layers and the far field, smoothed. */
final class Triangulation {
    private static final int ROUNDS = 3;
    private static final int SWEEPS = 3;

    private final List<List<Node>> loops;
    private final IndexedPointInAreaLocator region;
    private final List<Vector3> points = new ArrayList<>();

    /** The index in {@code points} of each node of the loops. Those come first, and stay where they are. */
    private final Map<Node, Integer> fixed = new HashMap<>();

    private Triangulation(List<List<Node>> loops) {
        this.loops = loops;
        LinearRing[] rings = loops.stream()
                .map(loop -> Plane.ring(loop.stream().map(Node::at).toList()))
                .toArray(LinearRing[]::new);
        region = new IndexedPointInAreaLocator(
                Plane.SHAPES.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length)));
        for (List<Node> loop : loops) {
            for (Node node : loop) {
                if (fixed.putIfAbsent(node, points.size()) == null) {
                    points.add(node.at());
                }
            }
        }
    }

    /** Fills the region on the left of some loops, of which the first is the outermost. */
    static void fill(List<List<Node>> loops, NodeSpacing sizes, Draft draft) {
        Triangulation mesh = new Triangulation(loops);
        mesh.points.addAll(Packing.of(loops, sizes, mesh::contains));
        // Tinfour's tolerances suit points about 1 apart, and a power of two scales without round-off.
        double finest = mesh.points.stream()
                .limit(mesh.fixed.size())
                .mapToDouble(sizes::at)
                .min()
                .orElseThrow();
        double magnification = Math.scalb(1.0, -Math.getExponent(finest));
        for (int round = 0; round < ROUNDS; round++) {
            mesh.smooth(mesh.triangles(magnification));
        }
        int[] ids = new int[mesh.points.size()];
        mesh.fixed.forEach((node, index) -> ids[index] = node.id());
        for (int index = mesh.fixed.size(); index < ids.length; index++) {
            ids[index] = draft.addNode(mesh.points.get(index));
        }
        for (int[] corners : mesh.triangles(magnification)) {
            draft.addCell(CellType.TRIANGLE, ids[corners[0]], ids[corners[1]], ids[corners[2]]);
        }
    }

    private boolean contains(Vector3 point) {
        return region.locate(Plane.coordinate(point)) == Location.INTERIOR;
    }

    private List<int[]> triangles(double magnification) {
        List<Vertex> vertices = new ArrayList<>();
        for (Vector3 point : points) {
            vertices.add(new Vertex(magnification * point.x(), magnification * point.y(), 0, vertices.size()));
        }
        List<IConstraint> sides = new ArrayList<>();
        for (List<Node> loop : loops) {
            LinearConstraint side = new LinearConstraint();
            for (int k = 0; k <= loop.size(); k++) {
                side.add(vertices.get(fixed.getOrDefault(Plane.round(loop, k), -1)));
            }
            sides.add(side);
        }
        IncrementalTin tin = new IncrementalTin(1);
        new HilbertSort().sort(vertices);
        tin.add(vertices, null);
        tin.addConstraints(sides, false);
        List<int[]> triangles = new ArrayList<>();
        for (SimpleTriangle triangle : tin.triangles()) {
            int a = triangle.getVertexA().getIndex();
            int b = triangle.getVertexB().getIndex();
            int c = triangle.getVertexC().getIndex();
            boolean hasFreePoint = Math.max(a, Math.max(b, c)) >= fixed.size();
            if (hasFreePoint
                    || contains(points.get(a)
                            .plus(points.get(b))
                            .plus(points.get(c))
                            .times(1.0 / 3))) {
                triangles.add(new int[] {a, b, c});
            }
        }
        return triangles;
    }

    /** Moves each free point to the mean of its neighbours, unless that makes its worst triangle poor and worse. */
    private void smooth(List<int[]> triangles) {
        List<List<int[]>> opposite = new ArrayList<>();
        points.forEach(point -> opposite.add(new ArrayList<>()));
        for (int[] corners : triangles) {
            for (int k = 0; k < 3; k++) {
                opposite.get(corners[k]).add(new int[] {corners[(k + 1) % 3], corners[(k + 2) % 3]});
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int index = fixed.size(); index < points.size(); index++) {
                List<int[]> sides = opposite.get(index);
                Vector3 mean = Vector3.ZERO;
                for (int[] side : sides) {
                    mean = mean.plus(points.get(side[0]).times(1.0 / sides.size()));
                }
                if (worst(mean, sides) > Math.min(0.75, worst(points.get(index), sides))) {
                    points.set(index, mean);
                }
            }
        }
    }

    /** The least quality of the triangles from a point to some sides: 1 if equilateral, and 0 if flat. */
    private double worst(Vector3 point, List<int[]> sides) {
        double worst = 1;
        for (int[] side : sides) {
            Vector3 first = points.get(side[0]).minus(point);
            Vector3 second = points.get(side[1]).minus(point);
            double squares = first.dot(first) + second.dot(second) - first.dot(second);
            worst = Math.min(worst, Math.sqrt(3) * first.cross(second).z() / squares);
        }
        return worst;
    }
}
