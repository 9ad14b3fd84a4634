package org.stillair.physics.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.stillair.physics.Liquid;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.simd.Kernels;

/** The fluxes of artificial compressibility, against the matrices that they stand for. */
class LiquidFluxTest {
    @Property
    void theSplittingIsThatOfTheJacobiansEigenvalues(
            @ForAll Kernels kernels, @ForAll @DoubleRange(min = 1, max = 100) double beta, @ForAll long seed) {
        Face face = Face.random(beta, seed);
        // Nearer to zero, the entropy fix rounds the speed of shear off.
        Assume.that(Math.abs(face.normalVelocity()) > 0.05);
        double[] speeds = face.waveSpeeds();
        double[] damped = new double[4];
        // Sylvester's formula for a function of a matrix.
        for (double speed : speeds) {
            double[] wave = face.jump();
            for (double other : speeds) {
                if (other != speed) {
                    wave = sum(1 / (speed - other), face.jacobianTimes(wave), -other / (speed - other), wave);
                }
            }
            damped = sum(1, damped, Math.abs(speed), wave);
        }

        face.assertDissipation(Fluxes.convective(FluxKind.ROE, face.liquid, kernels), damped);
    }

    @Property
    void rusanovDampsEveryWaveLikeTheFastest(@ForAll long seed) {
        Face face = Face.random(0.5, seed);
        Assume.that(Math.abs(face.normalVelocity()) > 0.21);
        double fastest = Arrays.stream(face.waveSpeeds()).map(Math::abs).max().orElseThrow();

        face.assertDissipation(
                Fluxes.convective(FluxKind.RUSANOV, face.liquid, Kernels.SCALAR),
                Arrays.stream(face.jump()).map(jump -> fastest * jump).toArray());
    }

    @Property
    void theTwinsAgreeInThePreconditionersFlux(@ForAll long seed) {
        Face face = Face.random(10, seed);
        Flux vector = Fluxes.lean(FluxKind.ROE, face.liquid, Kernels.VECTOR);
        Flux plain = Fluxes.lean(FluxKind.ROE, face.liquid, Kernels.SCALAR);

        assertThat(FluxTest.flux(vector, face.left, face.right, face.normal))
                .containsExactly(FluxTest.flux(plain, face.left, face.right, face.normal), within(1e-12));
    }

    @Property
    void theCentralFluxDampsNothing(@ForAll long seed) {
        Face face = Face.random(10, seed);

        face.assertDissipation(Fluxes.central(face.liquid, Kernels.SCALAR), new double[4]);
    }

    /** A face of unit area. Its matrices act on (p, u, v, w), as in equation 3 of Anderson, Rausch and Bonhaus. */
    private record Face(Liquid liquid, double[] left, double[] right, double[] normal) {
        static Face random(double beta, long seed) {
            Random random = new Random(seed);
            double[] area = FluxTest.vector(random);
            return new Face(
                    new Liquid(beta, 0),
                    FluxTest.state(random),
                    FluxTest.state(random),
                    Vectors.scaled(1 / Vectors.length(area), area));
        }

        double normalVelocity() {
            return Vectors.dot(velocity(), normal);
        }

        double[] waveSpeeds() {
            double theta = normalVelocity();
            double sound = Math.sqrt(theta * theta + liquid.beta());
            return new double[] {theta, theta + sound, theta - sound};
        }

        double[] jump() {
            return Arrays.copyOfRange(sum(1, right, -1, left), Point.PRESSURE, Point.MEAN_FLOW);
        }

        double[] jacobianTimes(double[] change) {
            double theta = Vectors.dot(normal, change, 1);
            double[] momentum = sum(theta, velocity(), normalVelocity(), Vectors.at(change, 1));
            return column(liquid.beta() * theta, sum(1, momentum, change[0], normal));
        }

        void assertDissipation(Flux flux, double[] dissipation) {
            double[] expected = sum(0.5, sum(1, exact(left), 1, exact(right)), -0.5, dissipation);
            double[] found = FluxTest.flux(flux, left, right, normal);
            assertThat(column(liquid.beta() * found[Point.MASS], Vectors.at(found, Point.MOMENTUM)))
                    .containsExactly(expected, within(1e-11));
        }

        private double[] velocity() {
            return Vectors.at(sum(0.5, left, 0.5, right), Point.VELOCITY);
        }

        private double[] exact(double[] state) {
            double theta = Vectors.dot(normal, state, Point.VELOCITY);
            return column(
                    liquid.beta() * theta,
                    sum(theta, Vectors.at(state, Point.VELOCITY), state[Point.PRESSURE], normal));
        }

        private static double[] column(double continuity, double[] momentum) {
            return new double[] {continuity, momentum[0], momentum[1], momentum[2]};
        }
    }

    /** Returns ax + by. */
    static double[] sum(double a, double[] x, double b, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> a * x[i] + b * y[i])
                .toArray();
    }
}
