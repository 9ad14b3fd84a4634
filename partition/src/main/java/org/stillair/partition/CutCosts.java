package org.stillair.partition;

import java.util.Arrays;
import org.stillair.graph.Graph;
import org.stillair.volumes.ControlVolumes;

/**
 * The cost of cutting each face. Area over the distance between centres is the face's coefficient in a Laplacian, and
 * in a boundary layer it is far larger across the thin direction than along it. A block preconditioner loses what is
 * cut, so cuts should run through the weak faces. Of the strong ones, those in the thinnest layers cost most: otherwise
 * the small sheet of a wake would look like a cheap place to cut.
 */
final class CutCosts {
    /** The cost of a volume's strongest face, unless it is in a thin layer. */
    private static final int STRONGEST = 100;

    /** A layer is thin where its faces are this many times as strong as those of a cube of the same size. */
    private static final double THIN = 100;

    /** The most that thinness multiplies a cost by. */
    private static final int THINNEST = 30;

    private CutCosts() {}

    /** A weight of at least 1 for each entry of the graph's neighbours, whatever the mesh's units. */
    static int[] weights(ControlVolumes volumes, Graph graph) {
        ControlVolumes.Faces faces = volumes.faces();
        double[] strength = new double[faces.count()];
        double[] strongest = new double[volumes.count()];
        for (int face = 0; face < strength.length; face++) {
            int left = faces.left()[face];
            int right = faces.right()[face];
            strength[face] = strength(volumes, face);
            strongest[left] = Math.max(strongest[left], strength[face]);
            strongest[right] = Math.max(strongest[right], strength[face]);
        }
        double[] costs = new double[faces.count()];
        Arrays.setAll(costs, face -> {
            int left = faces.left()[face];
            int right = faces.right()[face];
            double cube =
                    Math.pow(Math.min(volumes.sizes()[left], volumes.sizes()[right]), 1 - 2.0 / volumes.dimension());
            double thinness = Math.max(1, Math.min(THINNEST, Math.sqrt(strength[face] / cube / THIN)));
            double share = strength[face] / Math.min(strongest[left], strongest[right]);
            // The share is NaN beside coincident centres or empty faces.
            return Double.isNaN(share * thinness) ? 0 : STRONGEST * share * thinness;
        });
        double scale = scale(2 * Arrays.stream(costs).sum(), graph.edges().length);
        return Arrays.stream(graph.edges())
                .map(face -> Math.max(1, (int) Math.round(scale * costs[face])))
                .toArray();
    }

    /** Shrinks the costs of so many entries until their sum, as METIS forms it, fits in 32 bits even when rounded up. */
    static double scale(double sum, int entries) {
        return Math.min(1, (Integer.MAX_VALUE - entries) / 2.0 / sum);
    }

    private static double strength(ControlVolumes volumes, int face) {
        ControlVolumes.Faces faces = volumes.faces();
        double areaSquared = 0;
        double distanceSquared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double area = faces.areas()[3 * face + axis];
            double distance = volumes.centers()[3 * faces.right()[face] + axis]
                    - volumes.centers()[3 * faces.left()[face] + axis];
            areaSquared += area * area;
            distanceSquared += distance * distance;
        }
        return Math.sqrt(areaSquared / distanceSquared);
    }
}
