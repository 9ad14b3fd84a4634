package org.stillair.cases.cut;

import java.util.List;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.Centroids;
import org.stillair.volumes.ControlVolumes;

/**
 * Cut cells as control volumes, whose centres are the cells' centroids.
 *
 * @param kinds what each of the patches is
 * @param widths the width of the square that each cell was cut from; the least, if it was merged from several
 * @param wallDistance from each centroid to the nearest wall; infinite if there is none
 */
public record CutMesh(
        ControlVolumes volumes, List<BoundaryKind> kinds, double[] widths, double[] wallDistance, Polygons polygons) {

    Centroids centroids() {
        return volumes.centroids().orElseThrow();
    }
}
