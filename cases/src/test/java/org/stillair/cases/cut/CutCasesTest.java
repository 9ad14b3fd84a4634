package org.stillair.cases.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.cases.Conditions;
import org.stillair.cases.shape.Element;
import org.stillair.cases.shape.Placement;
import org.stillair.cases.shape.Section;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.ControlVolumes;

class CutCasesTest {
    private static final Conditions VISCOUS = new Conditions(true, 3e6, 0.2, false);
    private static final Conditions INVISCID = new Conditions(false, 0, 0.5, false);

    /** Twice the integral of the thickness formula of a NACA 0012, with a closed trailing edge. */
    private static final double NACA0012_AREA = 1.2 * (0.2969 / 1.5 - 0.126 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5);

    @ParameterizedTest
    @ValueSource(doubles = {0, 15, 45, 90, -160})
    void thePlateIsTheSameAtAnyAngle(double angle) {
        CutMesh mesh = CutCases.plate(angle, -1, VISCOUS).cut();
        Cells.assertSound(mesh);
        assertThat(Cells.area(mesh)).isCloseTo(7.0 / 3, within(1e-11));
        assertThat(mesh.volumes().patches().stream().mapToDouble(Cells::length).toArray())
                .containsExactly(new double[] {2, 1.0 / 3, 1, 7.0 / 3, 1}, within(1e-11));
        ControlVolumes.Patch wall = mesh.volumes().patches().get(0);
        Vector3 up = new Vector3(-Math.sin(Math.toRadians(angle)), Math.cos(Math.toRadians(angle)), 0);
        for (int f = 0; f < wall.count(); f++) {
            assertThat(Vector3.at(wall.areas(), f).unit().dot(up)).isCloseTo(-1, within(1e-12));
            assertThat(Vector3.at(mesh.centroids().patches().get(0), f).dot(up)).isCloseTo(0, within(1e-12));
        }
        // Cells grow eightfold with the layer, but a step in the forcing points' height would show in the skin
        // friction.
        double[] widths = Arrays.stream(wall.volumes())
                .mapToDouble(cell -> mesh.centroids().wallWidths()[cell])
                .sorted()
                .toArray();
        assertThat(widths[widths.length - 1] / widths[0]).isCloseTo(8, within(1e-9));
        assertThat(IntStream.range(1, widths.length)).allMatch(k -> widths[k] < 1.02 * widths[k - 1]);
    }

    @Test
    void theBumpTakesItsAreaFromTheChannel() {
        CutMesh mesh = CutCases.bump(0, VISCOUS).cut();
        Cells.assertSound(mesh);
        assertThat(Cells.area(mesh)).isCloseTo(51.5 * 5 - 0.05 * 0.9 * 3 / 8, within(1e-8));
    }

    @Test
    void eachLevelHasFourTimesTheCells() {
        int coarse = CutCases.bump(1, INVISCID).cut().volumes().count();
        assertThat(CutCases.bump(2, INVISCID).cut().volumes().count() / (double) coarse)
                .isBetween(3.0, 4.5);
    }

    @Test
    void anAirfoilOfTwoElementsHasTheirAreas() {
        Section section = new Section.Naca("0012");
        List<Element> elements = List.of(
                Element.alone(section),
                new Element("flap", section, new Placement(0.3, 30, Vector3.ZERO, new Vector3(0.98, -0.04, 0))));
        CutMesh mesh = CutCases.airfoil(elements, 0, VISCOUS).cut();
        Cells.assertSound(mesh);
        assertThat(mesh.volumes().patches().stream().map(ControlVolumes.Patch::name))
                .containsExactly("farfield", "airfoil", "flap");
        assertThat(enclosed(mesh, 1)).isCloseTo(NACA0012_AREA, withinPercentage(0.05));
        assertThat(enclosed(mesh, 2)).isCloseTo(0.09 * NACA0012_AREA, withinPercentage(0.1));
    }

    /** By the divergence theorem. */
    private static double enclosed(CutMesh mesh, int boundary) {
        ControlVolumes.Patch patch = mesh.volumes().patches().get(boundary);
        double area = 0;
        for (int f = 0; f < patch.count(); f++) {
            area -= Vector3.at(patch.areas(), f)
                            .dot(Vector3.at(mesh.centroids().patches().get(boundary), f))
                    / 2;
        }
        return area;
    }
}
