package org.stillair.setup;

/** A part of space. Points have three coordinates. */
public sealed interface Region {

    /** Whether it holds the point that begins at {@code at} in a flat array. */
    boolean contains(double[] points, int at);

    /** A box along the axes, with its faces. */
    record Box(double[] lowest, double[] highest) implements Region {
        @Override
        public boolean contains(double[] points, int at) {
            for (int d = 0; d < 3; d++) {
                if (points[at + d] < lowest[d] || points[at + d] > highest[d]) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A plane, and all on the side that its normal points to. */
    record HalfSpace(double[] point, double[] normal) implements Region {
        @Override
        public boolean contains(double[] points, int at) {
            double height = 0;
            for (int d = 0; d < 3; d++) {
                height += normal[d] * (points[at + d] - point[d]);
            }
            return height >= 0;
        }
    }
}
