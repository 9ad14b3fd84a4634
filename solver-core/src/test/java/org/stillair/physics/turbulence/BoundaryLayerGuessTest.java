package org.stillair.physics.turbulence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stillair.physics.turbulence.BoundaryLayerGuess.FRICTION_VELOCITY;
import static org.stillair.physics.turbulence.BoundaryLayerGuess.THICKNESS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.physics.Liquid;
import org.stillair.physics.Medium;
import org.stillair.physics.Point;

class BoundaryLayerGuessTest {
    private static final double VISCOSITY = 1e-7;
    private static final Medium WATER = new Liquid(10, VISCOSITY);

    /** u⁺ is y⁺ in the sublayer, and ln(y⁺)/0.41 + 5.6 in Reichardt's log layer, which gives 28.1 at the edge. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "2, 2", "100, 16.85", "1000, 22.45"})
    void theSpeedObeysTheLawOfTheWall(double yPlus, double uPlus) {
        assertThat(28.1 * BoundaryLayerGuess.speed(yPlus)).isCloseTo(uPlus, withinPercentage(1.5));
    }

    @Test
    void eitherModelHasPrandtlsEddyViscosityInTheLogLayer() {
        Surroundings around = new Surroundings();
        around.wallDistance = 100 * VISCOSITY / FRICTION_VELOCITY;
        for (TurbulenceModel model : List.of(
                new SpalartAllmaras(WATER, SpalartAllmaras.Range.ANY_SIGN),
                new ShearStressTransport(WATER, ShearStressTransport.Production.STRAIN))) {
            double[] point = new double[Point.WIDTH];
            WATER.complete(point, 0);
            int value = Point.TURBULENCE;
            for (Variable variable : model.variables()) {
                point[value++] = variable.guess(BoundaryLayerGuess.yPlus(around.wallDistance, WATER));
            }

            model.close(point, 0, around);

            assertThat(point[Point.EDDY_VISCOSITY] / VISCOSITY).isCloseTo(0.41 * 100, withinPercentage(7));
        }
    }

    @Test
    void itJoinsTheStreamAtItsEdge() {
        assertThat(BoundaryLayerGuess.speed(THICKNESS)).isEqualTo(1);
        assertThat(BoundaryLayerGuess.viscosityRatio(THICKNESS)).isZero();
        assertThat(BoundaryLayerGuess.eddyStress(THICKNESS)).isZero();
    }
}
