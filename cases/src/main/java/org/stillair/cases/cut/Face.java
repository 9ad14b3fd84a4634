package org.stillair.cases.cut;

import java.util.List;
import org.stillair.mesh.Vector3;

/** Edges that act as one face of a cell. */
record Face(int cell, List<Edge> edges) {
    /** The area vector, out of the cell. */
    Vector3 area(Lattice lattice) {
        return edges.stream().map(lattice::area).reduce(Vector3.ZERO, Vector3::plus);
    }

    Vector3 centroid(Lattice lattice) {
        Centroid centroid = new Centroid();
        for (Edge edge : edges) {
            Vector3 middle = lattice.point(edge.from()).towards(lattice.point(edge.to()), 0.5);
            centroid.add(middle, lattice.area(edge).length());
        }
        return centroid.point();
    }
}
