package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.shape.Section;
import org.stillair.cases.structured.Airfoil;
import org.stillair.flow.BoxFlows;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.results.Coefficients;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;
import org.stillair.setup.Scheme;

/** A turbulent transonic airfoil has the same coefficients however its mesh is given. */
class InvarianceTest {
    private static final double MACH = 0.7;
    private static final double ALPHA = 2;
    private static final double REYNOLDS = 6e6;

    private static GeneratedMesh airfoil;
    private static Solution plain;

    @BeforeAll
    static void solve() {
        airfoil = new Airfoil(new Section.Naca("2412"), -1).generate(new Conditions(true, REYNOLDS, MACH, false));
        plain = Solution.of(airfoil.mesh(), flowCase(airfoil.kinds(), ALPHA, 1));
    }

    @Test
    void inMillimetres() {
        Mesh mesh = Boxes.moved(airfoil.mesh(), point -> point.times(1000));

        assertSame(Solution.of(mesh, flowCase(airfoil.kinds(), ALPHA, 1000)), 1e-7);
    }

    @Test
    void rotatedWithItsStream() {
        double angle = Math.toRadians(117);
        Mesh mesh = Boxes.moved(
                airfoil.mesh(),
                p -> new Vector3(
                        p.x() * Math.cos(angle) - p.y() * Math.sin(angle),
                        p.x() * Math.sin(angle) + p.y() * Math.cos(angle),
                        0));

        assertSame(Solution.of(mesh, flowCase(airfoil.kinds(), ALPHA + 117, 1)), 1e-7);
    }

    @Test
    void renumbered() {
        assertSame(Solution.of(Meshes.renumbered(airfoil.mesh(), 1), flowCase(airfoil.kinds(), ALPHA, 1)), 1e-7);
    }

    @Test
    void extrudedByOneCell() {
        List<BoundaryKind> kinds = Stream.concat(airfoil.kinds().stream(), Stream.of(new BoundaryKind.Symmetry()))
                .toList();

        assertSame(Solution.of(Meshes.extruded(airfoil.mesh(), 1), flowCase(kinds, ALPHA, 1)), 1e-4);
    }

    private static FlowCase flowCase(List<BoundaryKind> kinds, double alpha, double chord) {
        Flow flow = BoxFlows.flow(Flow.Equations.RANS, MACH, alpha, REYNOLDS / chord);
        return new FlowCase(flow, kinds, new Reference(chord, chord, new double[3], Reference.Axis.Y), Scheme.DEFAULT);
    }

    private static void assertSame(Solution other, double tolerance) {
        Coefficients expected = plain.forces();
        assertThat(other.forces().lift()).isCloseTo(expected.lift(), within(tolerance));
        assertThat(other.forces().drag()).isCloseTo(expected.drag(), within(tolerance));
        assertThat(other.forces().moment()).isCloseTo(expected.moment(), within(tolerance));
        assertThat(other.steps()).isCloseTo(plain.steps(), within(plain.steps() / 4));
    }
}
