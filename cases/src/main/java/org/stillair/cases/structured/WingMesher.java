package org.stillair.cases.structured;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.cases.Draft;
import org.stillair.cases.GeneratedMesh;
import org.stillair.mesh.CellType;
import org.stillair.setup.BoundaryKind;

/**
 * Sweeps the cells of one sheet of a {@link WingGrid} to the next. That gives hexahedra, but round the tip, where some
 * nodes stay put, prisms and a few pyramids.
 */
final class WingMesher {
    private final WingGrid grid;
    private final CGrid.Size size;
    private final Draft draft;
    private final int[][] sheets;

    WingMesher(WingGrid grid, String name) {
        this.grid = grid;
        size = grid.size();
        draft = new Draft(name, 3);
        sheets = new int[grid.lastSheet() + 1][place(size.nose(), size.layers()) + 1];
    }

    GeneratedMesh mesh() {
        addNodes();
        Draft.Boundary wall = draft.boundary("wing", new BoundaryKind.Wall());
        Draft.Boundary symmetry = draft.boundary("symmetry", new BoundaryKind.Symmetry());
        Draft.Boundary farField = draft.boundary("farfield", new BoundaryKind.FarField());
        for (int a = 0; a < size.nose(); a++) {
            for (int j = 0; j < size.layers(); j++) {
                for (int[] polygon : polygons(a, j)) {
                    symmetry.addFace(on(0, polygon));
                    symmetry.addFace(on(grid.lastSheet(), polygon));
                    for (int sheet = 0; sheet < grid.lastSheet(); sheet++) {
                        addCell(on(sheet, polygon), on(sheet + 1, polygon));
                    }
                }
            }
            sweep(farField, place(a, size.layers()), place(a + 1, size.layers()));
        }
        for (int a = 0; a < size.side(); a++) {
            sweep(wall, place(a, 0), place(a + 1, 0));
        }
        for (int j = 0; j < size.layers(); j++) {
            sweep(farField, place(size.nose(), j), place(size.nose(), j + 1));
        }
        return draft.finish();
    }

    private void addNodes() {
        for (int sheet = 0; sheet < sheets.length; sheet++) {
            int first = grid.station(sheet);
            for (int a = 0; a <= size.nose(); a++) {
                for (int j = 0; j <= size.layers(); j++) {
                    sheets[sheet][place(a, j)] = sheet > first && grid.isShared(a, j)
                            ? sheets[first][place(a, j)]
                            : draft.addNode(grid.node(sheet, a, j));
                }
            }
        }
    }

    private int place(int a, int j) {
        return a * (size.layers() + 1) + j;
    }

    /** The wall's last cell is halved, because a quadrilateral that swings about one corner is no element. */
    private List<int[]> polygons(int a, int j) {
        int[] quad = {place(a, j), place(a + 1, j), place(a + 1, j + 1), place(a, j + 1)};
        return j == 0 && a == size.side() - 1
                ? List.of(new int[] {quad[0], quad[1], quad[3]}, new int[] {quad[1], quad[2], quad[3]})
                : List.of(quad);
    }

    private int[] on(int sheet, int[] polygon) {
        int[] nodes = new int[polygon.length];
        Arrays.setAll(nodes, corner -> sheets[sheet][polygon[corner]]);
        return nodes;
    }

    private void sweep(Draft.Boundary boundary, int from, int to) {
        for (int sheet = 0; sheet < grid.lastSheet(); sheet++) {
            int[] next = sheets[sheet + 1];
            boundary.addFace(IntStream.of(sheets[sheet][from], sheets[sheet][to], next[to], next[from])
                    .distinct()
                    .toArray());
        }
    }

    private void addCell(int[] from, int[] to) {
        int corners = from.length;
        for (int fixed = 0; fixed < corners; fixed++) {
            int b = (fixed + 1) % corners;
            int c = (fixed + 2) % corners;
            int d = (fixed + 3) % corners;
            if (from[fixed] == to[fixed] && from[b] != to[b]) {
                if (corners == 3) {
                    draft.addCell(CellType.PYRAMID, from[b], from[c], to[c], to[b], from[fixed]);
                } else {
                    draft.addCell(CellType.PRISM, from[fixed], from[b], to[b], from[d], from[c], to[c]);
                }
                return;
            }
        }
        int[] nodes = Arrays.copyOf(from, 2 * corners);
        System.arraycopy(to, 0, nodes, corners, corners);
        draft.addCell(corners == 3 ? CellType.PRISM : CellType.HEXAHEDRON, nodes);
    }
}
