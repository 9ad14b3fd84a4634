package org.stillair.cases.cut;

/** A point of the {@link Lattice}. */
record Spot(long x, long y) {
    /** The spot that lies {@code at} along an axis, and {@code across} along the other. */
    static Spot on(int axis, long at, long across) {
        return axis == 0 ? new Spot(at, across) : new Spot(across, at);
    }

    long along(int axis) {
        return axis == 0 ? x : y;
    }
}
