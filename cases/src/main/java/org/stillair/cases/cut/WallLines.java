package org.stillair.cases.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stillair.mesh.CellList;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.ControlVolumes;

/** The walls of cut cells as lines, which join one point for each cell on them: the centroid of its wall faces. */
public final class WallLines {
    private WallLines() {}

    /** A mesh with no cells and a node for each cut cell, in which only the named boundaries have faces. */
    public static Mesh of(CutMesh mesh, Set<String> walls) {
        ControlVolumes volumes = mesh.volumes();
        double[] points = new double[3 * volumes.count()];
        double[] lengths = new double[volumes.count()];
        List<Mesh.Boundary> boundaries = new ArrayList<>();
        for (int place = 0; place < volumes.patches().size(); place++) {
            ControlVolumes.Patch patch = volumes.patches().get(place);
            CellList lines = new CellList();
            if (walls.contains(patch.name())) {
                for (int face = 0; face < patch.count(); face++) {
                    double length = Vector3.at(patch.areas(), face).length();
                    Vector3.at(mesh.centroids().patches().get(place), face)
                            .times(length)
                            .addTo(points, patch.volumes()[face]);
                    lengths[patch.volumes()[face]] += length;
                }
                join(patch, mesh.polygons().faceEnds().get(place), lines);
            }
            boundaries.add(new Mesh.Boundary(patch.name(), lines.toCells()));
        }
        Arrays.setAll(points, i -> lengths[i / 3] > 0 ? points[i] / lengths[i / 3] : 0);
        return new Mesh(2, points, new CellList().toCells(), boundaries);
    }

    /** A cell that meets no other on its wall gets a line of no length, or it would be left out. */
    private static void join(ControlVolumes.Patch patch, int[] ends, CellList lines) {
        Map<Integer, Integer> cellFrom = new HashMap<>();
        for (int face = 0; face < patch.count(); face++) {
            cellFrom.put(ends[2 * face], patch.volumes()[face]);
        }
        BitSet joined = new BitSet();
        for (int face = 0; face < patch.count(); face++) {
            int cell = patch.volumes()[face];
            int next = cellFrom.getOrDefault(ends[2 * face + 1], cell);
            if (next != cell) {
                lines.add(CellType.LINE, new int[] {cell, next}, 0);
                joined.set(cell);
                joined.set(next);
            }
        }
        Arrays.stream(patch.volumes())
                .distinct()
                .filter(cell -> !joined.get(cell))
                .forEach(cell -> lines.add(CellType.LINE, new int[] {cell, cell}, 0));
    }
}
