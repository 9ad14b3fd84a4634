package org.stillair.launch.casefile.su2;

import java.util.Arrays;
import java.util.function.Predicate;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;

/** The reference area that SU2 finds by itself: that of the walls' upper side, seen along the lift axis. */
final class ProjectedArea {
    private ProjectedArea() {}

    /** As SU2 does, it sums over nodes, so the two sides of a sharp edge cancel and the area falls a little short. */
    static double of(Mesh mesh, Predicate<String> isWall) {
        double area = 0;
        for (Mesh.Boundary boundary : mesh.boundaries()) {
            if (isWall.test(boundary.name())) {
                area += Arrays.stream(upwardAreas(mesh, boundary.faces()))
                        .filter(share -> share > 0)
                        .sum();
            }
        }
        return area;
    }

    private static double[] upwardAreas(Mesh mesh, Cells faces) {
        double[] shares = new double[mesh.nodeCount()];
        for (int face = 0; face < faces.count(); face++) {
            int[] nodes = faces.nodesOf(face);
            for (int node : nodes) {
                // Faces point out of the flow, and so into the body.
                shares[node] -= mesh.areaOf(nodes).component(mesh.dimension() - 1) / nodes.length;
            }
        }
        return shares;
    }
}
