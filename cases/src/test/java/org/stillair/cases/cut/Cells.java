package org.stillair.cases.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stillair.mesh.DisjointSets;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.ControlVolumes;

/** What must hold of any cut cells, and ways to look at them. */
final class Cells {
    private Cells() {}

    interface FaceVisitor {
        void visit(int cell, Vector3 outwardArea, Vector3 centroid);
    }

    static void forEachFace(CutMesh mesh, FaceVisitor visitor) {
        ControlVolumes.Faces faces = mesh.volumes().faces();
        for (int f = 0; f < faces.count(); f++) {
            Vector3 centroid = Vector3.at(mesh.centroids().faces(), f);
            visitor.visit(faces.left()[f], Vector3.at(faces.areas(), f), centroid);
            visitor.visit(faces.right()[f], Vector3.at(faces.areas(), f).times(-1), centroid);
        }
        for (int k = 0; k < mesh.kinds().size(); k++) {
            ControlVolumes.Patch patch = mesh.volumes().patches().get(k);
            for (int f = 0; f < patch.count(); f++) {
                visitor.visit(
                        patch.volumes()[f],
                        Vector3.at(patch.areas(), f),
                        Vector3.at(mesh.centroids().patches().get(k), f));
            }
        }
    }

    /** Cells that close carry no net flux of a uniform flow. They must also be in order, and all connected. */
    static void assertSound(CutMesh mesh) {
        ControlVolumes volumes = mesh.volumes();
        double[] sums = new double[3 * volumes.count()];
        forEachFace(
                mesh,
                (cell, area, centroid) -> area.times(1 / mesh.widths()[cell]).addTo(sums, cell));
        assertThat(Arrays.stream(sums).map(Math::abs).max().orElseThrow()).isLessThan(1e-14);
        assertThat(Arrays.stream(volumes.sizes()).min().orElseThrow()).isPositive();
        int[] left = volumes.faces().left();
        int[] right = volumes.faces().right();
        DisjointSets sets = new DisjointSets(volumes.count());
        IntStream.range(0, left.length).forEach(f -> sets.join(left[f], right[f]));
        assertThat(IntStream.range(0, volumes.count()).map(sets::find).max()).hasValue(0);
        assertThat(IntStream.range(0, left.length).filter(f -> left[f] >= right[f]))
                .isEmpty();
        assertThat(IntStream.range(0, left.length)
                        .mapToLong(f -> (long) left[f] << 32 | right[f])
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
        volumes.patches().forEach(patch -> assertThat(patch.volumes()).isSorted());
    }

    static double area(CutMesh mesh) {
        return Arrays.stream(mesh.volumes().sizes()).sum();
    }

    static double length(ControlVolumes.Patch patch) {
        return IntStream.range(0, patch.count())
                .mapToDouble(f -> Vector3.at(patch.areas(), f).length())
                .sum();
    }

    /** The cells whose centroids lie in a box. */
    static int[] within(CutMesh mesh, double left, double bottom, double right, double top) {
        return IntStream.range(0, mesh.volumes().count())
                .filter(cell -> {
                    Vector3 center = center(mesh, cell);
                    return center.x() > left && center.x() < right && center.y() > bottom && center.y() < top;
                })
                .toArray();
    }

    /** The width of the cell whose centroid is nearest to a point. */
    static double widthAt(CutMesh mesh, double x, double y) {
        return mesh.widths()[
                IntStream.range(0, mesh.volumes().count())
                        .reduce((a, b) -> distance(mesh, a, x, y) <= distance(mesh, b, x, y) ? a : b)
                        .orElseThrow()];
    }

    static Vector3 center(CutMesh mesh, int cell) {
        return Vector3.at(mesh.volumes().centers(), cell);
    }

    private static double distance(CutMesh mesh, int cell, double x, double y) {
        return center(mesh, cell).minus(new Vector3(x, y, 0)).length();
    }
}
