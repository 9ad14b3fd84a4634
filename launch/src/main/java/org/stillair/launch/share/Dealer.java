package org.stillair.launch.share;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.stillair.cases.cut.Tiles;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.Timeline;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.model.Forecast;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.CoarseLevels;
import org.stillair.partition.Hierarchy;
import org.stillair.partition.MeshLevels;
import org.stillair.partition.Partition;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Frame;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;
import org.stillair.volumes.WallDistance;

/** The work on the whole mesh, which ends with a share for each rank. */
public final class Dealer {
    static final String MULTIGRID_LEVELS = "solver.multigrid-levels";

    private final double[] stream;
    private final double[] wallDistance;
    private final Partition partition;
    private final CoarseLevels hierarchy;
    private final PieceCutter cutter;
    private final Optional<StoredState> guess;

    /**
     * Makes coarse levels to start from only for a solve that is {@code cold}.
     *
     * @param world the ranks that can help, if they are running
     */
    public Dealer(CaseMesh source, Case solved, int ranks, boolean cold, Optional<World> world, Timeline watch) {
        Mesh mesh = source.mesh();
        Optional<Tiles> cut = source.cut();
        FlowCase flowCase = solved.flowCase();
        stream = Frame.of(flowCase.flow(), flowCase.reference()).stream();
        ControlVolumes volumes = cut.map(tiles -> tiles.cells().volumes()).orElseGet(() -> MedianDual.of(mesh));
        watch.lap("control_volumes");
        Set<String> walls = flowCase.flow().turbulent() ? Outline.walls(mesh, solved) : Set.of();
        wallDistance = cut.map(tiles -> tiles.cells().wallDistance()).orElseGet(() -> WallDistance.of(mesh, walls));
        watch.lap("wall_distance");
        int blocks = solved.settings().blocksFor(ranks);
        Optional<Survey> survey = Optional.empty();
        if (blocks > 1 && Forecast.isNeeded(flowCase.flow())) {
            Partition even = Partition.of(volumes, blocks, world.isPresent() ? ranks : 1);
            survey = Optional.of(
                    new Survey(world, solved, volumes.count(), rank -> even.subdomain(rank, wallDistance, stream)));
            watch.lap("survey");
        }
        guess = survey.flatMap(Survey::guess).filter(state -> cold);
        partition = Partition.of(volumes, survey.map(Survey::costs).orElse(new int[0]), blocks, ranks);
        watch.lap("partition");
        SolverSettings settings = solved.settings();
        int depth = settings.coarseLevels(cold);
        hierarchy = source.coarser().isPresent()
                ? new MeshLevels(mesh, partition, source.coarser().get().apply(depth), Outline.walls(mesh, solved))
                : new Hierarchy(
                        partition, wallDistance, depth, settings.marching().levels() > 1);
        watch.lap("coarse_levels");
        cutter = new PieceCutter(
                mesh,
                ranks,
                partition::rankOf,
                cut.map(Tiles::owners)
                        .<IntUnaryOperator>map(owners -> node -> owners[node])
                        .orElse(node -> node));
    }

    /** What the shares depend on besides the mesh and the ranks, under the names that users know. */
    static Map<String, String> premises(Mesh mesh, Case solved) {
        Map<String, String> premises = new TreeMap<>();
        premises.put("the walls", Outline.walls(mesh, solved).toString());
        premises.put("the flow", solved.flowCase().flow().turbulent() ? "turbulent" : "not turbulent");
        premises.put("solver.sequencing", Integer.toString(solved.settings().sequencing()));
        premises.put(
                MULTIGRID_LEVELS, Integer.toString(solved.settings().marching().levels()));
        OptionalInt blocks = solved.settings().blocks();
        premises.put("solver.blocks", blocks.isPresent() ? Integer.toString(blocks.getAsInt()) : "one for each rank");
        return premises;
    }

    Optional<StoredState> guess() {
        return guess;
    }

    public Share shareOf(int rank) {
        Subdomain subdomain = partition.subdomain(rank, wallDistance, stream);
        return new Share(
                subdomain,
                new ArrayDeque<>(hierarchy.below(subdomain, rank, stream)),
                cutter.cut(rank, NodeValues.ownedIds(subdomain)));
    }
}
