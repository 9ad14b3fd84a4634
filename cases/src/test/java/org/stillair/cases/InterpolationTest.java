package org.stillair.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.cases.hybrid.MultiElement;
import org.stillair.cases.shape.Element;
import org.stillair.cases.shape.Placement;
import org.stillair.cases.shape.Plane;
import org.stillair.cases.shape.Section;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.Vector3;
import org.stillair.volumes.Interpolation;
import org.stillair.volumes.WallDistance;

/** It stands beside the generator, whose levels are the meshes that it serves. */
class InterpolationTest {
    private static final Set<String> WALLS = Set.of("main", "flap");
    private static final Mesh FINE = flapped(0);
    private static final Mesh COARSE = flapped(-0.8);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void weightsArePositiveAndALinearFieldIsExactAwayFromBoundaries(boolean upwards) {
        Mesh source = upwards ? COARSE : FINE;
        Mesh target = upwards ? FINE : COARSE;
        Interpolation interpolation = Interpolation.between(source, target, WALLS);
        assertThat(Arrays.stream(interpolation.weights()).min().orElseThrow()).isPositive();
        double[] ones = new double[source.nodeCount()];
        Arrays.fill(ones, 1);
        assertThat(Arrays.stream(carried(interpolation, ones)).map(sum -> Math.abs(sum - 1)))
                .allMatch(error -> error < 1e-14);

        double[] points = new double[target.points().length];
        interpolation.apply(source.points(), points, 3);
        double[] distance = WallDistance.of(target, WALLS);
        assertThat(IntStream.range(0, distance.length).filter(node -> distance[node] > 0.1 && distance[node] < 300))
                .hasSizeGreaterThan(100)
                .allMatch(node -> Plane.distance(Vector3.at(points, node), target.middleOf(node)) < 1e-10);
    }

    /** The profile is linear at the wall and logarithmic further out, as a turbulent layer's is. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoundaryLayerOnACurvedWallKeepsItsProfile(boolean upwards) {
        Mesh source = upwards ? COARSE : FINE;
        Mesh target = upwards ? FINE : COARSE;
        double[] exact = profile(target);
        double[] careful = carried(Interpolation.between(source, target, WALLS), profile(source));
        double[] plain = carried(Interpolation.between(source, target, Set.of()), profile(source));
        int[] onSurfaces = IntStream.range(0, exact.length)
                .filter(node -> exact[node] < 7)
                .filter(node -> Vector3.at(target.points(), node).x() < 0.98)
                .toArray();
        // Linear interpolation of a logarithm across a layer that is r times the last errs by (ln r)^2 / 8: 0.06 here.
        // Where the move fades out, a polygon that turns by t at each node adds t / 8: up to 0.05 more.
        assertThat(worst(careful, exact, onSurfaces)).isLessThan(0.15);
        assertThat(worst(plain, exact, onSurfaces)).isGreaterThan(2);
        assertThat(IntStream.range(0, exact.length)).allMatch(node -> (exact[node] == 0) == (careful[node] == 0));
    }

    @Test
    void theTransposeIsTheAdjointAndSoKeepsSums() {
        Interpolation up = Interpolation.between(COARSE, FINE, WALLS);
        double[] fine = new Random(1).doubles(FINE.nodeCount()).toArray();
        double[] coarse = new Random(2).doubles(COARSE.nodeCount()).toArray();
        double[] shared = carried(up.transposed(coarse.length), fine);
        assertThat(Arrays.stream(shared).sum()).isCloseTo(Arrays.stream(fine).sum(), within(1e-9));
        assertThat(dot(shared, coarse)).isCloseTo(dot(fine, carried(up, coarse)), within(1e-9));
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(k -> one[k] * other[k])
                .sum();
    }

    private static double worst(double[] values, double[] exact, int[] nodes) {
        return Arrays.stream(nodes)
                .mapToDouble(node -> Math.abs(values[node] - exact[node]))
                .max()
                .orElseThrow();
    }

    private static double[] profile(Mesh mesh) {
        return Arrays.stream(WallDistance.of(mesh, WALLS))
                .map(distance -> Math.log1p(distance / 1e-5))
                .toArray();
    }

    private static double[] carried(Interpolation interpolation, double[] values) {
        double[] result = new double[interpolation.rows()];
        interpolation.apply(values, result, 1);
        return result;
    }

    private static Mesh flapped(double level) {
        Placement flap = new Placement(0.3, 30, Vector3.ZERO, new Vector3(0.9, -0.05, 0));
        List<Element> elements = List.of(
                new Element("main", new Section.Naca("4412"), Placement.AS_GIVEN),
                new Element("flap", new Section.Naca("4415"), flap));
        return new MultiElement(elements, level).generate(Meshes.TURBULENT).mesh();
    }
}
