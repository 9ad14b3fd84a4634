package org.stillair.physics.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.physics.wall.WallFunction.Fidelity;

class OdeWallTest {
    private static final ResolvedLayer CHANNEL = ResolvedLayer.channel(2000, ResolvedLayer.STANDARD);
    private static final ResolvedLayer LAW = ResolvedLayer.underConstantStress(5000, ResolvedLayer.STANDARD);

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 10, 100, 600, 1500})
    void isTheResolvedSolutionOfAChannelWellPastTheLogarithmicLayer(double height) {
        assertMatches(CHANNEL, height, settled(Air.point(CHANNEL, height, -1.0 / 2000, 0)));
    }

    /** The sources are given as what they add to the stress over the height. The last two nearly separate the flow. */
    @ParameterizedTest
    @CsvSource({
        "300, 0, 0, 0.6",
        "300, 0, 0.5, 1",
        "100, -0.9, 0.7, 0.8",
        "1000, 2, -1.5, 1.1",
        "50, 20, -8, 2",
        "200, 30, 0, 4"
    })
    void isTheResolvedSolutionWithPressureGradientAndConvection(
            double height, double pressure, double convection, double turbulence) {
        DoubleUnaryOperator flowRate = LAW.flowRate();
        // ψ is the law of the wall through the forcing point, whose speed depends on ψ in turn.
        double friction = 1;
        ResolvedLayer layer = LAW;
        for (int pass = 0; pass < 4; pass++) {
            double scale = friction;
            double perFlowRate = convection / (height * scale * LAW.speed(scale * height));
            layer = new ResolvedLayer(
                    height,
                    y -> 1 + pressure * y / height + perFlowRate * flowRate.applyAsDouble(scale * y),
                    turbulence * 0.41 * height,
                    ResolvedLayer.STANDARD);
            for (int k = 0; k < 30; k++) {
                friction = layer.speed(height) / LAW.speed(friction * height);
            }
        }
        assertMatches(layer, height, settled(Air.point(layer, height, pressure / height, convection / height)));
    }

    @Test
    void aLaminarLayerSeparatesWhereCouetteAndPoiseuilleCancel() {
        for (double gradient : new double[] {0, 0.02, 0.06}) {
            OdeWall wall = settled(Air.point(10, 1, -2, gradient, 0));
            assertThat(wall.stress() / Air.STRESS).isCloseTo(0.1 - 5 * gradient, within(1e-12));
        }
    }

    @Property(tries = 40, seed = "1")
    void itDoesNotMatterWhichWayTheWallRunsOrWhatWasFittedBefore(@ForAll long seed) {
        Random random = new Random(seed);
        ForcingPoint point = attached(random);
        OdeWall wall = settled(point);
        double stress = wall.stress();
        wall.fit(attached(random));
        point.speed = -point.speed;
        point.pressureGradient = -point.pressureGradient;
        point.acceleration = -point.acceleration;
        wall.fit(point);
        assertThat(wall.fidelity()).isEqualTo(Fidelity.FULL);
        assertThat(-wall.stress()).isCloseTo(stress, withinPercentage(1e-10));
    }

    /** As a Jacobian-free Newton method needs them to be. */
    @Property(tries = 40, seed = "2")
    void differencesOfTheStressAreItsDerivative(@ForAll long seed) {
        ForcingPoint point = attached(new Random(seed));
        OdeWall wall = settled(point);
        double wide = (stressAt(wall, point, 1 + 1e-5) - stressAt(wall, point, 1 - 1e-5)) / 2e-5;
        double narrow = (stressAt(wall, point, 1 + 1e-8) - stressAt(wall, point, 1)) / 1e-8;
        assertThat(narrow).isCloseTo(wide, withinPercentage(1e-2));
    }

    @Property(tries = 40, seed = "3")
    void theMeshSettlesEvenWhereTheLayerIsAbsurd(@ForAll long seed) {
        Random random = new Random(seed);
        ForcingPoint point = attached(random);
        point.nuTilde *= Math.pow(10, -2 * random.nextDouble());
        point.pressureGradient *= 50;
        OdeWall wall = settled(point);
        wall.revise();
        wall.fit(point);
        double stress = wall.stress();
        wall.revise();
        wall.fit(point);
        assertThat(wall.stress()).isFinite().isCloseTo(stress, withinPercentage(1e-8));
    }

    @Test
    void fallsBackForTheRestOfAStepAndRecoversALevelAtATime() {
        ForcingPoint sound = Air.point(CHANNEL, 600, -1.0 / 2000, 0);
        OdeWall sourceless = new OdeWall();
        sourceless.fit(Air.point(CHANNEL, 600, Double.NaN, 0));
        OdeWall analytic = new OdeWall();
        analytic.fit(Air.point(600, CHANNEL.speed(600), Double.NaN, 0, 0));
        List<OdeWall> faces = List.of(sourceless, analytic, new OdeWall());
        faces.forEach(face -> face.fit(sound));
        assertThat(FallBacks.among(faces)).isEqualTo(new FallBacks(1, 1));

        AnalyticWall law = new AnalyticWall();
        law.fit(sound);
        assertThat(analytic.stress()).isEqualTo(law.stress());
        assertThat(analytic.speed(Air.LENGTH)).isEqualTo(law.speed(Air.LENGTH));
        assertThat(sourceless.stress())
                .isCloseTo(settled(Air.point(CHANNEL, 600, 0, 0)).stress(), withinPercentage(0.1));

        for (FallBacks expected : List.of(new FallBacks(1, 0), FallBacks.NONE)) {
            faces.forEach(OdeWall::revise);
            faces.forEach(face -> face.fit(sound));
            assertThat(FallBacks.among(faces)).isEqualTo(expected);
        }
        assertThat(analytic.stress()).isCloseTo(Air.STRESS, withinPercentage(0.1));
    }

    private static ForcingPoint attached(Random random) {
        double height = Math.pow(10, 3 * random.nextDouble());
        return Air.point(
                height,
                LAW.speed(height),
                0.41 * height * (0.6 + 0.6 * random.nextDouble()),
                (random.nextDouble() - 0.5) / height,
                (random.nextDouble() - 0.5) / height);
    }

    private static double stressAt(OdeWall wall, ForcingPoint point, double factor) {
        double speed = point.speed;
        point.speed *= factor;
        wall.fit(point);
        point.speed = speed;
        return wall.stress();
    }

    private static OdeWall settled(ForcingPoint point) {
        OdeWall wall = new OdeWall();
        wall.fit(point);
        wall.revise();
        wall.fit(point);
        return wall;
    }

    private static void assertMatches(ResolvedLayer layer, double height, OdeWall wall) {
        assertThat(wall.fidelity()).isEqualTo(Fidelity.FULL);
        assertThat(wall.stress()).isCloseTo(Air.STRESS, withinPercentage(0.1));
        for (double y : new double[] {0.3 * height, 0.8 * height}) {
            double shear = (layer.speed(1.01 * y) - layer.speed(0.99 * y)) / (0.02 * y);
            assertThat(wall.speed(y * Air.LENGTH) / Air.FRICTION).isCloseTo(layer.speed(y), withinPercentage(0.1));
            assertThat(wall.nuTilde(y * Air.LENGTH) / Air.NU).isCloseTo(layer.chi(y), withinPercentage(0.2));
            assertThat(wall.shear(y * Air.LENGTH) * Air.LENGTH / Air.FRICTION).isCloseTo(shear, withinPercentage(2));
        }
    }
}
