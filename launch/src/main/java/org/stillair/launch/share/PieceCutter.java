package org.stillair.launch.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stillair.comm.Halo;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Submesh;

/** Cuts a mesh into a piece for each rank: a cell goes to the rank that owns its first node. */
final class PieceCutter {
    private record Loan(int lender, int borrower) {}

    private final Mesh mesh;
    private final int[][] cellsOfRank;
    private final Map<Loan, SortedSet<Integer>> loans = new HashMap<>();
    private final int[] slotOfNode;
    private final IntUnaryOperator volumeOfNode;

    /** A node is a volume itself, or only shows the values of one, as the corners of cut cells do. */
    PieceCutter(Mesh mesh, int ranks, IntUnaryOperator rankOfVolume, IntUnaryOperator volumeOfNode) {
        IntUnaryOperator rankOfNode = volumeOfNode.andThen(rankOfVolume);
        this.volumeOfNode = volumeOfNode;
        this.mesh = mesh;
        slotOfNode = new int[mesh.nodeCount()];
        Cells cells = mesh.cells();
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(ranks).toList();
        for (int cell = 0; cell < cells.count(); cell++) {
            int rank = rankOfNode.applyAsInt(cells.node(cell, 0));
            lists.get(rank).add(cell);
            for (int node : cells.nodesOf(cell)) {
                int owner = rankOfNode.applyAsInt(node);
                if (owner != rank) {
                    loans.computeIfAbsent(new Loan(owner, rank), loan -> new TreeSet<>())
                            .add(node);
                }
            }
        }
        cellsOfRank = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** The piece of the rank that owns these nodes, in this order. */
    Piece cut(int rank, int[] owned) {
        int used = 0;
        for (int node : owned) {
            slotOfNode[node] = used++;
        }
        List<Halo.Link> links = new ArrayList<>();
        for (int other = 0; other < cellsOfRank.length; other++) {
            int[] lent = nodesOf(new Loan(rank, other));
            int[] borrowed = nodesOf(new Loan(other, rank));
            for (int node : borrowed) {
                slotOfNode[node] = used++;
            }
            if (lent.length + borrowed.length > 0) {
                links.add(new Halo.Link(other, slotsOf(lent), slotsOf(borrowed)));
            }
        }
        Submesh cells = Submesh.of(mesh, cellsOfRank[rank]);
        return new Piece(
                cells, slotsOf(Arrays.stream(cells.nodes()).map(volumeOfNode).toArray()), new Halo(links));
    }

    private int[] nodesOf(Loan loan) {
        SortedSet<Integer> nodes = loans.get(loan);
        return nodes == null
                ? new int[0]
                : nodes.stream().mapToInt(Integer::intValue).toArray();
    }

    private int[] slotsOf(int[] nodes) {
        return Arrays.stream(nodes).map(node -> slotOfNode[node]).toArray();
    }
}
