package org.stillair.physics.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stillair.physics.Gas;
import org.stillair.physics.Liquid;
import org.stillair.physics.Medium;
import org.stillair.physics.OneFace;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.flux.Flux;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Reference;

/** The state that each boundary sets outside itself, in a stream that rises at 30° in the x–z plane. */
class BoundaryConditionsTest {
    private static final Offset<Double> ROUND_OFF = within(1e-12);
    private static final double[] ALONG = {Math.sqrt(0.75), 0, 0.5};
    private static final double[] UP = {-0.5, 0, Math.sqrt(0.75)};
    private static final double[] AREA = {2, -3, 6};
    private static final Flux NO_FLUX = (shapes, batch) -> {};

    private final FreeStream stream =
            new FreeStream(new double[] {1, 0, 0, 0, 0, 1, 0.003, 1, 0.01, 0.002, 0, 5}, Reference.Axis.Z, 30);

    @Test
    void onlyPressureActsThroughAWall() {
        Flux wall = BoundaryConditions.of(new BoundaryKind.SlipWall(), gas(0.5), stream, NO_FLUX);

        assertThat(face(inside(1)).add(wall).leaving())
                .containsExactly(new double[] {0, 0, 0.4, -0.6, 1.2, 0, 0, 0}, ROUND_OFF);
    }

    @Test
    void theFarFieldIsTheStreamHoweverItIsTurned() {
        stream.turnTo(-90);

        assertThat(outside(new BoundaryKind.FarField(), gas(0.5), inside(2)))
                .containsExactly(new double[] {1, 0, 0, 0, -1, 1, 0.003, 1, 0.01, 0.002, 0, 5}, ROUND_OFF);
    }

    @Test
    void anOutflowSetsThePressureAlone() {
        double[] expected = inside(2);
        // At Mach 0.5 the stream's pressure is 1/(γM²), or 1/0.35.
        expected[PRESSURE] = -0.2;

        assertThat(outside(new BoundaryKind.Outflow(0.93), gas(0.5), inside(2))).containsExactly(expected, ROUND_OFF);
        assertThat(outside(new BoundaryKind.Outflow(1), new Liquid(10, 0), inside(2))[PRESSURE])
                .isZero();
    }

    /** With no Mach number given, the speed is the flow's own. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.7,", "0.5, -0.3,", "0.5, 9, 1", "0.5, -9, -1", "2.5, 0.2, 2.5"})
    void anInflowComesFromItsReservoirAndChokes(double streamMach, double speedInside, Double expectedMach) {
        Gas gas = gas(streamMach);
        double[] state = outside(new BoundaryKind.Inflow(1.7, 1.3), gas, inside(speedInside));

        double pressure = 1 + state[PRESSURE] / gas.ambientPressure();
        double temperature = pressure / state[DENSITY];
        double speed = Vectors.dot(ALONG, state, VELOCITY);
        double mach = speed * streamMach / Math.sqrt(temperature);
        double heating = 1 + 0.2 * mach * mach;
        assertThat(temperature * heating).isCloseTo(1.3, ROUND_OFF);
        assertThat(pressure * Math.pow(heating, 3.5)).isCloseTo(1.7, ROUND_OFF);
        assertThat(Vectors.at(state, VELOCITY)).containsExactly(Vectors.scaled(speed, ALONG), ROUND_OFF);
        if (expectedMach == null) {
            assertThat(speed).isCloseTo(speedInside, ROUND_OFF);
        } else {
            assertThat(mach).isCloseTo(expectedMach, ROUND_OFF);
        }
    }

    @Test
    void aLiquidEntersAtTheStreamsTotalPressure() {
        double[] state = outside(BoundaryKind.Inflow.ofFreeStream(0), new Liquid(10, 0), inside(0.6));

        assertThat(Vectors.at(state, VELOCITY)).containsExactly(Vectors.scaled(0.6, ALONG), ROUND_OFF);
        assertThat(state[PRESSURE] + 0.5 * 0.6 * 0.6).isCloseTo(0.5, ROUND_OFF);
    }

    /** Prandtl and Glauert's potential of a clockwise vortex is −Γ/2π·atan(βy/x). At Mach 0.6, β is 0.8. */
    @ParameterizedTest
    @CsvSource({"3, 2", "-1.5, 4", "0.5, -2.5"})
    void aVortexHasItsPotentialAndTheStreamsEntropyAndEnthalpy(double x, double y) {
        Gas gas = gas(0.6);
        double[] center = {0.25, 0, -0.4};
        PointVortex vortex = new PointVortex(gas, stream, new double[3]);
        vortex.moveTo(center);
        vortex.carry(1.5);
        double[] at = Vectors.plus(Vectors.plus(center, x, ALONG), y, UP);
        double[] positions = {at[0], at[1], at[2], at[0], at[1], at[2]};

        double[] state = face(inside(1))
                .add(BoundaryConditions.around(vortex, positions, NO_FLUX))
                .right();

        double h = 1e-5;
        double u = 1 + (potential(x + h, y) - potential(x - h, y)) / (2 * h);
        double v = (potential(x, y + h) - potential(x, y - h)) / (2 * h);
        assertThat(Vectors.at(state, VELOCITY))
                .containsExactly(Vectors.plus(Vectors.scaled(u, ALONG), v, UP), within(1e-9));
        double pressure = 1 + state[PRESSURE] / gas.ambientPressure();
        assertThat(pressure).isCloseTo(Math.pow(state[DENSITY], 1.4), ROUND_OFF);
        assertThat(pressure / state[DENSITY] + 0.2 * 0.36 * Point.speedSquared(state, 0))
                .isCloseTo(1 + 0.2 * 0.36, ROUND_OFF);
    }

    private static double potential(double x, double y) {
        return -1.5 / (2 * Math.PI) * Math.atan2(0.8 * y, x);
    }

    private double[] outside(BoundaryKind kind, Medium medium, double[] inside) {
        return face(inside)
                .add(BoundaryConditions.of(kind, medium, stream, NO_FLUX))
                .right();
    }

    private static OneFace face(double[] inside) {
        return OneFace.between(inside, new double[0], AREA, new double[3]);
    }

    /** A state that has this speed along the stream, and some across it. */
    private static double[] inside(double speed) {
        double[] velocity = Vectors.plus(Vectors.scaled(speed, ALONG), 0.3, UP);
        return new double[] {1.1, 0.2, velocity[0], 0.4, velocity[2], 0.9, 0.5, 0.6, 0.02, 0.03, 0.7, 8};
    }

    private static Gas gas(double mach) {
        return new Gas(mach, 0.01, 288.15);
    }
}
