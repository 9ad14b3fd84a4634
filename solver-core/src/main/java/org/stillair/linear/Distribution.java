package org.stillair.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.stillair.comm.Communicator;
import org.stillair.comm.Halo;
import org.stillair.graph.Graph;

/**
 * One rank's share of a distributed system of block equations. Its owned rows come first, then the halo. A matrix on
 * it has the pattern {@link Sparsity#of} the graph, and is complete in the owned rows and their neighbours.
 *
 * @param size the unknowns in one row of blocks
 * @param blocks the block of the partition that each row belongs to
 * @param downstream how far downstream each row lies: information travels mostly towards larger values
 */
public record Distribution(
        Graph graph, int size, int owned, int[] blocks, double[] downstream, Halo halo, Communicator communicator) {

    /** The scalar unknowns that this rank owns. */
    public int ownedLength() {
        return owned * size;
    }

    /** The length of a vector with its halo. */
    public int length() {
        return graph.size() * size;
    }

    /** Whether an owned row has a neighbour on another rank. */
    boolean touchesHalo(int row) {
        return hasNeighbour(row, neighbour -> neighbour >= owned);
    }

    /** The part of the halo that touches the receiver's own rows, which is all that a matrix reads. */
    public Halo firstLayer() {
        List<Halo.Link> links = new ArrayList<>();
        for (Halo.Link link : halo.links()) {
            BitSet theirs = new BitSet();
            Arrays.stream(link.receive()).forEach(theirs::set);
            int[] send = Arrays.stream(link.send())
                    .filter(row -> hasNeighbour(row, theirs::get))
                    .toArray();
            int[] receive = Arrays.stream(link.receive())
                    .filter(row -> hasNeighbour(row, neighbour -> neighbour < owned))
                    .toArray();
            if (send.length > 0) {
                links.add(new Halo.Link(link.rank(), send, receive));
            }
        }
        return new Halo(links);
    }

    public boolean hasNeighbour(int row, IntPredicate wanted) {
        for (int k = graph.starts()[row]; k < graph.starts()[row + 1]; k++) {
            if (wanted.test(graph.neighbours()[k])) {
                return true;
            }
        }
        return false;
    }
}
