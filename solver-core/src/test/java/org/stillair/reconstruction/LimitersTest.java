package org.stillair.reconstruction;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stillair.graph.Graph;
import org.stillair.physics.Gas;
import org.stillair.physics.OneFace;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.flux.FluxKind;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;
import org.stillair.volumes.ControlVolumes;

/** On four evenly spaced points each reconstruction has its one-dimensional form, with the manual's thresholds. */
class LimitersTest {
    private static final Gas GAS = new Gas(0.7, 0.01, 288.15);
    private static final double[] EDGE = {2, -3, 6};

    @Property
    void unlimitedItIsVanLeersKappaScheme(@ForAll long seed) {
        Line line = Line.random(seed);

        line.assertMoved(Scheme.Limiter.NONE, line::fromLeft, line::fromRight);
    }

    @Property
    void vanAlbada(@ForAll long seed) {
        Line line = Line.random(seed);
        double[] kept = {0, 0, 0};
        for (int side : new int[] {0, 2}) {
            kept[side] = line.mildness()
                    * (2 * line.product(side, 1) + 0.04)
                    / (line.product(side, side) + line.product(1, 1) + 0.04);
        }

        line.assertMoved(Scheme.Limiter.VAN_ALBADA, k -> kept[0] * line.fromLeft(k), k -> kept[2] * line.fromRight(k));
    }

    @Property
    void venkatakrishnan(@ForAll long seed) {
        Line line = Line.random(seed);
        double left = line.mildness() * venkatakrishnan(line, 1, line::fromLeft);
        double right = line.mildness() * venkatakrishnan(line, 2, line::fromRight);

        line.assertMoved(Scheme.Limiter.VENKATAKRISHNAN, k -> left * line.fromLeft(k), k -> right * line.fromRight(k));
    }

    private static double venkatakrishnan(Line line, int point, IntToDoubleFunction steps) {
        double kept = 1;
        for (int k : new int[] {DENSITY, PRESSURE}) {
            double behind = line.jump(point - 1, k);
            double ahead = line.jump(point, k);
            double room = behind * ahead > 0 ? Math.min(Math.abs(behind), Math.abs(ahead)) : 0;
            double step = Math.abs(steps.applyAsDouble(k));
            double epsilon = 0.1 * line.values[point][k];
            double above = (room * room + epsilon * epsilon) * step + 2 * step * step * room;
            kept = Math.min(kept, above / step / (room * room + 2 * step * step + step * room + epsilon * epsilon));
        }
        return kept;
    }

    @Property
    void slip(@ForAll long seed) {
        Line line = Line.random(seed);
        double apart = line.product(0, 0) - 2 * line.product(0, 2) + line.product(2, 2);
        double together = sqrt(line.product(0, 0) + 0.0025) + sqrt(line.product(2, 2) + 0.0025);
        double kept = line.mildness() * (1 - apart / (together * together));
        IntToDoubleFunction half = k -> kept * (line.jump(0, k) + line.jump(2, k)) / 4;

        line.assertMoved(Scheme.Limiter.SLIP, half, half);
    }

    /** In viscous flow the scalar scheme keeps a fifth of its fourth difference across a thin layer. */
    @Property
    void jstLeavesTheStatesApartByItsBlendOfDifferences(
            @ForAll boolean scalar, @ForAll boolean leftCrosses, @ForAll boolean rightCrosses, @ForAll long seed) {
        Line line = Line.random(seed);
        double nu = Math.hypot(
                        line.jump(1, PRESSURE) - line.jump(0, PRESSURE),
                        line.jump(2, PRESSURE) - line.jump(1, PRESSURE))
                / (4 * line.mean(PRESSURE));
        double s = 2 * nu * nu / Math.hypot(nu, 0.01);
        double second = (1 - line.mildness() / (1 + 2 * s)) / 2;
        double fourth = (1 - 2 * second) / 32 * (scalar && (leftCrosses || rightCrosses) ? 0.2 : 1);
        IntToDoubleFunction half = k ->
                (0.5 - second) * line.jump(1, k) + fourth * (line.jump(2, k) - 2 * line.jump(1, k) + line.jump(0, k));

        Scheme scheme = new Scheme(scalar ? FluxKind.JST : FluxKind.JST_MATRIX, Scheme.Limiter.AUTO);
        line.assertMoved(line.reconstructed(scheme, leftCrosses, rightCrosses), half, half);
    }

