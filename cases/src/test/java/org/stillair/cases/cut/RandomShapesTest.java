package org.stillair.cases.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.stillair.comm.Solo;
import org.stillair.flow.DiscreteFlow;
import org.stillair.mesh.Vector3;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Reference;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/** Random bodies at random offsets, against JTS. */
class RandomShapesTest {
    private record Trial(Shapes shapes, CutRecipe recipe) {
        static Trial of(Shapes.Kind kind, boolean merged, long seed) {
            Random random = new Random(seed);
            double spacing = Math.pow(10, 4 * random.nextDouble() - 3);
            Shapes shapes = Shapes.random(kind, spacing, random);
            CutDomain region = shapes.region();
            SizeField sizes = new Resolution(2 * spacing, 0.3, 0.5 + 3 * random.nextDouble()).alongWalls(region);
            return new Trial(shapes, new CutRecipe(region, spacing, sizes, merged ? CutRecipe.HALF : 0));
        }
    }

    @Property(tries = 120, seed = "1")
    void cellsCloseAndFillTheRegion(@ForAll Shapes.Kind kind, @ForAll boolean merged, @ForAll long seed) {
        Trial trial = Trial.of(kind, merged, seed);
        CutMesh mesh = trial.recipe.cut();
        Cells.assertSound(mesh);
        Polygon region = trial.shapes.polygon();
        assertThat(Cells.area(mesh)).isCloseTo(region.getArea(), within(1e-11 * region.getArea()));
        Centroid centroid = new Centroid();
        for (int cell = 0; cell < mesh.volumes().count(); cell++) {
            centroid.add(Cells.center(mesh, cell), mesh.volumes().sizes()[cell]);
        }
        assertThat(region.getCentroid().getCoordinate().distance(Shapes.coordinate(centroid.point())))
                .isLessThan(1e-9 * trial.recipe.spacing());
        for (int k = 0; k < mesh.kinds().size(); k++) {
            // A face is the chord of edges that turn by less than a corner does.
            double length = Shapes.ring(trial.shapes.outlines().get(k)).getLength();
            assertThat(Cells.length(mesh.volumes().patches().get(k)) / length)
                    .isBetween(Math.cos(Side.CORNER), 1 + 1e-9);
        }
    }

    @Property(tries = 20, seed = "2")
    void eachSquareHoldsWhatItsIntersectionWithTheRegionDoes(@ForAll Shapes.Kind kind, @ForAll long seed) {
        Shapes shapes = Shapes.random(kind, 1, new Random(seed));
        Polygon region = shapes.polygon();
        Polygons polygons = shapes.uniform(4).cut().polygons();
        double[][] areas = new double[32][32];
        for (int k = 0; k < polygons.count(); k++) {
            Polygon piece = polygon(polygons, k);
            var middle = piece.getEnvelopeInternal().centre();
            areas[(int) (middle.x / 4 + 16)][(int) (middle.y / 4 + 16)] += piece.getArea();
        }
        for (int k = 0; k < 32 * 32; k++) {
            double x = 4 * (k / 32 - 16);
            double y = 4 * (k % 32 - 16);
            Geometry square = Shapes.JTS.toGeometry(new Envelope(x, x + 4, y, y + 4));
            assertThat(areas[k / 32][k % 32])
                    .isCloseTo(region.intersection(square).getArea(), within(1e-9));
        }
    }

    @Property(tries = 12, seed = "3")
    void leavesThatTouchDifferByOneLevelAtMost(@ForAll Shapes.Kind kind, @ForAll long seed) {
        CutRecipe recipe = Trial.of(kind, false, seed).recipe;
        Lattice lattice = new Lattice(recipe.region().bounds(), recipe.spacing());
        Vector3 corner = recipe.region().walls().get(0).to();
        SizeField abrupt = recipe.sizes().and(new SizeField(SizeField.Source.at(corner, recipe.spacing() / 100, 100)));
        List<Square> leaves = new ArrayList<>();
        new Quadtree("shapes", lattice, new Knife(recipe.region(), lattice), abrupt)
                .forEachLeaf((leaf, part) -> leaves.add(leaf));
        assertThat(leaves).anyMatch(leaf -> leaf.width() * lattice.unit() < recipe.spacing() / 100);
        assertThat(leaves).noneMatch(a -> leaves.stream().anyMatch(b -> a.width() > 2 * b.width() && touch(a, b)));
    }

