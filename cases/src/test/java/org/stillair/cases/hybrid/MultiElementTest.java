package org.stillair.cases.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.cases.Meshes.INVISCID;
import static org.stillair.cases.Meshes.TURBULENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.cases.Conditions;
import org.stillair.cases.Meshes;
import org.stillair.cases.shape.Assembly;
import org.stillair.cases.shape.Element;
import org.stillair.cases.shape.Placement;
import org.stillair.cases.shape.Plane;
import org.stillair.cases.shape.Section;
import org.stillair.cases.shape.Surfaces;
import org.stillair.input.InputException;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.WallDistance;

class MultiElementTest {
    private static final List<Element> FLAPPED =
            List.of(naca("main", "4412", 1, 0, 0, 0), naca("flap", "4415", 0.3, 30, 0.97, -0.05));

    @TempDir
    Path folder;

    /** The builder refuses inverted cells and holes, and cells that overlapped would add up to too much. */
    @Property(tries = 20, seed = "30", shrinking = ShrinkingMode.OFF)
    void randomAirfoilsAndPlacementsGiveValidMeshes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        MultiElement airfoil = RandomAirfoils.next(random, -1.5 + 1.5 * random.nextDouble());
        double length = new Assembly(airfoil.elements()).length();
        double reynolds = Math.pow(10, 3 + 5 * random.nextDouble());
        assertFillsItsDomain(airfoil.generate(new Conditions(random.nextInt(4) > 0, reynolds / length, 0.2, false))
                .mesh());
    }

    @Test
    void eachElementIsAWallOfItsOwnNameInItsPlace() {
        Mesh mesh = new MultiElement(List.of(FLAPPED.get(0), naca("flap", "0012", 0.3, 30, 0.97, -0.05)), 0)
                .generate(INVISCID)
                .mesh();
        assertThat(mesh.boundaries()).map(Mesh.Boundary::name).containsExactly("main", "flap", "farfield");
        Vector3 along = new Vector3(Math.sqrt(3) / 2, -0.5, 0);
        assertThat(Meshes.nodesOf(mesh, "flap")).hasSizeGreaterThan(50).allSatisfy(node -> {
            Vector3 own = node.minus(new Vector3(0.97, -0.05, 0)).times(1 / 0.3);
            assertThat(Math.abs(along.cross(own).z()))
                    .isCloseTo(Meshes.naca0012(Math.max(0, own.dot(along))), within(2e-5));
        });
    }

    @Test
    void theSameInputGivesTheSameMeshAndALevelHalvesItsSpacings() {
        Mesh coarse = new MultiElement(FLAPPED, 0).generate(TURBULENT).mesh();
        Mesh again = new MultiElement(FLAPPED, 0).generate(TURBULENT).mesh();
        Mesh fine = new MultiElement(FLAPPED, 1).generate(TURBULENT).mesh();
        assertThat(Arrays.equals(again.points(), coarse.points())).isTrue();
        assertThat(Arrays.equals(again.cells().nodes(), coarse.cells().nodes())).isTrue();
        assertThat(fine.nodeCount()).isCloseTo(4 * coarse.nodeCount(), withinPercentage(10));
        assertThat(Meshes.nodesOf(fine, "flap").size())
                .isCloseTo(2 * Meshes.nodesOf(coarse, "flap").size(), withinPercentage(3));
        assertThat(Meshes.firstSpacing(fine, "main"))
                .isCloseTo(Meshes.firstSpacing(coarse, "main") / 2, withinPercentage(15));
    }

    /** Schlichting's cf = (2 log Re - 0.65)^-2.3 gives the wall unit. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 4e7})
    void theFirstLayerOfQuadrilateralsLiesAtOneDistanceThatFollowsFromTheReynoldsNumber(double reynolds) {
        Mesh mesh = new MultiElement(FLAPPED, 0)
                .generate(new Conditions(true, reynolds, 0.2, false))
                .mesh();
        double wallUnit = 1 / (reynolds * Math.sqrt(Math.pow(2 * Math.log10(reynolds) - 0.65, -2.3) / 2));
        double[] distance = WallDistance.of(mesh, Set.of("main", "flap"));
        List<int[]> onWall = IntStream.range(0, mesh.cells().count())
                .mapToObj(mesh.cells()::nodesOf)
                .filter(cell ->
                        Arrays.stream(cell).filter(node -> distance[node] == 0).count() == 2)
                .toList();
        assertThat(onWall).hasSizeGreaterThan(100).allSatisfy(cell -> {
            assertThat(cell).hasSize(4);
            assertThat(Arrays.stream(cell)
                            .mapToDouble(node -> distance[node] / wallUnit)
                            .filter(yPlus -> yPlus > 0))
                    .allSatisfy(yPlus -> assertThat(yPlus).isBetween(0.9, 1.2));
        });
    }

    @Test
    void aWakeIsResolvedAcrossButNotAlong() {
        Mesh mesh = new MultiElement(List.of(naca("wing", "0012", 1, 0, 0, 0)), 0)
                .generate(TURBULENT)
                .mesh();
        List<Vector3> inWake = IntStream.range(0, mesh.nodeCount())
                .mapToObj(mesh::middleOf)
                .filter(node -> node.x() > 1.2 && node.x() < 1.4 && Math.abs(node.y()) < 0.03)
                .toList();
        long onLine = inWake.stream().filter(node -> Math.abs(node.y()) < 1e-4).count();
        assertThat(onLine).isBetween(2L, 6L);
        assertThat((long) inWake.size()).isGreaterThanOrEqualTo(7 * onLine);
    }

    @Test
    void theWakeOfABluntEdgeLeavesTheNextElementItsLayers() throws IOException {
        Path file = RandomAirfoils.write(folder.resolve("blunt.dat"), RandomAirfoils.cutOff("4412", 0.99, -1, 0));
        Element main = new Element("main", new Section.Coordinates(file), Placement.AS_GIVEN);
        Mesh mesh = new MultiElement(List.of(main, FLAPPED.get(1)), 0)
                .generate(TURBULENT)
                .mesh();
        double[] distance = WallDistance.of(mesh, Set.of("flap"));
        assertThat(IntStream.range(0, mesh.cells().count())
                        .filter(cell -> mesh.cells().types()[cell] == CellType.TRIANGLE)
                        .flatMap(cell -> Arrays.stream(mesh.cells().nodesOf(cell)))
                        .filter(node -> mesh.middleOf(node).x() < 1.2))
                .allMatch(node -> distance[node] > 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 3e3})
    void theUnitOfLengthMakesNoDifference(double unit) {
        Mesh plain = new MultiElement(FLAPPED, -1).generate(TURBULENT).mesh();
        Mesh scaled = new MultiElement(
                        List.of(
                                naca("main", "4412", unit, 0, 0, 0),
                                naca("flap", "4415", 0.3 * unit, 30, 0.97 * unit, -0.05 * unit)),
                        -1)
                .generate(new Conditions(true, TURBULENT.unitReynolds() / unit, 0.2, false))
                .mesh();
        assertThat(scaled.nodeCount()).isCloseTo(plain.nodeCount(), withinPercentage(2));
        assertThat(Meshes.firstSpacing(scaled, "flap") / unit)
                .isCloseTo(Meshes.firstSpacing(plain, "flap"), withinPercentage(0.1));
    }

    /** A diamond, a wedge with a base, a plate with square ends, and a body with a slot and a step. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 0, 0.5 0.05, 0 0, 0.5 -0.05                                                  | 0.05
            1 0.06, 0.5 0.03, 0 0, 0.5 -0.03, 1 -0.06                                      | 0.06
            1 0.01, 0 0.01, 0 -0.01, 1 -0.01                                               | 0.02
            1 0, 0.5 0.1, 0 0.1, 0 -0.1, 0.3 -0.1, 0.3 0.05, 0.32 0.05, 0.32 -0.1, 0.5 -0.1, 0.5 0 | 0.122
            """)
    void aPolygonKeepsItsCornersAndSoItsArea(String corners, double area) throws IOException {
        Path file = Files.writeString(folder.resolve("shape.dat"), corners.replace(',', '\n'));
        for (Conditions conditions : List.of(INVISCID, TURBULENT)) {
            Mesh mesh = meshOf(file, conditions);
            assertFillsItsDomain(mesh);
            assertThat(-enclosed(mesh, mesh.boundaries().get(0))).isCloseTo(area, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 40, 1e4", "0.05, 30, 1e4", "0.1, 60, 1e5", "0.15, 100, 1e5", "0.1, 50, 1e4"})
    void aCuspSurvivesRounding(double camber, int cellsPerSide, double steps) throws IOException {
        List<Vector3> rounded = RandomAirfoils.joukowski(0.08, camber, cellsPerSide).stream()
                .map(point ->
                        new Vector3(Math.rint(steps * point.x()), Math.rint(steps * point.y()), 0).times(1 / steps))
                .toList();
        Mesh mesh = meshOf(RandomAirfoils.write(folder.resolve("cusp.dat"), rounded), TURBULENT);
        assertFillsItsDomain(mesh);
        assertThat(Meshes.nodesOf(mesh, "body")).anyMatch(node -> node.x() > 0.99);
    }

    @Test
    void aCircleStaysRound() throws IOException {
        List<Vector3> circle = IntStream.range(0, 24)
                .mapToObj(k -> Plane.turned(new Vector3(2, 0, 0), k * Math.PI / 12))
                .toList();
        Mesh mesh = meshOf(RandomAirfoils.write(folder.resolve("circle.dat"), circle), TURBULENT);
        assertFillsItsDomain(mesh);
        assertThat(Meshes.nodesOf(mesh, "body"))
                .allSatisfy(node -> assertThat(node.length()).isCloseTo(2, within(1e-4)));
    }

    @Test
    void aFileMayStartAnywhereRunEitherWayOrListOneSurfaceAfterTheOther() throws IOException {
        Surfaces surfaces = Surfaces.of(new Section.Naca("2412"));
        List<Vector3> shifted =
                new ArrayList<>(surfaces.loop().subList(1, surfaces.loop().size()));
        Collections.reverse(shifted);
        Collections.rotate(shifted, 123);
        List<Vector3> lednicer = new ArrayList<>(surfaces.upper());
        lednicer.addAll(surfaces.lower());
        List<Vector3> expected = outlineOf(surfaces.loop());
        for (List<Vector3> order : List.of(shifted, lednicer)) {
            assertThat(outlineOf(order))
                    .zipSatisfy(
                            expected,
                            (node, same) ->
                                    assertThat(Plane.distance(node, same)).isLessThan(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.3 | 0.95     | main and flap overlap near \\(0\\.9[5-9]\\d*, .*
            0.1 | 0.3      | main and flap overlap near \\(0\\.3\\d*, .*
            0.3 | 1.000001 | main and flap touch near \\(1, .*
            """)
    void elementsThatOverlapOrTouchAreRefusedWithThePlace(double scale, double x, String message) {
        MultiElement airfoil =
                new MultiElement(List.of(naca("main", "0012", 1, 0, 0, 0), naca("flap", "0012", scale, 0, x, 0)), 0);
        assertThatThrownBy(() -> airfoil.generate(INVISCID))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("the elements " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 0, 0.75 -0.05, 0.25 0.05, 0 0, 0.25 -0.05, 0.75 0.05         | the curve crosses itself near (0.5, 0)
            1 0, 0.5 0, 0.25 0, 0 0                                       | the section has no thickness
            1 0, 0.8 0.03, 0.6 0.05, 0.4 0.06, 0.2 0.05, 0 0, 0.2 -0.05    | the curve ends at (0.2, -0.05)
            """)
    void aFaultyCurveIsRefusedWithItsFileAndThePlace(String points, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.dat"), points.replace(',', '\n'));
        assertThatThrownBy(() -> meshOf(file, INVISCID))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": " + message);
    }

    static void assertFillsItsDomain(Mesh mesh) {
        MeshQuality quality = MeshQuality.of(mesh);
        double domain = mesh.boundaries().stream()
                .mapToDouble(boundary -> enclosed(mesh, boundary))
                .sum();
        assertThat(quality.volume()).isCloseTo(domain, withinPercentage(1e-9));
        assertThat(quality.cellCounts()).containsKey(CellType.TRIANGLE);
        assertThat(quality.largestAngle().value()).isLessThan(180);
        assertThat(Arrays.stream(MedianDual.of(mesh).sizes()).min().orElseThrow())
                .isPositive();
    }

    /** By the divergence theorem: positive for the far field, and negative for a body. */
    private static double enclosed(Mesh mesh, Mesh.Boundary boundary) {
        return IntStream.range(0, boundary.faces().count())
                .mapToObj(boundary.faces()::nodesOf)
                .mapToDouble(face -> mesh.middleOf(face).dot(mesh.areaOf(face)) / 2)
                .sum();
    }

    private List<Vector3> outlineOf(List<Vector3> points) throws IOException {
        return alone(RandomAirfoils.write(folder.resolve("order.dat"), points))
                .outlines()
                .get(0);
    }

    private static Mesh meshOf(Path file, Conditions conditions) {
        return alone(file).generate(conditions).mesh();
    }

    private static MultiElement alone(Path file) {
        return new MultiElement(List.of(new Element("body", new Section.Coordinates(file), Placement.AS_GIVEN)), -0.5);
    }

    private static Element naca(String name, String digits, double scale, double deflection, double x, double y) {
        return new Element(
                name, new Section.Naca(digits), new Placement(scale, deflection, Vector3.ZERO, new Vector3(x, y, 0)));
    }
}
