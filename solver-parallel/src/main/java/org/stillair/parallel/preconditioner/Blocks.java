package org.stillair.parallel.preconditioner;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stillair.graph.CuthillMcKee;
import org.stillair.graph.Graph;
import org.stillair.linear.Distribution;

/** How the blocks of a partition lie among one rank's rows. */
record Blocks(Distribution system) {
    /** The rows of each block that this rank owns. */
    List<int[]> owned() {
        TreeMap<Integer, IntStream.Builder> members = new TreeMap<>();
        for (int row = 0; row < system.owned(); row++) {
            members.computeIfAbsent(system.blocks()[row], block -> IntStream.builder())
                    .add(row);
        }
        return members.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    boolean together(int row, int other) {
        return system.blocks()[row] == system.blocks()[other];
    }

    /** A row's neighbours in other blocks. */
    IntStream foreignNeighbours(int row) {
        Graph graph = system.graph();
        return Arrays.stream(graph.neighbours(), graph.starts()[row], graph.starts()[row + 1])
                .filter(neighbour -> !together(row, neighbour));
    }

    /** The order in which ILU works best. */
    int[] upstreamFirst(int[] rows) {
        return CuthillMcKee.reversed(system.graph(), rows, system.downstream());
    }

    /** Whether a row has a neighbour in another block. */
    boolean onInterface(int row) {
        return system.hasNeighbour(row, neighbour -> !together(row, neighbour));
    }
}
