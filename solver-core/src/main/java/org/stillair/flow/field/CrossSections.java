package org.stillair.flow.field;

import java.util.Arrays;
import org.stillair.physics.Vectors;
import org.stillair.volumes.ControlVolumes;

/** An area that stands for each volume. Fluxes over it are free of the mesh's units. */
public final class CrossSections {
    private CrossSections() {}

    /** A side of the cube, or the square, of the same size. As row scales, these let no part of the mesh rule a norm. */
    public static double[] ofCubes(ControlVolumes volumes) {
        double power = 1 - 1.0 / volumes.dimension();
        return Arrays.stream(volumes.sizes()).map(size -> Math.pow(size, power)).toArray();
    }

    /**
     * The geometric mean of that and the volume's mean face. With the true faces a thin cell's time step would be too
     * short for anything to move along it; with the cube's it would be too long to damp anything across it.
     */
    public static double[] forTimeSteps(ControlVolumes volumes) {
        ControlVolumes.Faces faces = volumes.faces();
        double[] meanFaces = new double[volumes.count()];
        for (int face = 0; face < faces.count(); face++) {
            double share = Vectors.length(Vectors.at(faces.areas(), 3 * face)) / (2 * volumes.dimension());
            meanFaces[faces.left()[face]] += share;
            meanFaces[faces.right()[face]] += share;
        }
        double[] areas = ofCubes(volumes);
        Arrays.setAll(areas, volume -> Math.sqrt(areas[volume] * meanFaces[volume]));
        return areas;
    }

    /** The sum of each volume's face areas over their edges' lengths: how readily things diffuse out of it. */
    public static double[] conductances(ControlVolumes volumes) {
        ControlVolumes.Faces faces = volumes.faces();
        double[] sums = new double[volumes.count()];
        for (int face = 0; face < faces.count(); face++) {
            int left = faces.left()[face];
            int right = faces.right()[face];
            double conductance = Vectors.length(Vectors.at(faces.areas(), 3 * face))
                    / Vectors.length(Vectors.between(volumes.centers(), left, right));
            sums[left] += conductance;
            sums[right] += conductance;
        }
        return sums;
    }
}
