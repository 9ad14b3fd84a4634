package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.flow.BoxFlows;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.FlowSolver;
import org.stillair.parallel.Sequencing;
import org.stillair.parallel.Sequencing.Report;
import org.stillair.partition.Hierarchy;
import org.stillair.partition.Partition;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

/** A start from coarse levels changes where the solve begins, and nothing else. */
class SequencingTest {
    private static final Mesh BOX = Boxes.mixed(2, 20, 0.2, 1);
    private static final FlowCase FLOOR = BoxFlows.flowCase(
            BoxFlows.flow(Flow.Equations.RANS, 0.3, 0, 200), BoxFlows.everyKind(BOX, 0.3), Scheme.Limiter.NONE);

    /** What one rank saw of a start-up. */
    private record Seen(List<Report> reports, boolean stateChanged) {}

    @Test
    void theCommandFindsTheSameFlowAndARestartSkipsTheLevels(@TempDir Path folder) throws Exception {
        Workplace work = new Workplace(folder);
        String run = "run " + Workplace.CASE;
        work.run(run + " --out plain --set solver.sequencing=0", 0);

        Shell.Result first = work.run(run + " --out out --ranks 3 --set solver.sequencing=10", 0);

        assertThat(first.out())
                .containsPattern("Level 1 +\\d+ volumes: residual")
                .doesNotContain("Level 10");
        assertThat(work.number("out", "cl")).isCloseTo(work.number("plain", "cl"), within(1e-8));
        assertThat(work.column("out/history.csv", "cl")).hasSize((int) work.number("out", "iterations"));
        assertThat(work.run(run + " --out again --restart out --set solver.sequencing=2", 0)
                        .out())
                .doesNotContain("Level");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void levelsAreSolvedFromTheCoarsestUp(int ranks) {
        assertThat(start(ranks, level -> {}, () -> true)).allSatisfy(seen -> {
            assertThat(seen.reports).extracting(Report::level).containsExactly(2, 1);
            assertThat(seen.reports).allMatch(Report::used);
            assertThat(seen.stateChanged).isTrue();
        });
    }

    @Test
    void aLevelWithNoGradientsOnOneRankIsPassedOverByAll() {
        Consumer<CoarseLevel> collapse = level -> {
            if (level.part().blocks()[0] == 1) {
                Arrays.fill(level.part().volumes().centers(), 0);
            }
        };
        assertThat(start(2, collapse, () -> true)).allSatisfy(seen -> {
            assertThat(seen.reports)
                    .hasSize(2)
                    .allMatch(report -> report.outcome().isEmpty() && !report.used());
            assertThat(seen.stateChanged).isFalse();
        });
    }

    @Test
    void aLevelThatDivergesLeavesTheFirstGuess() {
        Consumer<CoarseLevel> poison = level -> {
            level.part().volumes().faces().areas()[0] = Double.NaN;
        };
        assertThat(start(2, poison, () -> true)).allSatisfy(seen -> {
            assertThat(seen.reports).hasSize(2).noneMatch(Report::used);
            assertThat(seen.stateChanged).isFalse();
        });
    }

    @Test
    void aRequestToStopEndsItWithinAStep() {
        int[] asked = {0};

        Seen seen = start(1, level -> {}, () -> asked[0]++ == 0).get(0);

        assertThat(seen.reports).hasSize(1);
        assertThat(seen.reports.get(0).outcome().orElseThrow().iterations()).isOne();
        assertThat(seen.stateChanged).isFalse();
    }

    private static List<Seen> start(int ranks, Consumer<CoarseLevel> tamper, BooleanSupplier wanted) {
        Partition partition = Partition.of(MedianDual.of(BOX), ranks, ranks);
        double[] distance = BoxFlows.wallDistance(BOX, FLOOR);
        double[] stream = {1, 0, 0};
        Hierarchy hierarchy = new Hierarchy(partition, distance, 2, false);
        return ThreadRanks.run(ranks, world -> {
            Subdomain part = partition.subdomain(world.rank(), distance, stream);
            Deque<CoarseLevel> levels = new ArrayDeque<>(hierarchy.below(part, world.rank(), stream));
            levels.forEach(tamper);
            FlowSolver solver = new FlowSolver(part, world, FLOOR, SolverSettings.DEFAULT);
            double[] guess = solver.state();
            List<Report> reports = new ArrayList<>();
            new Sequencing(world, FLOOR, SolverSettings.DEFAULT, wanted).start(solver, part, levels, reports::add);
            assertThat(levels).isEmpty();
            return new Seen(reports, !Arrays.equals(guess, solver.state()));
        });
    }
}
