package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stillair.mesh.Points;
import org.stillair.mesh.Vector3;

/**
 * The shapes of cut cells, for output. A merged cell has a polygon for each of its parts.
 *
 * @param points x, y and z of each corner
 * @param starts where each polygon begins in {@code corners}, and one more entry for the end
 * @param corners those of all polygons, each anticlockwise
 * @param cells the cell that each polygon belongs to
 * @param faceEnds for each boundary, the two points between which each of its faces runs, with the fluid on the left
 */
public record Polygons(double[] points, int[] starts, int[] corners, int[] cells, List<int[]> faceEnds) {
    static Polygons of(List<Piece> pieces, int[] cells, List<List<Face>> boundaries, Lattice lattice) {
        Points points = new Points();
        Map<Spot, Integer> numbers = new HashMap<>();
        ToIntFunction<Spot> number = spot -> numbers.computeIfAbsent(spot, fresh -> {
            Vector3 point = lattice.point(fresh);
            return points.add(point.x(), point.y(), 0);
        });
        int[] starts = new int[pieces.size() + 1];
        IntStream.Builder corners = IntStream.builder();
        for (int piece = 0; piece < pieces.size(); piece++) {
            List<Edge> edges = pieces.get(piece).edges();
            edges.forEach(edge -> corners.add(number.applyAsInt(edge.from())));
            starts[piece + 1] = starts[piece] + edges.size();
        }
        List<int[]> faceEnds = new ArrayList<>();
        for (List<Face> faces : boundaries) {
            faceEnds.add(faces.stream()
                    .map(Face::edges)
                    .flatMap(edges -> Stream.of(
                            edges.get(0).from(), edges.get(edges.size() - 1).to()))
                    .mapToInt(number)
                    .toArray());
        }
        return new Polygons(points.toArray(), starts, corners.build().toArray(), cells, List.copyOf(faceEnds));
    }

    int count() {
        return cells.length;
    }
}
