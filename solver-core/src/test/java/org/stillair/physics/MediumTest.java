package org.stillair.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class MediumTest {
    /** The U.S. Standard Atmosphere of 1976, at 11 km over sea level. */
    @Test
    void airAtTheTropopauseHasItsTemperatureAndViscosity() {
        Gas gas = new Gas(0.3, 1.7894e-5, 288.15);
        double[] points = new double[2 * Point.WIDTH];
        points[Point.WIDTH + Point.DENSITY] = 0.36392 / 1.225;
        points[Point.WIDTH + Point.PRESSURE] = (22632 / 101325.0 - 1) * gas.ambientPressure();

        gas.complete(points, Point.WIDTH);

        assertThat(288.15 * points[Point.WIDTH + Point.TEMPERATURE]).isCloseTo(216.65, within(0.01));
        assertThat(points[Point.WIDTH + Point.VISCOSITY]).isCloseTo(1.4216e-5, within(1e-9));
    }

    /** The isentropic tables, from Mach 0.5 to Mach 1. */
    @Test
    void airExpandsWithoutLoss() {
        Gas gas = new Gas(0.5, 0, 288.15);
        double speedSquared = 4 * 0.83333 / 0.95238;
        double density = gas.densityAfter((speedSquared - 1) / 2);
        double pressure = gas.pressureAfter((speedSquared - 1) / 2);

        assertThat(density).isCloseTo(0.63394 / 0.88517, within(2e-5));
        assertThat(1 + pressure / gas.ambientPressure()).isCloseTo(0.52828 / 0.84302, within(2e-5));
        assertThat(gas.soundSpeedSquared(density, pressure)).isCloseTo(speedSquared, withinPercentage(0.002));
    }

    @Test
    void verySlowAirAndALiquidObeyBernoulli() {
        for (Medium medium : new Medium[] {new Gas(1e-7, 0, 288.15), new Liquid(10, 0)}) {
            assertThat(medium.pressureAfter(0.3)).isCloseTo(-0.3, within(1e-12));
            assertThat(medium.densityAfter(0.3)).isCloseTo(1, within(1e-12));
            assertThat(medium.mach()).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void soundIsSlowedToTwiceTheStreamsSpeedButNeverHastened() {
        Gas slow = new Gas(0.1, 0, 288.15);

        assertThat(Math.sqrt(slow.slowing() * slow.soundSpeedSquared(1, 0))).isCloseTo(2, within(1e-12));
        assertThat(new Gas(0.6, 0, 288.15).slowing()).isEqualTo(1);
    }

    @Test
    void aLiquidIsTheSameAtAnyPressure() {
        double[] points = new double[2 * Point.WIDTH];
        points[Point.WIDTH + Point.PRESSURE] = 7;

        new Liquid(10, 0.003).complete(points, Point.WIDTH);

        assertThat(points[Point.WIDTH + Point.DENSITY]).isEqualTo(1);
        assertThat(points[Point.WIDTH + Point.VISCOSITY]).isEqualTo(0.003);
    }
}
