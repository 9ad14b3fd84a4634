package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.comm.Communicator;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.FlowSolver;
import org.stillair.parallel.Sequencing;
import org.stillair.partition.MeshLevels;
import org.stillair.partition.Partition;
import org.stillair.partition.packing.LevelEncoding;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.steady.Outcome;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Interpolation;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Stencil;
import org.stillair.volumes.Subdomain;
import org.stillair.volumes.WallDistance;

/** Coarse levels that are meshes of their own change how fast a solution is found, and nothing else. */
class GeneratedLevelsTest {
    private static final Set<String> WALLS = Set.of("main", "flap");
    private static final double[] STREAM = {1, 0, 0};
    private static final String CASE = """
            [mesh]
            generate = "airfoil"
            airfoil = [
                { name = "main", section = "naca2415" },
                { name = "flap", section = "naca2415", scale = 0.3, deflection = 10, position = [1, -0.06] },
            ]
            level = 0
            coarse-levels = "generated"
            [flow]
            equations = "euler"
            incompressible = true
            alpha = 2
            """;

    @TempDir
    Path folder;

    private record Rank(Communicator world, Subdomain part, Deque<CoarseLevel> levels, Case solved) {}

    private record Answer(int steps, double lift) {}

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void theRanksTogetherInterpolateAsOneDoes(int ranks) throws Exception {
        CaseMesh source = read().loadMesh();
        Mesh fine = source.mesh();
        Mesh coarse = source.coarser().orElseThrow().apply(1).get(0);
        Interpolation up = Interpolation.between(coarse, fine, WALLS);
        Interpolation down = Interpolation.between(fine, coarse, WALLS);
        onRanks(ranks, rank -> {
            CoarseLevel level = rank.levels.getFirst();
            CoarseLevel.Stencils stencils = level.stencils().orElseThrow();
            assertSame(rank, stencils.up(), up, coarse, level.part(), rank.part);
            assertSame(rank, stencils.down(), down, fine, rank.part, level.part());
            assertSame(rank, stencils.sums(), up.transposed(coarse.nodeCount()), fine, rank.part, level.part());
            return 0;
        });
    }

    @Test
    void multigridAndSequencingFindTheSameFlowInFewerSteps() throws Exception {
        String implicit = "solver.method=backward-euler";
        Answer newton = solve(1);
        Answer sequenced = solve(3, "solver.sequencing=2");
        Answer oneGrid = solve(1, implicit, "solver.multigrid-levels=1");
        Answer multigrid = solve(3, implicit, "solver.multigrid-levels=3");
        assertThat(List.of(sequenced, oneGrid, multigrid))
                .allSatisfy(answer -> assertThat(answer.lift).isCloseTo(newton.lift, within(1e-4)));
        assertThat(sequenced.steps).isLessThan(newton.steps);
        assertThat(multigrid.steps).isLessThan(oneGrid.steps);
    }

    @Slow
    @Test
    void theCommandTakesThemFromBlockFilesToo() throws Exception {
        Workplace work = new Workplace(folder);
        work.shell().write("flap.toml", CASE + "[solver]\nsequencing = 2\n");
        int nodes = read().loadMesh().coarser().orElseThrow().apply(1).get(0).nodeCount();
        work.run("partition flap.toml --ranks 2 --out blocks", 0);
        assertThat(work.run("run flap.toml --blocks blocks --out out", 0).out())
                .containsPattern("Level 1 +" + nodes + " volumes: residual")
                .doesNotContain("not used");
    }

    /** Carries the source's coordinates, as three values for each node. */
    private static void assertSame(
            Rank rank, Stencil stencil, Interpolation whole, Mesh source, Subdomain from, Subdomain to) {
        double[] expected = new double[3 * whole.rows()];
        whole.apply(source.points(), expected, 3);
        double[] found = new double[3 * to.owned()];
        stencil.on(rank.world, 3).accept(Arrays.copyOf(from.volumes().centers(), 3 * from.owned()), found);
        double[] own = new double[found.length];
        Arrays.setAll(own, at -> expected[3 * to.globalIds()[at / 3] + at % 3]);
        assertThat(found).isEqualTo(own);
    }

    private Answer solve(int ranks, String... settings) throws Exception {
        String[] all = Stream.concat(Stream.of("solver.tolerance=1e-7"), Stream.of(settings))
                .toArray(String[]::new);
        return onRanks(ranks, GeneratedLevelsTest::solve, all).get(0);
    }

    private static Answer solve(Rank rank) {
        Case solved = rank.solved;
        while (rank.levels.size() > solved.settings().coarseLevels(true)) {
            rank.levels.removeLast();
        }
        FlowSolver solver = new FlowSolver(rank.part, rank.levels, rank.world, solved.flowCase(), solved.settings());
        new Sequencing(rank.world, solved.flowCase(), solved.settings(), () -> true)
                .start(
                        solver,
                        rank.part,
                        rank.levels,
                        report -> assertThat(report.used()).isTrue());
        Outcome outcome = solver.solve(step -> true);
        assertThat(outcome.status()).isEqualTo(Outcome.Status.CONVERGED);
        return new Answer(outcome.iterations(), solver.forces().total().lift());
    }

    /** Each rank's levels come to it as bytes, as they do in a run. */
    private <T> List<T> onRanks(int ranks, Function<Rank, T> program, String... settings) throws Exception {
        CaseFile file = read(settings);
        CaseMesh source = file.loadMesh();
        Case solved = file.on(source);
        Partition partition = Partition.of(MedianDual.of(source.mesh()), ranks, ranks);
        double[] distance = WallDistance.of(source.mesh(), WALLS);
        MeshLevels meshes = new MeshLevels(
                source.mesh(), partition, source.coarser().orElseThrow().apply(2), WALLS);
        return ThreadRanks.run(ranks, world -> {
            Subdomain part = partition.subdomain(world.rank(), distance, STREAM);
            Deque<CoarseLevel> levels = new ArrayDeque<>();
            for (CoarseLevel level : meshes.below(part, world.rank(), STREAM)) {
                Packer out = new Packer();
                LevelEncoding.put(out, level);
                levels.add(LevelEncoding.get(new Unpacker(out.toBytes())));
            }
            return program.apply(new Rank(world, part, levels, solved));
        });
    }

    private CaseFile read(String... settings) throws Exception {
        return CaseFile.read(Files.writeString(folder.resolve("flap.toml"), CASE), List.of(settings));
    }
}
