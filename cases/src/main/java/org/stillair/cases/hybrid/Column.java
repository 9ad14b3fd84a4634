package org.stillair.cases.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stillair.cases.Draft;
import org.stillair.mesh.CellType;

/**
 * A line of nodes that grows from a wall or a wake, one in each layer. Layer j lies at the distance scale (g^j -
 * g^skipped) from the root, where g is the growth. A wake skips more and more layers as it widens: the outer ones run
 * on straight, while the inner ones end on its line one after another.
 */
final class Column {
    private final List<Node> nodes = new ArrayList<>();
    private final double scale;
    private final double growth;
    private final double skipped;
    private final int first;

    Column(Node root, double scale, double growth, double skipped) {
        this.scale = scale;
        this.growth = growth;
        this.skipped = skipped;
        first = (int) Math.round(skipped);
        nodes.add(root);
    }

    /** The outermost layer so far. */
    int top() {
        return first + nodes.size() - 1;
    }

    Node tip() {
        return node(top());
    }

    /** The node in a layer, or else the nearest that there is. */
    Node node(int layer) {
        return nodes.get(Math.max(0, Math.min(nodes.size() - 1, layer - first)));
    }

    double height(int layer) {
        return layer <= first ? 0 : scale * (Math.pow(growth, layer) - Math.pow(growth, skipped));
    }

    void add(Node node) {
        nodes.add(node);
    }

    /** Adds the cells between two columns: quadrilaterals, and a triangle for each layer that only one of them has. */
    void join(Column next, Draft draft) {
        for (int layer = Math.min(first, next.first); layer < Math.max(top(), next.top()); layer++) {
            int[] corners = Stream.of(node(layer), next.node(layer), next.node(layer + 1), node(layer + 1))
                    .mapToInt(Node::id)
                    .distinct()
                    .toArray();
            if (corners.length > 2) {
                draft.addCell(corners.length == 3 ? CellType.TRIANGLE : CellType.QUADRILATERAL, corners);
            }
        }
    }
}
