package org.stillair.mesh.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A structured block. Its points run fastest along i, then along j, then along k.
 *
 * @param sizes the number of points along i, j and k; in 2D one of them is 1
 * @param points x, y and z of each point
 */
public record Block(int[] sizes, double[] points) {
    /** The axes along which there are cells. */
    public int[] axes() {
        return IntStream.range(0, 3).filter(axis -> sizes[axis] > 1).toArray();
    }

    /** The range of all points. */
    Range whole() {
        return new Range(new int[3], Arrays.stream(sizes).map(size -> size - 1).toArray());
    }

    /** The number of the point with these indices, counted from 0. */
    int point(int[] indices) {
        return indices[0] + sizes[0] * (indices[1] + sizes[1] * indices[2]);
    }

    /** How much a point's number grows with a step along an axis. */
    int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? sizes[0] : sizes[0] * sizes[1];
    }
}
