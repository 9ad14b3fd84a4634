package org.stillair.mesh;

import java.util.Arrays;

/** A list of cells that grows, and remembers the line of the file that each came from. */
public final class CellList {
    private CellType[] types = new CellType[16];
    private int[] lines = new int[16];
    private int[] starts = new int[17];
    private int[] nodes = new int[16 * CellType.MOST_NODES];
    private int count;

    /** Adds a cell whose nodes are the leading entries of {@code corners}. */
    public void add(CellType type, int[] corners, int line) {
        if (count == types.length) {
            types = Arrays.copyOf(types, 2 * count);
            lines = Arrays.copyOf(lines, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        int start = starts[count];
        if (start + type.nodeCount() > nodes.length) {
            nodes = Arrays.copyOf(nodes, start + start / 2);
        }
        System.arraycopy(corners, 0, nodes, start, type.nodeCount());
        types[count] = type;
        lines[count] = line;
        starts[++count] = start + type.nodeCount();
    }

    public int count() {
        return count;
    }

    public int line(int cell) {
        return lines[cell];
    }

    public Cells toCells() {
        return new Cells(
                Arrays.copyOf(types, count), Arrays.copyOf(starts, count + 1), Arrays.copyOf(nodes, starts[count]));
    }
}
