package org.stillair.mesh.blocks;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A box of a block's points, from one corner's i, j and k to the other's, counted from 0. */
public record Range(int[] first, int[] last) {
    /** The range between two opposite corners, in either order. */
    public static Range between(int[] one, int[] other) {
        return new Range(
                IntStream.range(0, 3).map(at -> Math.min(one[at], other[at])).toArray(),
                IntStream.range(0, 3).map(at -> Math.max(one[at], other[at])).toArray());
    }

    /** The layer of this range that has one index along an axis. */
    public Range at(int axis, int index) {
        Range layer = new Range(first.clone(), last.clone());
        layer.first[axis] = index;
        layer.last[axis] = index;
        return layer;
    }

    /** The axes along which the range has more than one point. */
    int[] axes() {
        return IntStream.range(0, 3).filter(axis -> last[axis] > first[axis]).toArray();
    }

    /** Calls back with the number of the lowest corner of each cell, face or edge that the range is made of. */
    void forEachCorner(Block block, IntConsumer action) {
        int[] at = new int[3];
        for (at[2] = first[2]; at[2] < end(2); at[2]++) {
            for (at[1] = first[1]; at[1] < end(1); at[1]++) {
                for (at[0] = first[0]; at[0] < end(0); at[0]++) {
                    action.accept(block.point(at));
                }
            }
        }
    }

    private int end(int axis) {
        return Math.max(last[axis], first[axis] + 1);
    }
}
