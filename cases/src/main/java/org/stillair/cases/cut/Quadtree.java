package org.stillair.cases.cut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.BiConsumer;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/**
 * A quadtree over the fluid, as fine as a size field asks and balanced: leaves that touch, if only at a corner, differ
 * by one level at most. A node that is split hands each quarter its share of the outline.
 */
final class Quadtree {
    private final String name;
    private final Lattice lattice;
    private final Knife knife;
    private final Node root;

    /** Nodes that have been split, and whose neighbours may yet be too coarse for that. */
    private final Queue<Square> unsettled = new ArrayDeque<>();

    private static final class Node {
        final Square square;
        final boolean solid;

        /** The edges of the fluid in a leaf that the outline bounds; none for other nodes. */
        List<Edge> part;

        List<Node> quarters = List.of();

        Node(Square square, boolean solid, List<Edge> part) {
            this.square = square;
            this.solid = solid;
            this.part = part.stream().allMatch(Edge::open) ? List.of() : part;
        }
    }

    Quadtree(String name, Lattice lattice, Knife knife, SizeField sizes) {
        this.name = name;
        this.lattice = lattice;
        this.knife = knife;
        root = new Node(new Square(0, 0, Lattice.WIDTH), false, knife.outline());
        refine(root, sizes);
        while (!unsettled.isEmpty()) {
            settle(unsettled.remove());
        }
    }

    /** Visits the leaves that hold fluid, along a Z curve, with their edges if the outline bounds them. */
    void forEachLeaf(BiConsumer<Square, List<Edge>> visitor) {
        visit(root, visitor);
    }

    private static void visit(Node node, BiConsumer<Square, List<Edge>> visitor) {
        if (node.quarters.isEmpty() && !node.solid) {
            visitor.accept(node.square, node.part);
        }
        node.quarters.forEach(quarter -> visit(quarter, visitor));
    }

    private void refine(Node node, SizeField sizes) {
        if (node.solid) {
            return;
        }
        Vector3 center = lattice.point(node.square.center());
        SizeField unmet = sizes.unmetBy(center, node.square.width() * lattice.unit());
        if (!unmet.sources().isEmpty()) {
            if (node.square.width() == Lattice.FINEST) {
                throw new InputException(
                        name,
                        "the cells near " + center.format(2) + " would be under a billionth of the domain's size");
            }
            split(node);
            node.quarters.forEach(quarter -> refine(quarter, unmet));
        }
    }

    /** Sees to it that the eight squares round one that was split are nodes of the tree. */
    private void settle(Square square) {
        for (int k = 0; k < 9; k++) {
            Spot spot = new Spot(square.x() + (k % 3 - 1) * square.width(), square.y() + (k / 3 - 1) * square.width());
            if (Math.min(spot.x(), spot.y()) >= 0 && Math.max(spot.x(), spot.y()) < Lattice.WIDTH) {
                Node node = root;
                while (!node.solid && node.square.width() > square.width()) {
                    if (node.quarters.isEmpty()) {
                        split(node);
                    }
                    node = node.quarters.get(node.square.quarterOf(spot));
                }
            }
        }
    }

    private void split(Node node) {
        Spot center = node.square.center();
        boolean whole = node.part.isEmpty();
        Knife.Halves rows = knife.cut(node.part, 1, center.y());
        List<Node> quarters = new ArrayList<>(4);
        for (List<Edge> row : List.of(rows.low(), rows.high())) {
            Knife.Halves halves = knife.cut(row, 0, center.x());
            for (List<Edge> part : List.of(halves.low(), halves.high())) {
                quarters.add(new Node(node.square.quarter(quarters.size()), !whole && part.isEmpty(), part));
            }
        }
        node.quarters = quarters;
        node.part = List.of();
        unsettled.add(node.square);
    }
}
