package org.stillair.cases.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;
import org.stillair.setup.BoundaryKind;
import org.stillair.volumes.ControlVolumes;

/** Shapes whose cells can be counted on paper. */
class CutRecipeTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, -1e-15})
    void aBodyAlongGridLinesCutsNoCell(double error) {
        CutMesh mesh = Shapes.inBox(new double[] {-0.3, error, 0.1 + 0.2, 0, 0.3, 0.7 + error, -0.3 - error, 0.7})
                .uniform(0.1)
                .cut();
        Cells.assertSound(mesh);
        assertThat(mesh.volumes().count()).isEqualTo(40 * 40 - 6 * 7);
        assertThat(Arrays.stream(mesh.volumes().sizes())).allMatch(size -> Math.abs(size - 0.01) < 1e-16);
        assertThat(wall(mesh).count()).isEqualTo(2 * (6 + 7));
    }

    @Test
    void aBodyThroughCornersHalvesCells() {
        CutMesh mesh = Shapes.inBox(new double[] {0.9, 0, 0, 0.9, -0.9, 0, 0, -0.9})
                .uniform(0.1)
                .cut();
        Cells.assertSound(mesh);
        assertThat(wall(mesh).count()).isEqualTo(4 * 9);
        for (int cell : wall(mesh).volumes()) {
            assertThat(mesh.volumes().sizes()[cell]).isCloseTo(0.005, within(1e-16));
            assertThat(mesh.wallDistance()[cell]).isCloseTo(0.1 / Math.sqrt(18), within(1e-15));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-8, 1e-15})
    void aThinTrailingEdgeSplitsCells(double thickness) {
        CutMesh mesh = Shapes.inBox(new double[] {-1.5, 0.4 + thickness, -1.5, 0.4 - thickness, 1.5, 0.4})
                .uniform(1)
                .cut();
        Cells.assertSound(mesh);
        int[] halves = Cells.within(mesh, 0, 0, 1, 1);
        assertThat(halves).hasSize(2);
        assertThat(neighbours(mesh, halves[0])).doesNotContain(halves[1]);
        assertThat(IntStream.of(halves)
                        .mapToDouble(cell -> mesh.volumes().sizes()[cell])
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0.4 - thickness / 3, 0.6 - thickness / 3}, within(1e-12));
        // Above, below and behind the tip.
        assertThat(Cells.within(mesh, 1, 0, 2, 1)).hasSize(3);
    }

    @Test
    void aTipOnAGridLineSplitsTheCellAheadOfIt() {
        CutMesh mesh = Shapes.inBox(new double[] {-1.5, 0.6, -1.5, 0.3, 1, 0.4})
                .uniform(1)
                .cut();
        assertThat(Cells.within(mesh, 0, 0, 1, 1)).hasSize(2);
        int[] behind = Cells.within(mesh, 1, 0, 2, 1);
        assertThat(behind).hasSize(1);
        assertThat(neighbours(mesh, behind[0])).hasSize(4);
    }

    @Test
    void aBodySmallerThanACellIsResolved() {
        CutMesh mesh =
                Shapes.inBox(Shapes.circle(0.4, 0.3, 1e-4, 40)).uniform(1).cut();
        Cells.assertSound(mesh);
        assertThat(Cells.length(wall(mesh))).isCloseTo(2e-4 * Math.PI, within(1e-5));
    }

    /** The midpoint rule is exact for a linear flux through straight faces. */
    @ParameterizedTest
    @ValueSource(doubles = {0, CutRecipe.HALF})
    void faceCentroidsGiveTheDivergenceOfALinearField(double share) {
        CutMesh mesh = Shapes.inBox(new double[] {-1.93, -0.51, 1.9, 0.53, 1.9, -1.87})
                .uniform(0.125)
                .merging(share)
                .cut();
        double[] outflow = new double[mesh.volumes().count()];
        Cells.forEachFace(
                mesh,
                (cell, area, at) ->
                        outflow[cell] += area.x() * (3 * at.x() + at.y()) + 2 * area.y() * (at.x() - at.y()));
        int[] alongTheRamp = Cells.within(mesh, -1.5, -0.6, 1.5, 1);
        assertThat(IntStream.of(alongTheRamp)
                        .mapToDouble(cell -> outflow[cell] - mesh.volumes().sizes()[cell]))
                .isNotEmpty()
                .allMatch(error -> Math.abs(error) < 1e-14);
    }

    @Test
    void aSmallCellJoinsTheOneAwayFromTheWall() {
        CutRecipe recipe =
                Shapes.inBox(new double[] {-1, -1, 1, -1, 1, 0.45, -1, 0.4}).uniform(0.5);
        CutMesh merged = recipe.merging(CutRecipe.HALF).cut();
        assertThat(merged.volumes().count()).isEqualTo(recipe.cut().volumes().count() - 4);
        int[] above = Cells.within(merged, 0, 0, 0.5, 1);
        assertThat(above).hasSize(1);
        assertThat(merged.volumes().sizes()[above[0]]).isCloseTo(0.5 * (1 - 0.43125), within(1e-14));
    }

    @Test
    void aBoundaryMayEndWithinACell() {
        for (int winding : new int[] {1, -1}) {
            CutDomain region = new CutDomain(
                    "floor",
                    List.of(List.of(
                            new Stretch("wall", new BoundaryKind.Wall(), Shapes.points(0.3 * winding, 0)),
                            new Stretch(
                                    "rest",
                                    new BoundaryKind.FarField(),
                                    Shapes.points(2 * winding, 0, 2 * winding, 1, 0, 1, 0, 0)))));
            List<ControlVolumes.Patch> patches =
                    new CutRecipe(region, 1, new SizeField(), 0).cut().volumes().patches();
            assertThat(patches.get(0).count()).isEqualTo(2);
            assertThat(Cells.length(patches.get(0))).isCloseTo(1.7, within(1e-14));
            assertThat(Cells.length(patches.get(1))).isCloseTo(4.3, within(1e-14));
        }
    }

    @Test
    void badOutlinesAreRefusedWithTheirPlace() {
        assertRefused("outlines cross or overlap at (0.5, 0.5)", new double[] {0, 0, 1, 1, 1, 0, 0, 1});
        assertRefused("outlines cross", Shapes.circle(0, 0, 1, 9), Shapes.circle(0.5, 0, 1, 9));
        assertRefused("outlines cross", new double[] {0, 0, 0.5, 0, 1, 0});
        assertRefused("a body lies outside the domain at (6, 0)", Shapes.circle(5, 0, 1, 9));
        assertRefused("one body lies inside another", Shapes.circle(0, 0, 1, 9), Shapes.circle(0, 0, 0.1, 9));
        assertRefused("an outline needs three different points", new double[] {0, 0, 1, 0, 1, 0});
        assertRefused("a point of an outline is not finite", new double[] {0, 0, 1, Double.NaN, 1, 1});
        assertRefused("the cells near (0.3, 0.3) would be under a billionth", Shapes.circle(0.3, 0.3, 1e-10, 9));
    }

    @Test
    void cellsFollowWallsBendsEdgesAndWakes() {
        CutDomain region = Shapes.inBox(Shapes.circle(-1, 1, 0.02, 200), new double[] {-1, -1.2, -1, -0.8, 0, -1})
                .region();
        Resolution resolution = new Resolution(1.0 / 64, 0.2, 0.25);
        SizeField wake = resolution.alongWake(new Vector3(0, -1, 0), new Vector3(1, 0, 0), 0.5, 1);
        CutMesh mesh = new CutRecipe(region, 1, resolution.alongWalls(region).and(wake), 0).cut();
        assertThat(Cells.widthAt(mesh, -0.5, -0.89)).isEqualTo(1.0 / 64);
        assertThat(Cells.widthAt(mesh, 0.001, -1)).isEqualTo(1.0 / 256);
        assertThat(Cells.widthAt(mesh, -1, 1.021)).isBetween(0.02 * 0.2 / 2, 0.02 * 0.2);
        assertThat(Cells.widthAt(mesh, 0.45, -1)).isEqualTo(1.0 / 64);
        assertThat(Cells.widthAt(mesh, 0.95, -1)).isEqualTo(1.0 / 32);
        assertThat(Cells.widthAt(mesh, 1.5, 1.5)).isGreaterThanOrEqualTo(0.25);
    }

    @Test
    void adaptationHalvesCellsAtAFrontAndNowhereElse() {
        CutRecipe recipe = Shapes.inBox().uniform(0.25);
        for (int cycle = 0; cycle < 3; cycle++) {
            CutMesh mesh = recipe.cut();
            double[] field = new double[mesh.volumes().count()];
            Arrays.setAll(field, cell -> Math.signum(Cells.center(mesh, cell).x() - 0.6));
            recipe = recipe.refined(Adaptation.halving(mesh, Adaptation.roughness(mesh, field), 0.5));
        }
        CutMesh mesh = recipe.cut();
        Cells.assertSound(mesh);
        assertThat(Cells.widthAt(mesh, 0.6, 1)).isEqualTo(0.25 / 8);
        assertThat(Cells.widthAt(mesh, -0.6, 1)).isEqualTo(0.25);
        double[] ranks = IntStream.range(0, mesh.volumes().count())
                .mapToDouble(cell -> cell + 1)
                .toArray();
        assertThat(Adaptation.halving(mesh, ranks, 0.1).sources().size()).isCloseTo(ranks.length / 10, within(1));
        assertThat(Adaptation.halving(mesh, ranks, 0).sources()).isEmpty();
    }

    private static void assertRefused(String cause, double[]... bodies) {
        assertThatThrownBy(() -> Shapes.inBox(bodies).uniform(1).cut())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("shapes: " + cause);
    }

    private static ControlVolumes.Patch wall(CutMesh mesh) {
        return mesh.volumes().patches().get(1);
    }

    private static int[] neighbours(CutMesh mesh, int cell) {
        ControlVolumes.Faces faces = mesh.volumes().faces();
        return IntStream.range(0, faces.count())
                .filter(f -> faces.left()[f] == cell || faces.right()[f] == cell)
                .map(f -> faces.left()[f] + faces.right()[f] - cell)
                .toArray();
    }
}
