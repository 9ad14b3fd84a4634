package org.stillair.cases.cut;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;

/**
 * Cut cells as triangles and quadrilaterals, for pictures. No two cells share a point, so each shows its own value.
 *
 * @param mesh has the boundaries' names, but not their faces
 * @param owners the cell that each of its points belongs to
 */
public record Tiles(CutMesh cells, Mesh mesh, int[] owners) {
    public static Tiles of(CutMesh cells) {
        Polygons polygons = cells.polygons();
        double[] points = new double[3 * polygons.corners().length];
        Arrays.setAll(points, i -> polygons.points()[3 * polygons.corners()[i / 3] + i % 3]);
        int[] owners = new int[polygons.corners().length];
        CellList tiles = new CellList();
        for (int polygon = 0; polygon < polygons.count(); polygon++) {
            int[] corners = IntStream.range(polygons.starts()[polygon], polygons.starts()[polygon + 1])
                    .toArray();
            Arrays.fill(owners, corners[0], corners[0] + corners.length, polygons.cells()[polygon]);
            if (corners.length == 4) {
                tiles.add(CellType.QUADRILATERAL, corners, 0);
            } else {
                fan(corners, points).forEach(triangle -> tiles.add(CellType.TRIANGLE, triangle, 0));
            }
        }
        List<Mesh.Boundary> boundaries = cells.volumes().patches().stream()
                .map(patch -> new Mesh.Boundary(patch.name(), new CellList().toCells()))
                .toList();
        return new Tiles(cells, new Mesh(2, points, tiles.toCells(), boundaries), owners);
    }

    /** From the corner that sees most of the polygon: triangles that turn the wrong way add to the sum of the areas. */
    private static List<int[]> fan(int[] corners, double[] points) {
        int count = corners.length;
        return IntStream.range(0, count)
                .mapToObj(hub -> IntStream.range(hub + 1, hub + count - 1)
                        .mapToObj(k -> new int[] {corners[hub], corners[k % count], corners[(k + 1) % count]})
                        .toList())
                .min(Comparator.comparingDouble(fan -> fan.stream()
                        .mapToDouble(triangle -> area(triangle, points))
                        .sum()))
                .orElseThrow();
    }

    private static double area(int[] triangle, double[] points) {
        Vector3 hub = Vector3.at(points, triangle[0]);
        return Vector3.at(points, triangle[1])
                        .minus(hub)
                        .cross(Vector3.at(points, triangle[2]).minus(hub))
                        .length()
                / 2;
    }
}
