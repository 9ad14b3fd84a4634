package org.stillair.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stillair.physics.Point;

/** In a stream at Mach 0.5, whose pressure is 1/(γM²) and whose total temperature is 1.05. */
class IsentropeTest {
    private static final double AMBIENT = 1 / 0.35;

    private final Isentrope air = new Isentrope(0.5);

    /** The isentropic tables give shares of the total values, which at Mach 0.5 are 0.8430 and 0.8852. */
    @ParameterizedTest
    @CsvSource({"0, 1, 1", "1, 0.5283, 0.6339", "1.8, 0.1740, 0.2868"})
    void itHasTheTabulatedPressureAndDensity(double mach, double pressure, double density) {
        double speedSquared = air.speedSquaredAt(mach);

        assertThat(air.mach(speedSquared)).isCloseTo(mach, within(1e-12));
        assertThat(0.8430 * (1 + air.pressure(speedSquared) / AMBIENT)).isCloseTo(pressure, within(1e-4));
        assertThat(0.8852 * air.density(speedSquared)).isCloseTo(density, within(1e-4));
    }

    @Test
    void theTemperatureLevelsOffAtHalfTheTotalWithoutAJump() {
        assertThat(Math.pow(air.density(1e12), 0.4)).isCloseTo(1.05 / 2, within(1e-9));
        for (double speedSquared = 0; speedSquared < 30; speedSquared += 0.1) {
            double density = air.density(speedSquared);
            double fall = air.density(speedSquared + 0.1) - density;
            assertThat(fall).isCloseTo(0.1 * air.densitySlope(speedSquared + 0.05), withinPercentage(2));
            assertThat(1 + air.pressure(speedSquared) / AMBIENT).isCloseTo(Math.pow(density, 1.4), within(1e-12));
        }
    }

    @Test
    void slowAirObeysBernoulli() {
        assertThat(new Isentrope(1e-7).pressure(1.6)).isCloseTo(-0.3, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theChainRuleIsTheDerivativeOfTheTransfer(int component) {
        float[] byState = {9, 2, 9, -3, 9, 0.5f, 9, 4, 9, -1};
        double[] byVelocity = new double[3];
        air.chain(velocities(component, 0), 1, 3, byState, 1, 2, byVelocity);

        double difference = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] state = new double[2 * Point.MEAN_FLOW];
            air.transfer(velocities(component, sign * 1e-5), 1, 3, state, Point.MEAN_FLOW);
            for (int k = 0; k < Point.MEAN_FLOW; k++) {
                difference += sign * byState[1 + 2 * k] * state[Point.MEAN_FLOW + k];
            }
        }
        assertThat(byVelocity[component]).isCloseTo(difference / 2e-5, within(1e-8));
    }

    /** Those of two volumes, of which the second is nudged. */
    private static double[] velocities(int component, double nudge) {
        double[] velocities = {0, 0, 0, 1.3, -0.4, 0.6};
        velocities[3 + component] += nudge;
        return velocities;
    }
}