    @Example
    void aFaceKeepsATenthOfTheDensityAndThePressure() {
        double[] full = {50, 50, 0, 0, 0};
        double[] thin = {0.5, 0.2, 0, 0, 0};
        IntToDoubleFunction fall = k -> 0.9 * thin[k];

        new Line(new double[][] {full, thin, thin, full})
                .assertMoved(Scheme.Limiter.NONE, k -> -fall.applyAsDouble(k), fall);
    }

    /** The face lies between the second and the third point. Pressures are absolute. */
    private record Line(double[][] values) {
        static Line random(long seed) {
            Random random = new Random(seed);
            double spread = pow(10, -0.3 - random.nextDouble());
            double[][] values = new double[4][];
            Arrays.setAll(
                    values,
                    point -> random.doubles(MEAN_FLOW, 1.5 - spread, 1.5 + spread)
                            .toArray());
            return new Line(values);
        }

        double jump(int from, int k) {
            return values[from + 1][k] - values[from][k];
        }

        double mean(int k) {
            return (values[1][k] + values[2][k]) / 2;
        }

        /** With κ = 0.8. */
        double fromLeft(int k) {
            return (0.2 * jump(0, k) + 1.8 * jump(1, k)) / 4;
        }

        double fromRight(int k) {
            return (0.2 * jump(2, k) + 1.8 * jump(1, k)) / 4;
        }

        /** The dot product of two jumps, relative to the face's density, pressure and speed of sound. */
        double product(int a, int b) {
            double sound = sqrt(1.4 * mean(PRESSURE) / mean(DENSITY));
            return IntStream.range(0, MEAN_FLOW)
                    .mapToDouble(k -> jump(a, k) * jump(b, k) / pow(k <= PRESSURE ? mean(k) : sound, 2))
                    .sum();
        }

        double mildness() {
            return pow(1 - pow(jump(1, PRESSURE) / (2 * mean(PRESSURE)), 2), 4);
        }

        void assertMoved(Scheme.Limiter limiter, IntToDoubleFunction left, IntToDoubleFunction right) {
            assertMoved(reconstructed(new Scheme(FluxKind.ROE, limiter), false, false), left, right);
        }

        /** Both moves count as positive where the values rise from left to right. */
        void assertMoved(OneFace face, IntToDoubleFunction left, IntToDoubleFunction right) {
            assertThat(face.left()).startsWith(moved(1, left), within(1e-13));
            assertThat(face.right()).startsWith(moved(2, k -> -right.applyAsDouble(k)), within(1e-13));
        }

        private double[] moved(int index, IntToDoubleFunction move) {
            return IntStream.range(0, MEAN_FLOW)
                    .mapToDouble(k -> point(index)[k] + move.applyAsDouble(k))
                    .toArray();
        }

        OneFace reconstructed(Scheme scheme, boolean leftCrosses, boolean rightCrosses) {
            double[] points = IntStream.range(0, 4)
                    .mapToObj(this::point)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            Gradients gradients = centralDifferences();
            gradients.update(new int[] {1, 2}, points);
            OneFace face = OneFace.between(point(1), point(2), EDGE, EDGE);
            Muscl muscl = new Muscl(gradients, gradients, 4, scheme, GAS, Kernels.SCALAR);
            muscl.prepare(points);
            muscl.extrapolate(
                    new FaceGroup(
                            face.shapes(),
                            new int[] {1, 1},
                            new int[] {2, 2},
                            new boolean[] {leftCrosses, leftCrosses},
                            new boolean[] {rightCrosses, rightCrosses}),
                    face.batch());
            return face;
        }

        private double[] point(int index) {
            double[] point = Arrays.copyOf(values[index], Point.WIDTH);
            point[PRESSURE] -= GAS.ambientPressure();
            return point;
        }
    }

    private static Gradients centralDifferences() {
        ControlVolumes.Faces faces = new ControlVolumes.Faces(new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[9]);
        ControlVolumes volumes = new ControlVolumes(3, new double[12], new double[4], faces, List.of());
        Graph graph = volumes.graph();
        double[] weights = IntStream.range(0, 4)
                .flatMap(point -> graph.neighboursOf(point).map(neighbour -> neighbour - point))
                .mapToObj(side -> Vectors.scaled(side / (2 * Vectors.dot(EDGE, EDGE)), EDGE))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Stencils stencils = new Stencils(graph, weights, volumes.centers());
        return new Gradients(stencils, new Mirrors(volumes, List.of(), List.of()), MEAN_FLOW, Kernels.SCALAR);
    }
}
