package org.stillair.potential;

import java.util.Arrays;
import java.util.BitSet;
import org.stillair.graph.Graph;
import org.stillair.linear.Sparsity;

/** The pattern of a Jacobian that differentiates velocities, and so reaches past a volume's neighbours to theirs. */
public final class Reach {
    private Reach() {}

    /** A graph, with all the neighbours of each of the {@code exact} vertices joined to each other. It numbers no edges. */
    public static Graph of(Graph graph, BitSet exact) {
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        Sparsity.Builder pattern = new Sparsity.Builder(graph.size());
        int[] seenFrom = new int[graph.size()];
        Arrays.fill(seenFrom, -1);
        for (int row = 0; row < graph.size(); row++) {
            seenFrom[row] = row;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                seenFrom[neighbours[k]] = row;
                pattern.add(neighbours[k]);
            }
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                int middle = neighbours[k];
                for (int m = starts[middle], end = exact.get(middle) ? starts[middle + 1] : 0; m < end; m++) {
                    if (seenFrom[neighbours[m]] != row) {
                        seenFrom[neighbours[m]] = row;
                        pattern.add(neighbours[m]);
                    }
                }
            }
            pattern.endRow();
        }
        Sparsity built = pattern.build();
        return new Graph(built.starts(), built.columns(), new int[0]);
    }
}
