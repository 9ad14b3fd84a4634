package org.stillair.launch.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stillair.mesh.CellEdge;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Coincidence;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;

/** Finds nodes in one place. That is right only on the two sides of a thin wall. */
final class DuplicateNodes {
    private DuplicateNodes() {}

    static Optional<String> find(Surface surface) {
        Mesh mesh = surface.mesh();
        int[] nodes = IntStream.range(0, mesh.nodeCount()).toArray();
        int[] leaders = Coincidence.leaders(mesh.points(), mesh.cells(), nodes);
        BitSet solid = surface.nodes(BoundaryKind.Wall.class);
        solid.or(surface.nodes(BoundaryKind.SlipWall.class));
        BitSet collapsed = endsOfCollapsedEdges(mesh.cells(), leaders);
        int[] duplicates = Arrays.stream(nodes)
                .filter(node -> leaders[node] != node)
                .filter(node -> collapsed.get(node) || !solid.get(node) || !solid.get(leaders[node]))
                .toArray();
        if (duplicates.length == 0) {
            return Optional.empty();
        }
        int first = duplicates[0];
        return Optional.of("duplicate nodes: " + duplicates.length + " in all, such as " + leaders[first] + " and "
                + first + " at " + surface.place(first) + "; merge them, unless they are the two sides of a thin wall");
    }

    private static BitSet endsOfCollapsedEdges(Cells cells, int[] leaders) {
        BitSet ends = new BitSet();
        for (int cell = 0; cell < cells.count(); cell++) {
            for (CellEdge edge : CellEdge.of(cells.types()[cell])) {
                int from = cells.node(cell, edge.from());
                int to = cells.node(cell, edge.to());
                if (leaders[from] == leaders[to]) {
                    ends.set(from);
                    ends.set(to);
                }
            }
        }
        return ends;
    }
}
