package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.tests.Workplace.CASE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stillair.comm.Solo;
import org.stillair.flow.BoxFlows;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.Vector3;
import org.stillair.parallel.FlowSolver;
import org.stillair.partition.Hierarchy;
import org.stillair.partition.Partition;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.steady.Marching;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SolverSettings.Method;
import org.stillair.steady.TimeSpan;
import org.stillair.steady.WarmStart;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;

class DualTimeTest {
    private static final Mesh BOX = Boxes.of(CellType.QUADRILATERAL, 16, 0.1, 5);
    private static final double END = 0.2;

    /** Each halving of the step brings a second-order solution four times as near its limit. */
    @ParameterizedTest
    @EnumSource(names = {"EULER", "RANS"})
    void theErrorFallsAtSecondOrder(Flow.Equations equations) {
        double[] coarse = blobAfter(16, equations, Method.NEWTON_KRYLOV);
        double[] medium = blobAfter(32, equations, Method.NEWTON_KRYLOV);
        double[] fine = blobAfter(64, equations, Method.NEWTON_KRYLOV);
        assertThat(Math.log(distance(coarse, medium) / distance(medium, fine)) / Math.log(2))
                .isBetween(1.85, 2.2);
    }

    @Test
    void theStreamCarriesDensityAndTurbulenceAtItsOwnSpeed() {
        double[] state = blobAfter(8, Flow.Equations.RANS, Method.NEWTON_KRYLOV);
        ControlVolumes volumes = MedianDual.of(BOX);
        for (int unknown : new int[] {0, 4}) {
            double undisturbed = state[unknown];
            double amount = 0;
            double moment = 0;
            for (int volume = 0; volume < volumes.count(); volume++) {
                double excess = volumes.sizes()[volume] * (state[5 * volume + unknown] - undisturbed);
                amount += excess;
                moment += excess * volumes.centers()[3 * volume];
            }
            assertThat(moment / amount - 0.4).isCloseTo(END, withinPercentage(4));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NEWTON_KRYLOV")
    void anySteadySolverTakesTheSameSteps(Method method) {
        assertThat(distance(
                        blobAfter(3, Flow.Equations.RANS, method),
                        blobAfter(3, Flow.Equations.RANS, Method.NEWTON_KRYLOV)))
                .isLessThan(1e-8);
    }

    @Test
    void aRunResumesOnOtherRanksAsIfItHadNotStopped(@TempDir Path folder) throws Exception {
        Workplace work = new Workplace(folder);
        String run = "run " + CASE + " --set solver.time-step=0.25 --set solver.tolerance=1e-10 --set solver.end-time=";
        work.run(run + "1.5 --ranks 1 --out whole", 0);
        work.run(run + "0.75 --ranks 1 --out parts", 0);
        work.run(run + "1.5 --ranks 2 --out parts --resume --set solver.method=rk-sgs", 0);

        assertThat(work.column("parts/history.csv", "time")).containsExactly(0.25, 0.5, 0.75, 1, 1.25, 1.5);
        assertThat(work.column("parts/history.csv", "cl"))
                .containsExactly(work.column("whole/history.csv", "cl"), within(1e-7));
        assertThat(work.number("parts", "time")).isEqualTo(1.5);

        work.run(run + "3 --ranks 1 --out short --restart whole --set solver.max-iterations=1", 3);
        assertThat(work.summary("short"))
                .containsEntry("status", "iteration-limit")
                .containsEntry("time", 1.5);
        work.assertSameForces("short", "whole");

        String polar = "polar " + CASE + " --alpha 0,1 --set solver.time-step=0.25 --set solver.end-time=1";
        assertThat(work.run(polar, 2).err()).contains("time-step");
    }

    /** Williamson's (1989) measurements give 0.165. */
    @Slow
    @Test
    void aCylinderShedsAtTheMeasuredStrouhalNumber() {
        Mesh mesh = cylinder(64, 44);
        FlowCase flowCase = BoxFlows.flowCase(
                BoxFlows.flow(Flow.Equations.NAVIER_STOKES, 0.15, 0, 100),
                List.of(new BoundaryKind.Wall(), new BoundaryKind.FarField(false)),
                Scheme.Limiter.NONE);
        FlowSolver solver = solverOf(mesh, flowCase, Method.NEWTON_KRYLOV, new TimeSpan(0.15, 51), 1e-6);
        // A sideways gust in the wake, which would otherwise take long to choose a side.
        double[] state = solver.state();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            state[solver.unknowns() * node + 3] = blob(mesh, node, new Vector3(1.5, 0, 0), 0.5);
        }
        solver.restore(state, Map.of());
        List<Double> lifts = new ArrayList<>();
        Outcome outcome = solver.solve(step -> lifts.add(solver.forces().total().lift()));
        double[] rises = IntStream.range(1, lifts.size())
                .filter(k -> lifts.get(k - 1) < 0 && lifts.get(k) >= 0)
                .mapToDouble(k -> 0.15 * (k - lifts.get(k) / (lifts.get(k) - lifts.get(k - 1))))
                .toArray();
        assertThat(outcome.status()).isEqualTo(Outcome.Status.CONVERGED);
        assertThat(3 / (rises[rises.length - 1] - rises[rises.length - 4])).isCloseTo(0.165, withinPercentage(3));
    }

    /** The state of a stream in which a blob of density, and of turbulence if there is any, began at x = 0.4. */
    private static double[] blobAfter(int steps, Flow.Equations equations, Method method) {
        FlowCase flowCase =
                BoxFlows.flowCase(BoxFlows.flow(equations, 0.5, 0, 1e4), BoxFlows.open(BOX), Scheme.Limiter.NONE);
        FlowSolver solver = solverOf(BOX, flowCase, method, new TimeSpan(END / steps, END), 1e-11);
        double[] state = solver.state();
        int width = solver.unknowns();
        for (int node = 0; node < BOX.nodeCount(); node++) {
            double blob = blob(BOX, node, new Vector3(0.4, 0.5, 0), 0.02);
            state[width * node] *= 1 + 0.02 * blob;
            if (flowCase.flow().turbulent()) {
                state[width * node + 4] *= 1 + 3 * blob;
            }
        }
        solver.restore(state, Map.of());
        Outcome outcome = solver.solve(step -> true);
        assertThat(outcome.status()).isEqualTo(Outcome.Status.CONVERGED);
        assertThat(outcome.iterations()).isEqualTo(steps);
        assertThat(WarmStart.after(outcome.memory())).doesNotContainKey(TimeSpan.TIME);
        double[] both = solver.state();
        return IntStream.range(0, both.length)
                .filter(i -> i % width < width / 2)
                .mapToDouble(i -> both[i])
                .toArray();
    }

    private static double blob(Mesh mesh, int node, Vector3 center, double radiusSquared) {
        Vector3 offset = Vector3.at(mesh.points(), node).minus(center);
        return Math.exp(-offset.dot(offset) / radiusSquared);
    }

    private static FlowSolver solverOf(Mesh mesh, FlowCase flowCase, Method method, TimeSpan span, double tolerance) {
        SolverSettings usual = SolverSettings.defaults(2, false);
        SolverSettings settings = new SolverSettings(
                method,
                usual.preconditioner(),
                usual.startup(),
                0,
                tolerance,
                5000,
                usual.fill(),
                OptionalInt.empty(),
                Optional.empty(),
                Marching.defaults(method, true),
                Optional.of(span));
        ControlVolumes volumes = MedianDual.of(mesh);
        double[] distance = BoxFlows.wallDistance(mesh, flowCase);
        Subdomain whole = Subdomain.whole(volumes, distance);
        Hierarchy hierarchy = new Hierarchy(Partition.of(volumes, 1, 1), distance, settings.coarseLevels(false), true);
        return new FlowSolver(whole, hierarchy.below(whole, 0, new double[] {1, 0, 0}), new Solo(), flowCase, settings);
    }

    /** Rings round a cylinder of unit diameter, out to 40 diameters, with their nodes closest behind it. */
    private static Mesh cylinder(int around, int rings) {
        MeshBuilder builder = new MeshBuilder("a cylinder", 2);
        for (int ring = 0; ring < rings; ring++) {
            double radius = 0.5 * Math.pow(80, Math.pow(ring / (rings - 1.0), 1.25));
            for (int k = 0; k < around; k++) {
                double even = 2 * Math.PI * k / around;
                double angle = even - 0.4 * Math.sin(even);
                builder.addNode(radius * Math.cos(angle), radius * Math.sin(angle), 0);
            }
        }
        int outermost = around * (rings - 1);
        for (int node = 0; node < outermost; node++) {
            int next = node % around == around - 1 ? node + 1 - around : node + 1;
            builder.addCell(CellType.QUADRILATERAL, node, node + around, next + around, next);
            if (node < around) {
                builder.addFace("cylinder", CellType.LINE, node, next);
                builder.addFace("far", CellType.LINE, outermost + node, outermost + next);
            }
        }
        return builder.build();
    }

    private static double distance(double[] one, double[] other) {
        return Math.sqrt(IntStream.range(0, one.length)
                .mapToDouble(i -> Math.pow(one[i] - other[i], 2))
                .sum());
    }
}
