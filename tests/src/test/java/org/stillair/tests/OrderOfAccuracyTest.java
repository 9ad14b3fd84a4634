package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.flow.BoxFlows;
import org.stillair.flow.DiscreteFlow;
import org.stillair.linear.BlockKernels;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.parallel.preconditioner.Preconditioners;
import org.stillair.physics.Vectors;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.Flow;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.Scheme;
import org.stillair.setup.Scheme.Limiter;
import org.stillair.simd.Kernels;
import org.stillair.steady.NewtonKrylov;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.SteadyProblem;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;

/**
 * Manufactured solutions. Simplices are jittered at random; other cells are left regular, since an edge-based scheme
 * keeps its order on them only where the mesh is smooth.
 */
class OrderOfAccuracyTest {
    @ParameterizedTest
    @CsvSource({
        "TRIANGLE, 0.2, 24, EULER, NONE",
        "TRIANGLE, 0.2, 24, NAVIER_STOKES, VAN_ALBADA",
        "QUADRILATERAL, 0, 24, EULER, VAN_ALBADA",
        "QUADRILATERAL, 0, 24, EULER, VENKATAKRISHNAN",
        "QUADRILATERAL, 0, 24, NAVIER_STOKES, NONE",
        "TETRAHEDRON, 0.1, 10, EULER, NONE",
        "TETRAHEDRON, 0.1, 10, NAVIER_STOKES, NONE",
        "PRISM, 0, 10, NAVIER_STOKES, NONE",
        "HEXAHEDRON, 0, 10, EULER, NONE",
        "HEXAHEDRON, 0, 10, NAVIER_STOKES, NONE"
    })
    void theErrorFallsAtSecondOrder(CellType type, double jitter, int cells, Equations equations, Limiter limiter) {
        assertSecondOrder(type, jitter, cells, equations, new Scheme(FluxKind.ROE, limiter));
    }

    /** Between them, these extrapolate total enthalpy, switch on pressure and limit symmetrically. */
    @ParameterizedTest
    @CsvSource({"JST, AUTO", "HCUSP, SLIP"})
    void soDoesThatOfTheOtherReconstructions(FluxKind flux, Limiter limiter) {
        assertSecondOrder(CellType.TRIANGLE, 0.2, 24, Equations.EULER, new Scheme(flux, limiter));
    }

    private static void assertSecondOrder(CellType type, double jitter, int cells, Equations equations, Scheme scheme) {
        Flow flow = BoxFlows.flow(equations, 0.4, 25, 20);

        double coarse = error(Boxes.of(type, cells, jitter, 1), flow, scheme);
        double fine = error(Boxes.of(type, 2 * cells, jitter, 2), flow, scheme);

        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(1.8);
    }

    /** The L2 error of the solution. */
    private static double error(Mesh box, Flow flow, Scheme scheme) {
        ManufacturedFlow manufactured = new ManufacturedFlow(flow, box.dimension());
        ControlVolumes volumes = MedianDual.of(box);
        int size = 2 + box.dimension();
        double[] exact = new double[volumes.count() * size];
        double[] source = new double[exact.length];
        for (int volume = 0; volume < volumes.count(); volume++) {
            double[] x = Vectors.at(volumes.centers(), 3 * volume);
            System.arraycopy(manufactured.state(x), 0, exact, volume * size, size);
            System.arraycopy(manufactured.source(x), 0, source, volume * size, size);
        }
        Arrays.setAll(source, i -> source[i] * volumes.sizes()[i / size]);
        DiscreteFlow free = BoxFlows.on(box, BoxFlows.flowCase(flow, BoxFlows.open(box), scheme), Kernels.best());

        double[] state = solve(new ForcedProblem(free, source));

        double squares = 0;
        for (int i = 0; i < state.length; i++) {
            squares += volumes.sizes()[i / size] * (state[i] - exact[i]) * (state[i] - exact[i]);
        }
        return Math.sqrt(squares);
    }

    private static double[] solve(SteadyProblem problem) {
        BlockKernels kernels = BlockKernels.of(Kernels.best());
        SolverSettings settings = SolverSettings.DEFAULT;
        NewtonKrylov solver = new NewtonKrylov(
                problem, Preconditioners.of(settings, problem.distribution(), kernels), settings, kernels);
        double[] state = problem.uniformState();
        assertThat(solver.solve(state, Map.of(), 1e-7, step -> true).status()).isEqualTo(Outcome.Status.CONVERGED);
        return state;
    }
}
