package org.stillair.cases.cut;

/**
 * An edge with fluid on its left.
 *
 * @param side the number of the region's side that it is a part of, or {@link #OPEN}
 */
record Edge(Spot from, Spot to, int side) {
    /** Marks an edge along a grid line, with fluid on its right too. */
    static final int OPEN = -1;

    boolean open() {
        return side == OPEN;
    }

    /** How far the edge runs along an axis. */
    long run(int axis) {
        return to.along(axis) - from.along(axis);
    }
}
