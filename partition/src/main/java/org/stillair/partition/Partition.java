package org.stillair.partition;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stillair.comm.Halo;
import org.stillair.graph.CuthillMcKee;
import org.stillair.graph.Graph;
import org.stillair.input.InputException;
import org.stillair.volumes.Agglomeration;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * Control volumes cut into blocks, and the blocks dealt out to ranks. The blocks do not depend on the number of ranks;
 * each rank takes a run of consecutive blocks, which lie together.
 */
public final class Partition {
    /** With fewer volumes to a block, METIS may leave blocks empty and complains on standard output. */
    private static final int SMALLEST_METIS_BLOCK = 8;

    private final ControlVolumes volumes;
    private final Graph graph;
    private final int[] blockOf;
    private final int[][] members;
    private final int ranks;

    private Partition(ControlVolumes volumes, Graph graph, int[] blockOf, int blocks, int ranks) {
        this.volumes = volumes;
        this.graph = graph;
        this.blockOf = blockOf;
        this.ranks = ranks;
        int[] sizes = sizes(blockOf, blocks);
        members = new int[blocks][];
        Arrays.setAll(members, block -> new int[sizes[block]]);
        for (int volume = blockOf.length - 1; volume >= 0; volume--) {
            members[blockOf[volume]][--sizes[blockOf[volume]]] = volume;
        }
    }

    /** Cuts the volumes into blocks of nearly equal size, none of them empty. The same input gives the same blocks. */
    public static Partition of(ControlVolumes volumes, int blocks, int ranks) {
        return of(volumes, new int[0], blocks, ranks);
    }

    /** Cuts them into blocks of nearly equal cost instead, given that of each volume. */
    public static Partition of(ControlVolumes volumes, int[] costs, int blocks, int ranks) {
        int count = volumes.count();
        if (ranks < 1 || blocks < ranks) {
            throw new InputException("cannot deal " + blocks + " blocks to " + ranks
                    + " ranks: there must be at least one rank, and a block for each");
        }
        if (blocks > count) {
            String parts = ranks > count ? ranks + " ranks" : blocks + " blocks";
            throw new InputException("the mesh has only " + count + " control volumes, too few for " + parts);
        }
        Graph graph = volumes.graph();
        return new Partition(volumes, graph, cut(volumes, graph, costs, blocks), blocks, ranks);
    }

    private static int[] cut(ControlVolumes volumes, Graph graph, int[] costs, int blocks) {
        if (blocks == 1) {
            return new int[graph.size()];
        }
        if (graph.size() / blocks >= SMALLEST_METIS_BLOCK) {
            int[] blockOf = Metis.load().partition(graph, CutCosts.weights(volumes, graph), costs, blocks);
            if (Arrays.stream(sizes(blockOf, blocks)).allMatch(size -> size > 0)) {
                return blockOf;
            }
        }
        return slices(graph, blocks);
    }

    /** Equal runs of a breadth-first ordering. */
    private static int[] slices(Graph graph, int blocks) {
        int count = graph.size();
        int[] order = CuthillMcKee.reversed(graph, IntStream.range(0, count).toArray(), new double[count]);
        int[] blockOf = new int[count];
        for (int k = 0; k < count; k++) {
            blockOf[order[k]] = (int) ((long) k * blocks / count);
        }
        return blockOf;
    }

    private static int[] sizes(int[] blockOf, int blocks) {
        int[] sizes = new int[blocks];
        for (int block : blockOf) {
            sizes[block]++;
        }
        return sizes;
    }

    /**
     * Some of a rank's own volumes as a domain by themselves, with two layers round them for the caller to give values.
     * Its global numbers are the local ones of {@code part}.
     */
    public static Subdomain within(Subdomain part, Graph graph, int[] owned) {
        Numbering numbering = Numbering.around(graph, owned);
        int[] ids = numbering.globalIds();
        return new Subdomain(
                LocalVolumes.of(part.volumes(), graph, numbering),
                numbering.owned(),
                numbering.complete(),
                ids,
                Arrays.stream(ids).map(id -> part.blocks()[id]).toArray(),
                Arrays.stream(ids).mapToDouble(id -> part.wallDistance()[id]).toArray(),
                Halo.NONE);
    }

    /** Merges the volumes, each within its block. */
    Agglomeration agglomerate(BiFunction<ControlVolumes, int[], Agglomeration> rule) {
        return rule.apply(volumes, blockOf);
    }

    /** The same blocks on the same ranks, made of the volumes that {@link #agglomerate} gave. */
    Partition coarsened(Agglomeration merged) {
        ControlVolumes coarse = merged.coarse();
        return new Partition(coarse, coarse.graph(), merged.shared(blockOf), members.length, ranks);
    }

    public int blockOf(int volume) {
        return blockOf[volume];
    }

    public int rankOf(int volume) {
        return rankOfBlock(blockOf[volume]);
    }

    private int rankOfBlock(int block) {
        return (int) ((long) block * ranks / members.length);
    }

    /**
     * One rank's share. Its owned volumes come block by block, each block from upstream to downstream.
     *
     * @param wallDistance of every volume of the whole mesh
     * @param streamDirection the free stream's three components
     */
    public Subdomain subdomain(int rank, double[] wallDistance, double[] streamDirection) {
        if (rank < 0 || rank >= ranks) {
            throw new IllegalArgumentException("no rank " + rank + " among " + ranks);
        }
        double[] downstream = new double[volumes.count()];
        int[] owned = IntStream.range(0, members.length)
                .filter(block -> rankOfBlock(block) == rank)
                .flatMap(block -> Arrays.stream(alongStream(members[block], streamDirection, downstream)))
                .toArray();
        Numbering numbering = Numbering.around(graph, owned);
        int[] ids = numbering.globalIds();
        return new Subdomain(
                LocalVolumes.of(volumes, graph, numbering),
                numbering.owned(),
                numbering.complete(),
                ids,
                Arrays.stream(ids).map(this::blockOf).toArray(),
                Arrays.stream(ids).mapToDouble(id -> wallDistance[id]).toArray(),
                HaloLinks.of(graph, numbering, this::rankOf));
    }

    private int[] alongStream(int[] block, double[] direction, double[] downstream) {
        for (int volume : block) {
            for (int axis = 0; axis < 3; axis++) {
                downstream[volume] += direction[axis] * volumes.centers()[3 * volume + axis];
            }
        }
        return CuthillMcKee.reversed(graph, block, downstream);
    }
}
