package org.stillair.mesh.format.gmsh;

import java.util.Arrays;
import org.stillair.input.InputException;
import org.stillair.input.Numbers;
import org.stillair.mesh.Points;

/** The nodes of a Gmsh file, whose tags may come in any order and with gaps. */
final class TaggedNodes {
    private final Points points = new Points();

    /** Each node's tag in the high half, and its number in the low half. */
    private long[] index = new long[16];

    private int count;

    void addTag(int tag) {
        if (count == index.length) {
            index = Arrays.copyOf(index, count + count / 2);
        }
        index[count] = ((long) tag << Integer.SIZE) | count;
        count++;
    }

    void readPoint(Numbers in) {
        points.add(
                in.real("a finite x coordinate"), in.real("a finite y coordinate"), in.real("a finite z coordinate"));
    }

    /** The points, once all have been read. From now on {@link #numberOf} works. */
    double[] finish(String source) {
        Arrays.sort(index, 0, count);
        for (int at = 1; at < count; at++) {
            if (tagAt(at) == tagAt(at - 1)) {
                throw new InputException(source, "two nodes have the tag " + tagAt(at));
            }
        }
        return points.toArray();
    }

    /** The number of the node with this tag, or -1. */
    int numberOf(int tag) {
        // Tags nearly always count from 1 without a gap.
        int at = tag - 1;
        if (at < 0 || at >= count || tagAt(at) != tag) {
            int found = Arrays.binarySearch(index, 0, count, (long) tag << Integer.SIZE);
            at = found < 0 ? -found - 1 : found;
        }
        return at < count && tagAt(at) == tag ? (int) index[at] : -1;
    }

    private int tagAt(int at) {
        return (int) (index[at] >> Integer.SIZE);
    }
}
