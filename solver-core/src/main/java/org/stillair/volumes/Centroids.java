package org.stillair.volumes;

import java.util.List;

/**
 * Where the faces of cell-centred {@link ControlVolumes} are, with three components for each. A median dual does
 * without: it takes a face to lie halfway between its volumes' centres, or at the centre on a boundary.
 *
 * @param faces the centroid of each interior face
 * @param patches the centroid of each face of each patch
 * @param wallWidths for each volume, the width of the cells on the nearest wall, or down to half of it so that it varies
 *     smoothly; it places a wall model's forcing points
 */
public record Centroids(double[] faces, List<double[]> patches, double[] wallWidths) {}
