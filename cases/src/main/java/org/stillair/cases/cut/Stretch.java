package org.stillair.cases.cut;

import java.util.List;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;

/**
 * A part of a closed outline. It runs through its points, and on to the first point of the stretch that follows.
 *
 * @param name the boundary that it belongs to, which other stretches may share
 */
record Stretch(String name, BoundaryKind kind, List<Vector3> points) {
    Stretch(String name, BoundaryKind kind, Vector3... points) {
        this(name, kind, List.of(points));
    }
}
