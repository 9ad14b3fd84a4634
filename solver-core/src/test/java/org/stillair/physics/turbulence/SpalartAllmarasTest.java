package org.stillair.physics.turbulence;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.turbulence.Layer.between;
import static org.stillair.physics.turbulence.Layer.derivative;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stillair.physics.Liquid;
import org.stillair.physics.OneFace;
import org.stillair.physics.Point;
import org.stillair.physics.turbulence.SpalartAllmaras.Range;

/** Against the equations of Allmaras, Johnson and Spalart (2012), in their own variables and with their constants. */
class SpalartAllmarasTest {
    private static final double AMBIENT = 1e-5;
    private static final double UNIT = SaClosure.UNIT_CHI * AMBIENT;
    private static final double DENSITY = 0.8;
    private static final double NU = 1.5e-5;

    private final TurbulenceModel model = model(Range.ANY_SIGN);

    @Property(tries = 300)
    void theSourceIsProductionLessDestruction(@ForAll long seed) {
        Random random = new Random(seed);
        double chi = between(random, 0.1, 300) * (random.nextInt(5) == 0 ? -1 : 1);
        double nuTilde = chi * NU;
        double d = between(random, 1e-4, 1);
        double s = Math.abs(nuTilde) / pow(0.41 * d, 2) * between(random, 0.03, 30);
        double[] point = point(nuTilde);

        double source = UNIT / DENSITY * Layer.sources(model, point, at(d, s))[0];

        double fv1 = pow(chi, 3) / (pow(chi, 3) + pow(7.1, 3));
        double sBar = nuTilde / pow(0.41 * d, 2) * (1 - chi / (1 + chi * fv1));
        double sTilde = s + (sBar >= -0.7 * s ? sBar : s * (0.49 * s + 0.9 * sBar) / (-0.5 * s - sBar));
        double r = Math.min(nuTilde / (sTilde * pow(0.41 * d, 2)), 10);
        double g = r + 0.3 * (pow(r, 6) - r);
        double fw = g * pow(65 / (pow(g, 6) + 64), 1.0 / 6);
        double ft2 = 1.2 * Math.exp(-0.5 * chi * chi);
        double cw1 = 0.1355 / (0.41 * 0.41) + 1.622 * 1.5;
        double production = 0.1355 * nuTilde * (chi < 0 ? (1 - 1.2) * s : (1 - ft2) * sTilde);
        double destruction = (chi < 0 ? -cw1 : cw1 * fw - 0.1355 / (0.41 * 0.41) * ft2) * pow(nuTilde / d, 2);
        assertThat(source).isCloseTo(production - destruction, within(1e-10 * Math.abs(nuTilde) * s));
        assertThat(point[Point.EDDY_VISCOSITY]).isCloseTo(chi < 0 ? 0 : DENSITY * nuTilde * fv1, within(1e-15));
    }

    /** The model was built so that ν̃ = κu_τy solves it under constant stress, all the way down to the wall. */
    @Example
    void theLawOfTheWallIsASolution() {
        double friction = 0.04;
        Layer layer = new Layer(model, y -> point(0.41 * friction * y));
        for (double yPlus : new double[] {0.5, 3, 12, 40, 1000}) {
            double y = yPlus * NU / friction;
            double[] point = layer.points().apply(y);
            Layer.sources(model, point, at(y, 0));
            double shear = friction * friction / (NU + point[Point.EDDY_VISCOSITY] / DENSITY);

            assertThat(layer.diffusion(TURBULENCE, y, false))
                    .isCloseTo(-Layer.sources(model, point, at(y, shear))[0], withinPercentage(1e-3));
        }
    }

    @Property
    void theDiffusionIsThatOfTheDifferentialEquation(
            @ForAll Range range, @ForAll boolean negative, @ForAll boolean lateral) {
        double scale = negative && range == Range.ANY_SIGN ? -NU : NU;
        DoubleUnaryOperator nuTilde = y -> scale * (1 + y * y);
        DoubleUnaryOperator slope = derivative(nuTilde);
        DoubleUnaryOperator diffusivity = y -> {
            double chi = nuTilde.applyAsDouble(y) / NU;
            return NU * (1 + chi * (chi < 0 ? (16 + pow(chi, 3)) / (16 - pow(chi, 3)) : 1));
        };
        double y = 0.7;
        double divergence = derivative(z -> diffusivity.applyAsDouble(z) * slope.applyAsDouble(z))
                .applyAsDouble(y);
        Layer layer = new Layer(model(range), z -> point(nuTilde.applyAsDouble(z)));

        assertThat(UNIT / DENSITY * layer.diffusion(TURBULENCE, y, lateral))
                .isCloseTo(1.5 * (divergence + 0.622 * pow(slope.applyAsDouble(y), 2)), withinPercentage(1e-3));
        assertThat(NU * SaClosure.diffusivity(nuTilde.applyAsDouble(y) / NU))
                .isCloseTo(diffusivity.applyAsDouble(y), withinPercentage(1e-10));
    }

    @Example
    void thePositiveModelNeverDrainsAnEmptyVolume() {
        OneFace face = OneFace.between(point(0), point(NU), new double[] {1, 0, 0}, new double[3]);
        Arrays.fill(face.batch().lateralSlope[TURBULENCE], -1);
        TurbulenceModel positive = model(Range.POSITIVE);

        assertThat(face.add(positive::diffuse).leaving()[TURBULENCE]).isZero();
        assertThat(positive.variables().get(0).limit(1e-9, -1)).isStrictlyBetween(-1e-9, 0.0);
        assertThat(model.variables().get(0).limit(1e-9, -1)).isStrictlyBetween(-0.01, -1e-9);
    }

    @Example
    void theStreamHasThreeViscositiesAndAWallNone() {
        Variable variable = model.variables().get(0);

        assertThat(UNIT * variable.undisturbed(0.1)).isCloseTo(3 * AMBIENT, withinPercentage(1e-10));
        assertThat(variable.onWall(NU, 1e-6)).isZero();
    }

    private static TurbulenceModel model(Range range) {
        return new SpalartAllmaras(new Liquid(10, AMBIENT), range);
    }

    private static double[] point(double nuTilde) {
        double[] point = new double[Point.WIDTH];
        point[Point.DENSITY] = DENSITY;
        point[Point.VISCOSITY] = DENSITY * NU;
        point[TURBULENCE] = nuTilde / UNIT;
        return point;
    }

    private static Surroundings at(double wallDistance, double vorticity) {
        Surroundings surroundings = new Surroundings();
        surroundings.wallDistance = wallDistance;
        surroundings.vorticity = vorticity;
        return surroundings;
    }
}
