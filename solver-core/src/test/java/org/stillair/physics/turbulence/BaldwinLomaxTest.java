package org.stillair.physics.turbulence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.physics.Point;

/** Against the formulas of Baldwin and Lomax (1978), where each maximum and minimum is clear enough not to be rounded. */
class BaldwinLomaxTest {
    private final BaldwinLomax model = new BaldwinLomax();

    @Test
    void theInnerLayerHasPrandtlsMixingLengthWithVanDriestsDamping() {
        double[] wall = new double[2 * Point.WIDTH];
        wall[Point.WIDTH + Point.DENSITY] = 0.8;
        wall[Point.WIDTH + Point.VISCOSITY] = 2e-5;
        double y = 5e-4;
        double yPlus = y * Math.sqrt(0.8 * 2e-5 * 70) / 2e-5;

        double damped = model.dampedDistance(y, model.wallUnits(wall, Point.WIDTH, 70));

        assertThat(damped).isCloseTo(y * (1 - Math.exp(-yPlus / 26)), withinPercentage(1e-9));
        assertThat(model.inner(damped, 30)).isCloseTo(Math.pow(0.4 * damped, 2) * 30, withinPercentage(1e-9));
    }

    /** The smaller peak is a boundary layer's, and the larger a wake's. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2.5})
    void theOuterLayerHasClausersViscosityWithKlebanoffsIntermittency(double peak) {
        int profile = BaldwinLomax.SUMS;
        double[] sums = new double[2 * profile];
        assertThat(model.outer(0.01, sums, profile)).isZero();
        model.contribute(moving(0.2), Point.WIDTH, 0.005, 0.4 * peak, sums, profile);
        model.contribute(moving(0.6), Point.WIDTH, 0.02, peak, sums, profile);
        model.contribute(moving(1.4), Point.WIDTH, 0.05, 0.3 * peak, sums, profile);

        double wake = Math.min(0.02 * peak, 0.25 * 0.02 * 1.4 * 1.4 / peak);
        for (double y : new double[] {0.01, 0.05, 0.09}) {
            assertThat(model.outer(y, sums, profile))
                    .isCloseTo(0.0168 * 1.6 * wake / (1 + 5.5 * Math.pow(0.3 * y / 0.02, 6)), withinPercentage(0.01));
        }
    }

    @Test
    void theLesserLayerCounts() {
        assertThat(model.join(0.2, 0.9)).isCloseTo(0.2, withinPercentage(0.001));
        assertThat(model.join(0.9, 0.2)).isCloseTo(0.2, withinPercentage(0.001));
        assertThat(model.join(0.5, 0.5)).isBetween(0.45, 0.5);
        assertThat(model.join(0, 0)).isZero();
    }

    /** The inner layer's viscosity is in proportion to the shear, and the outer one's is taken as fixed. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.45, 0.55, 3})
    void theStiffeningIsTheDerivativeOfTheStress(double inner) {
        double more = 1 + 1e-7;
        double slope = (more * model.join(more * inner, 0.5) - model.join(inner, 0.5)) / (more - 1);

        assertThat(model.stiffening(inner, 0.5)).isCloseTo(slope / model.join(inner, 0.5), withinPercentage(0.001));
    }

    private static double[] moving(double speed) {
        double[] points = new double[2 * Point.WIDTH];
        double[] velocity = {speed * 2 / 7, speed * 3 / 7, speed * -6 / 7};
        System.arraycopy(velocity, 0, points, Point.WIDTH + Point.VELOCITY, 3);
        return points;
    }
}
