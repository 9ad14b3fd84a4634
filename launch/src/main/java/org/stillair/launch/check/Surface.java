package org.stillair.launch.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.stillair.mesh.Box;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.WallDistance;

/** A mesh's boundaries, by kind. */
record Surface(Mesh mesh, Map<String, BoundaryKind> kinds) {
    List<Mesh.Boundary> boundaries(Class<? extends BoundaryKind> kind) {
        return mesh.boundaries().stream()
                .filter(boundary -> kind.isInstance(kinds.get(boundary.name())))
                .toList();
    }

    BitSet nodes(Class<? extends BoundaryKind> kind) {
        BitSet nodes = new BitSet();
        boundaries(kind)
                .forEach(boundary -> Arrays.stream(boundary.faces().nodes()).forEach(nodes::set));
        return nodes;
    }

    /** The box round the walls, of which there must be some. */
    Box body() {
        return Box.around(mesh.points(), nodes(BoundaryKind.Wall.class).stream().toArray());
    }

    double[] wallDistances() {
        return WallDistance.of(
                mesh,
                boundaries(BoundaryKind.Wall.class).stream()
                        .map(Mesh.Boundary::name)
                        .collect(Collectors.toSet()));
    }

    Vector3 point(int node) {
        return Vector3.at(mesh.points(), node);
    }

    /** The outward area vector of a boundary's face. */
    Vector3 area(Cells faces, int face) {
        return mesh.areaOf(faces.nodesOf(face));
    }

    String place(int node) {
        return point(node).format(mesh.dimension());
    }

    /** A figure to three digits. */
    static String rounded(double value) {
        return String.format(Locale.ROOT, value >= 100 && value < 1e6 ? "%.0f" : "%.3g", value);
    }
}
