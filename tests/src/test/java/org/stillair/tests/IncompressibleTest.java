package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.flow.BoxFlows;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.results.Coefficients;
import org.stillair.results.WallValues;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.Scheme;
import org.stillair.steady.SolverSettings;

/** Artificial compressibility, against exact solutions and the compressible equations. */
class IncompressibleTest {
    private static final Path AIRFOIL = Path.of("../cases/naca0012.toml");
    private static final String INCOMPRESSIBLE = "flow.incompressible=true";

    @Test
    void thePressureOnACylinderTendsToThatOfPotentialFlow() {
        double coarse = errorOfPressure(cylinder(32, Equations.EULER));
        double fine = errorOfPressure(cylinder(64, Equations.EULER));

        assertThat(fine).isLessThan(0.01);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(1.8);
    }

    /** Dennis and Chang (1970). */
    @Test
    void aCylinderAtReynoldsNumberFortyHasItsPublishedDrag() {
        Coefficients half = cylinder(64, Equations.NAVIER_STOKES).forces();

        assertThat(2 * half.drag()).isCloseTo(1.522, withinPercentage(2));
    }

    /** This has an inflow and an outflow. */
    @Test
    void aLaminarPlateHasBlasiussFriction() {
        SolvedFlow plate = SolvedFlow.of(
                Path.of("../cases/flat-plate.toml"),
                INCOMPRESSIBLE,
                "mesh.level=0",
                "flow.equations=navier-stokes",
                "flow.reynolds=1e5");

        double x = Vector3.at(plate.mesh().points(), plate.nearest(1, 0)).x();
        assertThat(plate.friction(1)).isCloseTo(0.664 / Math.sqrt(1e5 * x), withinPercentage(1.5));
        assertThat(plate.solver().unknowns()).isEqualTo(3);
    }

    @Test
    void liftIsThatOfPotentialFlowWhateverBeta() {
        for (int beta : new int[] {1, 10, 100}) {
            Solution airfoil = airfoil(1, "flow.equations=euler", "mesh.level=0", "flow.beta=" + beta);

            // Potential flow gives the NACA 0012 a lift slope of 6.92 per radian.
            assertThat(airfoil.forces().lift()).isCloseTo(6.92 * Math.sin(Math.toRadians(3)), withinPercentage(2));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void backwardEulerFindsNewtonsAnswerOnOneGridOrSeveral(int levels) {
        String euler = "flow.equations=euler";

        assertSame(
                airfoil(1, euler, "solver.method=backward-euler", "solver.multigrid-levels=" + levels),
                airfoil(1, euler));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sa-neg", "sst-v", "baldwin-lomax"})
    void ranksAgree(String model) {
        assertSame(airfoil(3, "flow.turbulence=" + model), airfoil(1, "flow.turbulence=" + model));
    }

    /** On the shipped mesh. On a coarser one much of the drag is dissipation, which the two media do not have alike. */
    @Slow
    @Test
    void aTurbulentWingAgreesWithCompressibleFlowAtMachOneTenth() {
        Path wing = Path.of("../cases/onera-m6.toml");

        Coefficients liquid =
                Solution.of(wing, 2, "solver.tolerance=1e-6", INCOMPRESSIBLE).forces();
        Coefficients gas =
                Solution.of(wing, 2, "solver.tolerance=1e-6", "flow.mach=0.1").forces();

        assertThat(liquid.lift()).isCloseTo(gas.lift(), withinPercentage(2));
        assertThat(liquid.drag()).isCloseTo(gas.drag(), withinPercentage(2));
        assertThat(liquid.moment()).isCloseTo(gas.moment(), withinPercentage(2));
    }

    /** The upper half of a cylinder of unit diameter, in a far field a hundred diameters away. */
    private static SolvedFlow cylinder(int cells, Equations equations) {
        Mesh half = Boxes.moved(Boxes.of(CellType.QUADRILATERAL, cells, 0, 1), point -> {
            double radius = 0.5 * Math.pow(200, point.y() * (0.4 + 0.6 * point.y()));
            return new Vector3(-radius * Math.cos(Math.PI * point.x()), radius * Math.sin(Math.PI * point.x()), 0);
        });
        BoundaryKind mirror = new BoundaryKind.Symmetry();
        List<BoundaryKind> kinds = List.of(mirror, mirror, new BoundaryKind.Wall(), new BoundaryKind.FarField());
        Flow flow = BoxFlows.flow(equations, 0, 0, 40);
        return SolvedFlow.of(half, BoxFlows.flowCase(flow, kinds, Scheme.DEFAULT), SolverSettings.DEFAULT);
    }

    /** The root mean square departure from 1 − 4 sin²θ. */
    private static double errorOfPressure(SolvedFlow cylinder) {
        WallValues wall = cylinder.solver().walls().get(0);
        return Math.sqrt(IntStream.range(0, wall.volumes().length)
                .mapToDouble(point -> {
                    double y = Vector3.at(cylinder.mesh().points(), wall.volumes()[point])
                            .y();
                    return Math.pow(wall.cp()[point] - (1 - 16 * y * y), 2);
                })
                .average()
                .orElseThrow());
    }

    private static Solution airfoil(int ranks, String... settings) {
        Stream<String> common =
                Stream.of(INCOMPRESSIBLE, "mesh.level=-1", "boundaries.farfield={type=\"farfield\", vortex=true}");
        return Solution.of(
                AIRFOIL, ranks, Stream.concat(common, Stream.of(settings)).toArray(String[]::new));
    }

    private static void assertSame(Solution one, Solution other) {
        assertThat(one.forces().lift()).isCloseTo(other.forces().lift(), within(1e-7));
        assertThat(one.forces().drag()).isCloseTo(other.forces().drag(), within(1e-7));
    }
}
