package org.stillair.cases.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.cases.Meshes.INVISCID;
import static org.stillair.cases.Meshes.TURBULENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Meshes;
import org.stillair.cases.shape.Section;
import org.stillair.input.InputException;
import org.stillair.mesh.Cells;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshQuality;
import org.stillair.mesh.SharedFiles;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.MedianDual;
import org.stillair.volumes.WallDistance;

class AirfoilTest {
    private static final Section NACA_0012 = new Section.Naca("0012");

    @TempDir
    Path folder;

    @Test
    void levelOneHasAbout15000NodesAWallOnTheSectionAndADistantFarField() {
        GeneratedMesh generated = new Airfoil(NACA_0012, 1).generate(TURBULENT);
        Mesh mesh = generated.mesh();
        assertThat(mesh.nodeCount()).isCloseTo(15_000, withinPercentage(5));
        assertThat(mesh.boundaries()).extracting(Mesh.Boundary::name).containsExactly("airfoil", "farfield");
        assertThat(generated.kinds()).containsExactly(new BoundaryKind.Wall(), new BoundaryKind.FarField());
        assertThat(Meshes.nodesOf(mesh, "airfoil"))
                .allSatisfy(node -> assertThat(Math.abs(node.y())).isCloseTo(Meshes.naca0012(node.x()), within(1e-6)));
        assertThat(Meshes.nodesOf(mesh, "farfield")).allMatch(node -> node.length() > 450);
        assertThat(MeshQuality.of(mesh).aspectRatio().value()).isLessThan(1e4);
    }

