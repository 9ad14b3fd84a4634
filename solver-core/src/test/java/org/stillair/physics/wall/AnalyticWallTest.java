package org.stillair.physics.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyticWallTest {
    private static final ResolvedLayer LAYER = ResolvedLayer.underConstantStress(1e4, ResolvedLayer.STANDARD);

    private final AnalyticWall wall = new AnalyticWall();

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 5, 11, 30, 300, 9000})
    void isTheResolvedSolutionUnderConstantStress(double height) {
        wall.fit(Air.point(LAYER, height, 0, 0));
        assertThat(wall.stress()).isCloseTo(Air.STRESS, withinPercentage(1e-3));
        for (double y : new double[] {0.1 * height, 0.5 * height, 1.1 * height}) {
            double chi = LAYER.chi(y);
            assertThat(wall.speed(y * Air.LENGTH) / Air.FRICTION).isCloseTo(LAYER.speed(y), withinPercentage(1e-3));
            assertThat(wall.nuTilde(y * Air.LENGTH) / Air.NU).isCloseTo(chi, withinPercentage(1e-3));
            assertThat(wall.shear(y * Air.LENGTH) * Air.DENSITY * Air.NU)
                    .isCloseTo(Air.STRESS / (1 + ResolvedLayer.STANDARD.applyAsDouble(chi)), withinPercentage(2e-3));
        }
    }

    @Property(tries = 300, seed = "1")
    void passesThroughItsPointAtAnySpeed(
            @ForAll @DoubleRange(min = -14, max = 9) double logarithm, @ForAll boolean reversed) {
        ForcingPoint point = Air.point(1, (reversed ? -1 : 1) * Math.pow(10, logarithm), 0, 0, 0);
        wall.fit(point);
        assertThat(wall.speed(point.height)).isCloseTo(point.speed, withinPercentage(1e-11));
        assertThat(wall.stress() * point.speed).isPositive();
    }

    @Test
    void aFluidAtRestHasNoStress() {
        wall.fit(Air.point(100, 0, 3, 0, 0));
        assertThat(wall.stress()).isZero();
        assertThat(wall.speed(Air.LENGTH)).isZero();
    }

    @Test
    void theSeriesMeetsTheClosedForm() {
        assertThat(LawOfTheWall.speed(Math.nextDown(0.2))).isCloseTo(LawOfTheWall.speed(0.2), within(2e-14));
    }
}
