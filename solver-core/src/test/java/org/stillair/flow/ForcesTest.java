package org.stillair.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.results.Coefficients;
import org.stillair.results.WallValues;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow.Equations;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** Loads that are known exactly, in the unit cube, with a stream at 30° and a dynamic pressure of a half. */
class ForcesTest {
    private static final Offset<Double> ROUND_OFF = within(1e-12);
    private static final double COS = Math.sqrt(0.75);
    private static final double SIN = 0.5;
    private static final Mesh CUBE = Boxes.of(CellType.HEXAHEDRON, 2, 0, 1);

    /** Archimedes: a vessel bears its volume times the pressure's gradient, at its centre. */
    @ParameterizedTest
    @EnumSource
    void aVesselBearsTheWeightOfItsFluid(Reference.Axis up) {
        Vector3 gradient = new Vector3(0.02, 0.03, -0.07);
        List<BoundaryKind> walls = Collections.nCopies(6, new BoundaryKind.Wall());
        Reference reference = new Reference(5, 3, new double[] {0.25, 0.1, 0.8}, up);

        FlowResults results =
                results(Equations.EULER, walls, reference, at -> new double[] {1, gradient.dot(at), 0, 0, 0});

        double back = gradient.x() / 2.5;
        double upward = (up == Reference.Axis.Y ? gradient.y() : gradient.z()) / 2.5;
        double above = up == Reference.Axis.Y ? 0.4 : -0.3;
        Coefficients total = results.forces().total();
        assertThat(total.lift()).isCloseTo(COS * upward - SIN * back, ROUND_OFF);
        assertThat(total.drag()).isCloseTo(COS * back + SIN * upward, ROUND_OFF);
        // The nose rises under a push backwards above the reference point, and falls under a lift behind it.
        assertThat(total.moment()).isCloseTo((above * back - 0.25 * upward) / 3, ROUND_OFF);
        for (WallValues wall : results.walls()) {
            assertThat(wall.cp())
                    .containsExactly(
                            Arrays.stream(wall.volumes())
                                    .mapToDouble(node -> 2 * gradient.dot(CUBE.middleOf(node)))
                                    .toArray(),
                            ROUND_OFF);
            assertThat(wall.yPlus()).containsOnly(0);
        }
    }

    /** The gas is at the stream's temperature, so its viscosity is 1/100. */
    @ParameterizedTest
    @EnumSource
    void aShearDragsItsFloorAlong(Reference.Axis up) {
        Vector3 normal = up == Reference.Axis.Y ? new Vector3(0, 1, 0) : new Vector3(0, 0, 1);
        Vector3 shear = new Vector3(0.3, -0.4 * normal.z(), -0.4 * normal.y());
        List<BoundaryKind> kinds = new ArrayList<>(BoxFlows.open(CUBE));
        kinds.set(up == Reference.Axis.Y ? 2 : 4, new BoundaryKind.Wall());
        double pressure = 0.2 / (1.4 * 0.25);
        Reference reference = new Reference(5, 3, new double[] {0.5, 2, 2}, up);

        FlowResults results = results(Equations.NAVIER_STOKES, kinds, reference, at -> {
            Vector3 velocity = shear.times(at.dot(normal));
            return new double[] {1.2, pressure, velocity.x(), velocity.y(), velocity.z()};
        });

        Coefficients total = results.forces().total();
        assertThat(results.forces().walls().values()).containsExactly(total);
        assertThat(total.viscousDrag()).isCloseTo(COS * 0.003 / 2.5, ROUND_OFF);
        assertThat(total.pressureDrag()).isCloseTo(-SIN * pressure / 2.5, ROUND_OFF);
        assertThat(total.drag()).isCloseTo((COS * 0.003 - SIN * pressure) / 2.5, ROUND_OFF);
        assertThat(total.lift()).isCloseTo(-(COS * pressure + SIN * 0.003) / 2.5, ROUND_OFF);
        assertThat(total.moment()).isCloseTo(-2 * 0.003 / (2.5 * 3), ROUND_OFF);
        WallValues floor = results.walls().get(0);
        assertThat(floor.volumes()).hasSize(9);
        for (int point = 0; point < 9; point++) {
            assertThat(Arrays.copyOfRange(floor.friction(), 3 * point, 3 * point + 3))
                    .containsExactly(new double[] {0.006, 0.02 * shear.y(), 0.02 * shear.z()}, ROUND_OFF);
            assertThat(floor.yPlus()[point]).isCloseTo(0.5 * Math.sqrt(0.005 / 1.2) / (0.01 / 1.2), within(1e-10));
        }
    }

    private static FlowResults results(
            Equations equations, List<BoundaryKind> kinds, Reference reference, Function<Vector3, double[]> field) {
        FlowCase flowCase = new FlowCase(BoxFlows.flow(equations, 0.5, 30, 100), kinds, reference, Scheme.DEFAULT);
        double[] state = new double[5 * CUBE.nodeCount()];
        for (int node = 0; node < CUBE.nodeCount(); node++) {
            System.arraycopy(field.apply(CUBE.middleOf(node)), 0, state, 5 * node, 5);
        }
        return BoxFlows.on(CUBE, flowCase, Kernels.SCALAR).results(state);
    }
}
