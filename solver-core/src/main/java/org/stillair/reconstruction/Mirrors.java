package org.stillair.reconstruction;

import java.util.Arrays;
import java.util.List;
import org.stillair.physics.Vectors;
import org.stillair.volumes.ControlVolumes;

/** The symmetry planes that pass through each volume's centre, as orthonormal normals. */
public final class Mirrors {
    private static final double[][] NONE = new double[0][];

    /** The sine of the angle below which a plane is one already known. */
    private static final double DISTINCT = 0.25;

    /** The sine of the angle below which an edge lies in a plane. */
    private static final double IN_PLANE = 1e-2;

    /** The cosine of the angle within which a wall goes on where a plane ends. */
    private static final double CONTINUING = 0.8;

    private final double[] centers;
    private final double[][][] normals;

    /**
     * Collects the planes.
     *
     * @param noSlip walls with friction. Where one goes on in a plane's place, as at the edge of a plate, the plane is left
     *     out: the velocity has a corner there, and its mirror image would cancel the shear.
     */
    public Mirrors(ControlVolumes all, List<ControlVolumes.Patch> planes, List<ControlVolumes.Patch> noSlip) {
        centers = all.centers();
        normals = new double[all.count()][][];
        Arrays.fill(normals, NONE);
        for (ControlVolumes.Patch plane : planes) {
            for (int face = 0; face < plane.count(); face++) {
                int volume = plane.volumes()[face];
                double[] area = Vectors.at(plane.areas(), 3 * face);
                if (noSlip.stream().noneMatch(wall -> continues(wall, volume, area))) {
                    add(volume, area);
                }
            }
        }
    }

    public double[][] normals(int volume) {
        return normals[volume];
    }

    /** Whether the edge between two volumes lies in the plane of the first that has this normal. */
    boolean contains(double[] normal, int volume, int neighbour) {
        if (normals[neighbour].length == 0) {
            return false;
        }
        double[] edge = Vectors.between(centers, volume, neighbour);
        return Math.abs(Vectors.dot(edge, normal)) < IN_PLANE * Vectors.length(edge);
    }

    /** Whether an edge runs from a plane to a parallel one, as in a mesh one cell deep. Nothing varies along it. */
    boolean spans(int volume, int neighbour) {
        for (double[] normal : normals[volume]) {
            if (!contains(normal, volume, neighbour) && Vectors.length(alongPlanes(normal, neighbour)) < IN_PLANE) {
                return true;
            }
        }
        return false;
    }

    /**
     * A face's area vector as the whole model would have it, halved: an edge in a plane has a face on both sides, and
     * their parts across the plane cancel.
     */
    public double[] symmetrized(double[] area, int left, int right) {
        double[] result = area;
        for (double[] normal : normals[left]) {
            if (contains(normal, left, right)) {
                result = Vectors.plus(result, -Vectors.dot(result, normal), normal);
            }
        }
        return result;
    }

    /** The part of a vector that lies in all of a volume's planes. */
    public double[] alongPlanes(double[] vector, int volume) {
        double[] result = vector;
        for (double[] normal : normals[volume]) {
            result = Vectors.plus(result, -Vectors.dot(result, normal), normal);
        }
        return result;
    }

    private static boolean continues(ControlVolumes.Patch wall, int volume, double[] planeArea) {
        int[] behind = wall.volumes();
        int face = Arrays.binarySearch(behind, volume);
        while (face > 0 && behind[face - 1] == volume) {
            face--;
        }
        for (; face >= 0 && face < behind.length && behind[face] == volume; face++) {
            double[] area = Vectors.at(wall.areas(), 3 * face);
            if (Vectors.dot(area, planeArea) > CONTINUING * Vectors.length(area) * Vectors.length(planeArea)) {
                return true;
            }
        }
        return false;
    }

    private void add(int volume, double[] area) {
        double[] normal = alongPlanes(Vectors.scaled(1 / Vectors.length(area), area), volume);
        double length = Vectors.length(normal);
        if (length > DISTINCT) {
            int count = normals[volume].length;
            normals[volume] = Arrays.copyOf(normals[volume], count + 1);
            normals[volume][count] = Vectors.scaled(1 / length, normal);
        }
    }
}
