package org.stillair.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.volumes.Agglomeration;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/** The agglomerated levels below a partitioned mesh. All levels have the same blocks, on the same ranks. */
public final class Hierarchy implements CoarseLevels {
    /** A level that keeps more than this share of the volumes is not worth having. */
    private static final double LEAST_COARSENING = 0.7;

    /** Nor is one with so few volumes, over all ranks, that they cannot tell one side of a body from the other. */
    private static final int FEWEST_FOR_MULTIGRID = 50;

    private record Level(Partition partition, int[] parents, double[] wallDistance) {}

    private final List<Level> levels = new ArrayList<>();

    /**
     * Makes {@code depth} levels, or fewer if the volumes cannot be merged that often. They are {@linkplain
     * Agglomeration#directional directional} if they are {@code forMultigrid}.
     */
    public Hierarchy(Partition finest, double[] wallDistance, int depth, boolean forMultigrid) {
        Partition partition = finest;
        double[] distance = wallDistance;
        while (levels.size() < depth) {
            Agglomeration merged = partition.agglomerate(forMultigrid ? Agglomeration::directional : Agglomeration::of);
            int count = merged.coarse().count();
            if (count > LEAST_COARSENING * merged.parents().length || (forMultigrid && count < FEWEST_FOR_MULTIGRID)) {
                break;
            }
            partition = partition.coarsened(merged);
            distance = merged.mean(distance);
            levels.add(new Level(partition, merged.parents(), distance));
        }
    }

    @Override
    public List<CoarseLevel> below(Subdomain finest, int rank, double[] streamDirection) {
        List<CoarseLevel> shares = new ArrayList<>();
        Subdomain finer = finest;
        for (Level level : levels) {
            Subdomain part = level.partition.subdomain(rank, level.wallDistance, streamDirection);
            int[] local = new int[level.wallDistance.length];
            for (int volume = 0; volume < part.owned(); volume++) {
                local[part.globalIds()[volume]] = volume;
            }
            int[] parents = Arrays.stream(finer.globalIds(), 0, finer.owned())
                    .map(id -> local[level.parents[id]])
                    .toArray();
            shares.add(new CoarseLevel(part, parents));
            finer = part;
        }
        return shares;
    }
}
