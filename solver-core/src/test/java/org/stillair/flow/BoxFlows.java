package org.stillair.flow;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stillair.comm.Solo;
import org.stillair.mesh.Mesh;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.Subdomain;
import org.stillair.volumes.WallDistance;

/** Flows in the unit square or cube. */
public final class BoxFlows {
    private BoxFlows() {}

    /** At Mach 0 it is incompressible. */
    public static Flow flow(Flow.Equations equations, double mach, double alpha, double reynolds) {
        Flow flow = new Flow(equations, mach, alpha, reynolds, 288.15, Flow.Turbulence.SA_NEG);
        return mach > 0 ? flow : flow.madeIncompressible(Flow.DEFAULT_BETA);
    }

    public static List<BoundaryKind> open(Mesh box) {
        return Collections.nCopies(box.boundaries().size(), new BoundaryKind.FarField());
    }

    /** A floor, an inlet and an outlet, and in 3D a symmetry plane and a slip wall. */
    public static List<BoundaryKind> everyKind(Mesh box, double mach) {
        List<BoundaryKind> kinds = List.of(
                BoundaryKind.Inflow.ofFreeStream(mach),
                new BoundaryKind.Outflow(1),
                new BoundaryKind.Wall(),
                new BoundaryKind.FarField(),
                new BoundaryKind.Symmetry(),
                new BoundaryKind.SlipWall());
        return kinds.subList(0, box.boundaries().size());
    }

    public static FlowCase flowCase(Flow flow, List<BoundaryKind> kinds, Scheme.Limiter limiter) {
        return flowCase(flow, kinds, new Scheme(FluxKind.ROE, limiter));
    }

    public static FlowCase flowCase(Flow flow, List<BoundaryKind> kinds, Scheme scheme) {
        return new FlowCase(flow, kinds, new Reference(1, 1, new double[3], Reference.Axis.Y), scheme);
    }

    public static double[] wallDistance(Mesh mesh, FlowCase flowCase) {
        Set<String> walls = IntStream.range(0, mesh.boundaries().size())
                .filter(k ->
                        flowCase.flow().turbulent() && flowCase.boundaries().get(k) instanceof BoundaryKind.Wall)
                .mapToObj(k -> mesh.boundaries().get(k).name())
                .collect(Collectors.toSet());
        return WallDistance.of(mesh, walls);
    }

    public static DiscreteFlow on(Mesh mesh, FlowCase flowCase, Kernels kernels) {
        return DiscreteFlow.of(
                Subdomain.whole(MedianDual.of(mesh), wallDistance(mesh, flowCase)), new Solo(), flowCase, kernels);
    }

    /** A state that meets the constraints and is otherwise rough. */
    public static double[] roughState(DiscreteFlow flow, long seed) {
        Random random = new Random(seed);
        double[] state = flow.uniformState();
        for (int i = 0; i < state.length; i++) {
            state[i] += 0.1 * random.nextDouble();
        }
        flow.constrain(state);
        return state;
    }

    /** The owned residual with its rows scaled. */
    public static double[] residual(DiscreteFlow flow, double[] state) {
        double[] residual = new double[state.length];
        flow.residual(state, residual);
        double[] scales = flow.rowScales();
        return IntStream.range(0, scales.length)
                .mapToDouble(i -> scales[i] * residual[i])
                .toArray();
    }
}
