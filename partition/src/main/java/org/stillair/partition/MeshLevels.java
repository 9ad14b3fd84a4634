package org.stillair.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stillair.mesh.Mesh;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Interpolation;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;
import org.stillair.volumes.WallDistance;

/** Levels that are coarser meshes of the same geometry. Each is cut by itself, into as many blocks as the finest has. */
public final class MeshLevels implements CoarseLevels {
    private record Level(
            Partition partition, double[] wallDistance, Interpolation down, Interpolation up, Interpolation sums) {}

    private final Partition finestPartition;
    private final List<Level> levels = new ArrayList<>();

    /**
     * Leaves out any mesh that has fewer nodes than there are blocks.
     *
     * @param coarser from the finest to the coarsest
     * @param walls the names of the boundaries that are walls
     */
    public MeshLevels(Mesh mesh, Partition partition, List<Mesh> coarser, Set<String> walls) {
        finestPartition = partition;
        int blocks = 1
                + IntStream.range(0, mesh.nodeCount())
                        .map(partition::blockOf)
                        .max()
                        .orElseThrow();
        int ranks = 1
                + IntStream.range(0, mesh.nodeCount())
                        .map(partition::rankOf)
                        .max()
                        .orElseThrow();
        Mesh finer = mesh;
        for (Mesh coarse : coarser) {
            if (coarse.nodeCount() < blocks) {
                break;
            }
            Interpolation up = Interpolation.between(coarse, finer, walls);
            levels.add(new Level(
                    Partition.of(MedianDual.of(coarse), blocks, ranks),
                    WallDistance.of(coarse, walls),
                    Interpolation.between(finer, coarse, walls),
                    up,
                    up.transposed(coarse.nodeCount())));
            finer = coarse;
        }
    }

    @Override
    public List<CoarseLevel> below(Subdomain finest, int rank, double[] streamDirection) {
        List<CoarseLevel> shares = new ArrayList<>();
        Ownership finer = new Ownership(finestPartition, finest, rank);
        for (Level level : levels) {
            Subdomain part = level.partition.subdomain(rank, level.wallDistance, streamDirection);
            Ownership coarse = new Ownership(level.partition, part, rank);
            shares.add(new CoarseLevel(
                    part,
                    new CoarseLevel.Stencils(
                            coarse.rowsOf(level.down, finer),
                            finer.rowsOf(level.up, coarse),
                            coarse.rowsOf(level.sums, finer))));
            finer = coarse;
        }
        return shares;
    }
}
