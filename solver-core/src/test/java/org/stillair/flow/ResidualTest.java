package org.stillair.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme.Limiter;
import org.stillair.simd.Kernels;

class ResidualTest {
    @Provide
    Arbitrary<Mesh> boxes() {
        Stream<Mesh> pure = Boxes.TYPES.stream().map(type -> Boxes.of(type, 3, 0.2, 1));
        return Arbitraries.of(Stream.concat(pure, Stream.of(Boxes.mixed(2, 3, 0.2, 2), Boxes.mixed(3, 3, 0.2, 3)))
                .toList());
    }

    @Provide
    Arbitrary<Double> machs() {
        return Arbitraries.of(0.0, 0.1, 0.7, 2.5);
    }

    @Property
    void aUniformFlowStaysUniformOnEveryTypeOfCell(
            @ForAll("boxes") Mesh box,
            @ForAll Equations equations,
            @ForAll Limiter limiter,
            @ForAll("machs") double mach) {
        FlowCase flowCase = BoxFlows.flowCase(BoxFlows.flow(equations, mach, 25, 100), BoxFlows.open(box), limiter);

        assertUniform(BoxFlows.on(box, flowCase, Kernels.SCALAR));
    }

    @Property
    void itStaysUniformInADuctAtAnySpeed(@ForAll("boxes") Mesh box, @ForAll("machs") double mach) {
        BoundaryKind mirror = new BoundaryKind.Symmetry();
        List<BoundaryKind> duct = List.of(
                BoundaryKind.Inflow.ofFreeStream(mach),
                new BoundaryKind.Outflow(1),
                mirror,
                new BoundaryKind.SlipWall(),
                mirror,
                new BoundaryKind.Wall());
        Flow flow = BoxFlows.flow(Equations.EULER, mach, 0, 0);

        assertUniform(BoxFlows.on(
                box, BoxFlows.flowCase(flow, duct.subList(0, 2 * box.dimension()), Limiter.AUTO), Kernels.SCALAR));
    }

    @Property(tries = 30)
    void theVectorKernelsGiveThePlainOnesResidual(
            @ForAll("boxes") Mesh box, @ForAll Equations equations, @ForAll boolean liquid, @ForAll long seed) {
        double mach = liquid ? 0 : 0.3;
        FlowCase flowCase =
                BoxFlows.flowCase(BoxFlows.flow(equations, mach, 5, 1e4), BoxFlows.everyKind(box, mach), Limiter.AUTO);
        DiscreteFlow plain = BoxFlows.on(box, flowCase, Kernels.SCALAR);
        double[] state = BoxFlows.roughState(plain, seed);

        assertThat(BoxFlows.residual(BoxFlows.on(box, flowCase, Kernels.VECTOR), state))
                .containsExactly(BoxFlows.residual(plain, state), within(1e-10));
    }

    /** From negative to fully turbulent values of ν̃, so that every branch of the model is taken. */
    @Property(tries = 16)
    void theVectorTurbulenceTermsAreThePlainOnes(
            @ForAll("boxes") Mesh box, @ForAll boolean negative, @ForAll long seed) {
        Flow flow =
                new Flow(Equations.RANS, 0.3, 5, 1e3, 288.15, negative ? Flow.Turbulence.SA_NEG : Flow.Turbulence.SA);
        FlowCase flowCase = BoxFlows.flowCase(flow, BoxFlows.everyKind(box, 0.3), Limiter.AUTO);
        DiscreteFlow plain = BoxFlows.on(box, flowCase, Kernels.SCALAR);
        double[] state = BoxFlows.roughState(plain, seed);
        Random random = new Random(seed);
        for (int i = plain.meanFlowUnknowns();
                i < state.length;
                i += plain.distribution().size()) {
            state[i] = (random.nextDouble() - 0.2) * Math.pow(10, -1 - 3 * random.nextDouble());
        }
        assertThat(BoxFlows.residual(BoxFlows.on(box, flowCase, Kernels.VECTOR), state))
                .containsExactly(BoxFlows.residual(plain, state), within(1e-11));
    }

    @Example
    void itAllocatesNothingForEachVolume() {
        Mesh box = Boxes.mixed(3, 8, 0.2, 1);
        Flow turbulent = BoxFlows.flow(Equations.RANS, 0.3, 5, 1e4);
        DiscreteFlow flow = BoxFlows.on(
                box, BoxFlows.flowCase(turbulent, BoxFlows.everyKind(box, 0.3), Limiter.AUTO), Kernels.SCALAR);
        double[] state = BoxFlows.roughState(flow, 1);
        double[] residual = new double[state.length];
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        flow.residual(state, residual);

        long before = thread.getCurrentThreadAllocatedBytes();
        flow.residual(state, residual);

        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(box.nodeCount());
    }

    @Example
    void theEdgeOfAPlateFeelsTheSameShearAsTheRest() {
        Mesh mesh = Boxes.of(CellType.QUADRILATERAL, 4, 0, 1);
        Cells floor = mesh.boundaries().get(2).faces();
        Cells ahead = new Cells(Arrays.copyOf(floor.types(), 1), Arrays.copyOf(floor.starts(), 2), floor.nodes());
        Cells plate =
                new Cells(Arrays.copyOf(floor.types(), 3), Arrays.copyOfRange(floor.starts(), 1, 5), floor.nodes());
        List<Mesh.Boundary> sides = new ArrayList<>(mesh.boundaries());
        sides.set(2, new Mesh.Boundary("plate", plate));
        sides.add(new Mesh.Boundary("ahead", ahead));
        List<BoundaryKind> kinds = new ArrayList<>(BoxFlows.everyKind(mesh, 0.2));
        kinds.add(new BoundaryKind.Symmetry());
        FlowCase flowCase = BoxFlows.flowCase(BoxFlows.flow(Equations.NAVIER_STOKES, 0.2, 0, 100), kinds, Limiter.AUTO);
        DiscreteFlow flow = BoxFlows.on(new Mesh(2, mesh.points(), mesh.cells(), sides), flowCase, Kernels.SCALAR);

        // The stream's full speed a quarter above a plate three quarters long: 2 × (1/100) × 4 × 0.75.
        assertThat(flow.results(flow.uniformState()).forces().total().viscousDrag())
                .isCloseTo(0.06, within(1e-12));
    }

    private static void assertUniform(DiscreteFlow flow) {
        double[] residual = BoxFlows.residual(flow, flow.uniformState());
        assertThat(residual).containsExactly(new double[residual.length], within(1e-12));
    }
}