    @Property(tries = 25, seed = "4")
    void mergingLeavesNoSmallCell(@ForAll Shapes.Kind kind, @ForAll long seed) {
        CutMesh mesh = Trial.of(kind, true, seed).recipe.cut();
        assertThat(IntStream.range(0, mesh.volumes().count())
                        .mapToDouble(cell -> mesh.volumes().sizes()[cell] / Math.pow(mesh.widths()[cell], 2))
                        .min()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(CutRecipe.HALF);
    }

    @Property(tries = 12, seed = "5")
    void polygonsAndWallDistancesAreThoseOfTheCells(@ForAll Shapes.Kind kind, @ForAll long seed) {
        Trial trial = Trial.of(kind, true, seed);
        CutMesh mesh = trial.recipe.cut();
        Polygons polygons = mesh.polygons();
        double tolerance = 1e-10 * trial.recipe.spacing();
        double[] areas = new double[mesh.volumes().count()];
        for (int k = 0; k < polygons.count(); k++) {
            areas[polygons.cells()[k]] -= Area.ofRingSigned(polygon(polygons, k).getCoordinates());
        }
        assertThat(areas).containsExactly(mesh.volumes().sizes(), within(tolerance * trial.recipe.spacing()));
        Geometry walls = trial.shapes.walls();
        double[] distances = new double[areas.length];
        Arrays.setAll(distances, cell -> walls.distance(point(Cells.center(mesh, cell))));
        assertThat(mesh.wallDistance()).containsExactly(distances, within(tolerance));
        for (int k = 0; k < mesh.kinds().size(); k++) {
            ControlVolumes.Patch patch = mesh.volumes().patches().get(k);
            int[] ends = polygons.faceEnds().get(k);
            for (int f = 0; f < patch.count(); f++) {
                Vector3 chord = Vector3.at(polygons.points(), ends[2 * f + 1])
                        .minus(Vector3.at(polygons.points(), ends[2 * f]));
                assertThat(chord.turnedRight()
                                .minus(Vector3.at(patch.areas(), f))
                                .length())
                        .isLessThan(tolerance);
            }
        }
    }

    /** The bodies are made far fields here, so that the stream may pass through them. */
    @Property(tries = 30, seed = "6")
    void aUniformFlowStaysUniform(
            @ForAll Shapes.Kind kind, @ForAll boolean merged, @ForAll boolean lp, @ForAll long seed) {
        CutMesh mesh = Trial.of(kind, merged, seed).recipe.cut();
        DiscreteFlow flow =
                openFlow(mesh, new Scheme(FluxKind.ROE, lp ? Scheme.Limiter.LP : Scheme.Limiter.AUTO), seed % 180);
        double[] residual = new double[flow.distribution().length()];

        flow.residual(flow.uniformState(), residual);

        assertThat(IntStream.range(0, residual.length)
                        .mapToDouble(i -> Math.abs(residual[i]) / mesh.widths()[i / 4])
                        .max()
                        .orElseThrow())
                .isLessThan(1e-11);
    }

    /** A shear flow solves the equations, and its mass flux is linear: only faces that are reached exactly balance it. */
    @Property(tries = 12, seed = "7")
    void aLinearShearConservesMassInEveryInnerCell(@ForAll Shapes.Kind kind, @ForAll long seed) {
        CutMesh mesh = Trial.of(kind, false, seed).recipe.cut();
        DiscreteFlow flow = openFlow(mesh, new Scheme(FluxKind.ROE, Scheme.Limiter.NONE), 0);
        double rate = 0.5 / Math.sqrt(Cells.area(mesh));
        double[] state = flow.uniformState();
        for (int cell = 0; cell < mesh.volumes().count(); cell++) {
            Vector3 center = Cells.center(mesh, cell).minus(Cells.center(mesh, 0));
            state[4 * cell + 2] += rate * (center.y() - center.x());
            state[4 * cell + 3] += rate * (center.y() - center.x());
        }
        double[] residual = new double[state.length];

        flow.residual(state, residual);

        // A cell on a boundary may have too few neighbours for a whole gradient, and its neighbours feel that.
        BitSet outer = new BitSet();
        mesh.volumes().patches().forEach(patch -> Arrays.stream(patch.volumes()).forEach(outer::set));
        BitSet spared = (BitSet) outer.clone();
        ControlVolumes.Faces faces = mesh.volumes().faces();
        IntStream.range(0, faces.count())
                .filter(f -> outer.get(faces.left()[f]) || outer.get(faces.right()[f]))
                .forEach(f -> {
                    spared.set(faces.left()[f]);
                    spared.set(faces.right()[f]);
                });
        assertThat(IntStream.range(0, mesh.volumes().count())
                        .filter(cell -> !spared.get(cell))
                        .mapToDouble(cell -> Math.abs(residual[4 * cell]) / mesh.widths()[cell])
                        .max()
                        .orElseThrow())
                .isLessThan(1e-11);
    }

    @Property(tries = 12, seed = "8")
    void tilesCoverTheCellsAndEveryWallCellIsOnALine(@ForAll Shapes.Kind kind, @ForAll long seed) {
        CutMesh mesh = Trial.of(kind, true, seed).recipe.cut();
        Tiles tiles = Tiles.of(mesh);
        double[] areas = new double[mesh.volumes().count()];
        for (int tile = 0; tile < tiles.mesh().cells().count(); tile++) {
            int[] corners = tiles.mesh().cells().nodesOf(tile);
            areas[tiles.owners()[corners[0]]] += tiles.mesh().areaOf(corners).z();
        }
        assertThat(areas).containsExactly(mesh.volumes().sizes(), within(1e-11 * Cells.area(mesh)));

        ControlVolumes.Patch wall = mesh.volumes().patches().get(1);
        assertThat(WallLines.of(mesh, Set.of(wall.name()))
                        .boundaries()
                        .get(1)
                        .faces()
                        .nodes())
                .containsOnly(wall.volumes());
    }

    private static DiscreteFlow openFlow(CutMesh mesh, Scheme scheme, double alpha) {
        FlowCase flowCase = new FlowCase(
                new Flow(Flow.Equations.EULER, 0.5, alpha, 0, 288, Flow.Turbulence.SA_NEG),
                mesh.kinds().stream()
                        .<BoundaryKind>map(kind -> new BoundaryKind.FarField())
                        .toList(),
                new Reference(1, 1, new double[3], Reference.Axis.Y),
                scheme);
        return DiscreteFlow.of(
                Subdomain.whole(mesh.volumes(), mesh.wallDistance()), new Solo(), flowCase, Kernels.best());
    }

    private static boolean touch(Square a, Square b) {
        return a.x() <= b.x() + b.width()
                && b.x() <= a.x() + a.width()
                && a.y() <= b.y() + b.width()
                && b.y() <= a.y() + a.width();
    }

    private static Point point(Vector3 point) {
        return Shapes.JTS.createPoint(Shapes.coordinate(point));
    }

    private static Polygon polygon(Polygons polygons, int k) {
        return Shapes.JTS.createPolygon(
                Shapes.ring(Arrays.stream(polygons.corners(), polygons.starts()[k], polygons.starts()[k + 1])
                        .mapToObj(corner -> Vector3.at(polygons.points(), corner))
                        .toList()));
    }
}
