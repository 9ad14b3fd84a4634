package org.stillair.cases.cut;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.ControlVolumes;

/** Sizes from a solution: the cells that resolve it worst are halved, with their neighbours. */
public final class Adaptation {
    private Adaptation() {}

    /**
     * How much of a field each cell leaves unresolved: its largest jump to a neighbour, times the root of its width.
     * Without that factor, a shock's jump would never fall, and it would draw every new cell.
     */
    public static double[] roughness(CutMesh mesh, double[] field) {
        ControlVolumes.Faces faces = mesh.volumes().faces();
        double[] roughness = new double[field.length];
        for (int face = 0; face < faces.count(); face++) {
            int left = faces.left()[face];
            int right = faces.right()[face];
            double jump = Math.abs(field[right] - field[left]);
            roughness[left] = Math.max(roughness[left], jump * Math.sqrt(mesh.widths()[left]));
            roughness[right] = Math.max(roughness[right], jump * Math.sqrt(mesh.widths()[right]));
        }
        return roughness;
    }

    /**
     * Sizes that halve the cells with the largest errors, and none that has no error. Cells with the same error are
     * treated alike, so that a symmetric flow keeps a symmetric mesh.
     *
     * @param share how many of the cells to halve, from 0 to 1
     */
    public static SizeField halving(CutMesh mesh, double[] errors, double share) {
        double[] sorted = errors.clone();
        Arrays.sort(sorted);
        int spared = (int) Math.round((1 - share) * sorted.length);
        double least = spared < sorted.length ? sorted[spared] : Double.POSITIVE_INFINITY;
        return new SizeField(IntStream.range(0, errors.length)
                .filter(cell -> errors[cell] >= least && errors[cell] > 0)
                .mapToObj(cell ->
                        SizeField.Source.at(Vector3.at(mesh.volumes().centers(), cell), mesh.widths()[cell] / 2, 1))
                .toList());
    }
}
