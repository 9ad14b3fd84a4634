package org.stillair.volumes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stillair.graph.Graph;

/**
 * Volumes, the faces between them and the faces on the boundary. Points and vectors always have three components;
 * the third is zero in 2D.
 *
 * @param dimension 2 or 3
 * @param centers where each volume's unknowns sit: the mesh's node, for a median dual
 * @param sizes the volume of each, or its area in 2D
 * @param faces the interior faces
 * @param patches the boundary faces, in the order of the mesh's boundaries
 * @param centroids present if the volumes are cells, whose centres lie off the boundary
 */
public record ControlVolumes(
        int dimension,
        double[] centers,
        double[] sizes,
        Faces faces,
        List<Patch> patches,
        Optional<Centroids> centroids) {
    /** A median dual, or unions of its volumes. */
    public ControlVolumes(int dimension, double[] centers, double[] sizes, Faces faces, List<Patch> patches) {
        this(dimension, centers, sizes, faces, patches, Optional.empty());
    }

    /** Makes the graph whose edges are the interior faces. */
    public Graph graph() {
        return Graph.ofEdges(count(), faces.left(), faces.right());
    }

    public boolean cellCentred() {
        return centroids.isPresent();
    }

    public ControlVolumes with(Centroids ofFaces) {
        return new ControlVolumes(dimension, centers, sizes, faces, patches, Optional.of(ofFaces));
    }

    /** The centroid of a boundary face. A median dual's counts as lying at its volume's centre. */
    public double[] position(int patch, int face) {
        double[] all = centroids.map(known -> known.patches().get(patch)).orElse(centers);
        int at = 3 * (cellCentred() ? face : patches.get(patch).volumes()[face]);
        return Arrays.copyOfRange(all, at, at + 3);
    }

    /**
     * Interior faces: one for each pair of neighbours, with {@code left < right}, sorted by left and then by right.
     *
     * @param areas each face's area vector, which points from left to right
     */
    public record Faces(int[] left, int[] right, double[] areas) {
        public int count() {
            return left.length;
        }
    }

    /**
     * The faces of one boundary, sorted by volume. A volume on a crease has one face for each side of the crease.
     *
     * @param volumes the volume behind each face
     * @param areas each face's area vector, which points out of the flow
     */
    public record Patch(String name, int[] volumes, double[] areas) {
        public int count() {
            return volumes.length;
        }
    }

    public int count() {
        return sizes.length;
    }
}