    @Test
    void eachLevelHalvesTheSpacing() {
        Mesh coarse = new Airfoil(NACA_0012, 1).generate(TURBULENT).mesh();
        Mesh fine = new Airfoil(NACA_0012, 2).generate(TURBULENT).mesh();
        assertThat(fine.cells().count()).isEqualTo(4 * coarse.cells().count());
        assertThat(Meshes.firstSpacing(coarse, "airfoil") / Meshes.firstSpacing(fine, "airfoil"))
                .isBetween(2.0, 2.2);
        List<Vector3> fineWall = Meshes.nodesOf(fine, "airfoil");
        assertThat(Meshes.nodesOf(coarse, "airfoil"))
                .allMatch(node ->
                        fineWall.stream().anyMatch(other -> other.minus(node).length() < 1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 6e6, 1e8})
    void linesLeaveTheWallAtRightAnglesWithinOneWallUnit(double reynolds) {
        Mesh mesh = new Airfoil(new Section.Naca("4412"), 1)
                .generate(new Conditions(true, reynolds, 0.2, false))
                .mesh();
        // White's formula for a turbulent flat plate, not the power law that the generator uses.
        double wallUnit = 1 / (reynolds * Math.sqrt(0.455 / Math.pow(Math.log(0.06 * reynolds), 2) / 2));
        double[] distances = WallDistance.of(mesh, Set.of("airfoil"));
        Cells cells = mesh.cells();
        List<Integer> onWall = IntStream.range(0, cells.count())
                .filter(cell -> distances[cells.node(cell, 0)] == 0 && distances[cells.node(cell, 1)] == 0)
                .boxed()
                .toList();
        assertThat(onWall)
                .hasSameSizeAs(mesh.boundaries().get(0).faces().types())
                .allSatisfy(cell -> {
                    double edge = mesh.middleOf(cells.node(cell, 3))
                            .minus(mesh.middleOf(cells.node(cell, 0)))
                            .length();
                    assertThat(distances[cells.node(cell, 3)])
                            .isBetween(0.2 * wallUnit, wallUnit)
                            .isGreaterThan(0.98 * edge);
                });
    }

    @Test
    void anInviscidMeshHasNoBoundaryLayer() {
        assertThat(Meshes.firstSpacing(
                        new Airfoil(NACA_0012, 1).generate(INVISCID).mesh(), "airfoil"))
                .isGreaterThan(5e-4);
    }

    @Test
    void anyNacaSectionGivesConvexCellsAtAnyLevelAndReynoldsNumber() {
        Random random = new Random(12);
        for (int trial = 0; trial < 120; trial++) {
            String line = trial % 3 > 0
                    ? random.nextInt(10) + "" + (2 + random.nextInt(6))
                    : (1 + random.nextInt(4)) + "" + (2 + random.nextInt(4)) + random.nextInt(2);
            Section section = new Section.Naca(line + String.format(Locale.ROOT, "%02d", 2 + random.nextInt(29)));
            Conditions conditions =
                    new Conditions(trial % 5 > 0, Math.pow(10, 2 + 7 * random.nextDouble()), 0.2, false);
            requireSound(new Airfoil(section, random.nextInt(4) - 2), conditions);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-4, 0.0025, 0.05})
    void aBluntTrailingEdgeKeepsItsBase(double base) throws IOException {
        Section section = symmetric(x -> Meshes.naca0012(x) + x * base / 2);
        for (int level = -2; level <= 1; level++) {
            requireSound(new Airfoil(section, level), INVISCID);
            Mesh mesh = requireSound(new Airfoil(section, level), TURBULENT);
            double top = Meshes.nodesOf(mesh, "airfoil").stream()
                    .filter(node -> node.x() > 1 - 1e-12)
                    .mapToDouble(Vector3::y)
                    .max()
                    .orElseThrow();
            assertThat(2 * top).isCloseTo(base, within(1.1e-5));
        }
    }

    @Test
    void sharpNosesAndRoundTailsAreMeshed() throws IOException {
        Mesh biconvex = requireSound(new Airfoil(symmetric(x -> 0.1 * x * (1 - x)), 1), TURBULENT);
        assertThat(Meshes.nodesOf(biconvex, "airfoil"))
                .allSatisfy(node ->
                        assertThat(Math.abs(node.y())).isCloseTo(0.1 * node.x() * (1 - node.x()), within(1e-6)));
        requireSound(new Airfoil(symmetric(x -> 0.15 * Math.sqrt(x * (1 - x))), 1), TURBULENT);
    }

    @Test
    void bothPublishedFormsOfTheRae2822GiveOneMesh() {
        Section selig = new Section.Coordinates(SharedFiles.find("geometry/rae2822.dat"));
        Section twoRuns = new Section.Coordinates(SharedFiles.find("geometry/rae2822-ordinates.dat"));
        assertThat(requireSound(new Airfoil(selig, 1), TURBULENT).points())
                .isEqualTo(new Airfoil(twoRuns, 1).generate(TURBULENT).mesh().points());
    }

    @Test
    void refusesImpossibleRecipes() throws IOException {
        assertThatThrownBy(() -> new Airfoil(NACA_0012, 40))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("level");
        Section crossed = symmetric(x -> Meshes.naca0012(x) * (0.77 - x));
        assertThatThrownBy(() -> new Airfoil(crossed, 0).generate(INVISCID))
                .hasMessageContaining("surfaces cross near (0.7");
        Section flat = symmetric(x -> 0);
        assertThatThrownBy(() -> new Airfoil(flat, 0).generate(INVISCID)).hasMessageContaining("no thickness");
    }

    private static Mesh requireSound(Airfoil airfoil, Conditions conditions) {
        Mesh mesh = airfoil.generate(conditions).mesh();
        assertThat(MeshQuality.of(mesh).largestAngle().value())
                .as("%s in %s", airfoil, conditions)
                .isLessThan(180);
        assertThat(MedianDual.of(mesh).count()).isEqualTo(mesh.nodeCount());
        return mesh;
    }

    private Section symmetric(DoubleUnaryOperator halfThickness) throws IOException {
        List<String> rows = IntStream.rangeClosed(-60, 60)
                .mapToObj(k -> {
                    double x = (1 - Math.cos(Math.PI * k / 60)) / 2;
                    return x + " " + Math.signum(k) * halfThickness.applyAsDouble(x);
                })
                .toList();
        return new Section.Coordinates(Files.write(Files.createTempFile(folder, "section", ".dat"), rows));
    }
}
