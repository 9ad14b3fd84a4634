package org.stillair.potential;

import static org.stillair.physics.Gas.GAMMA;

import org.stillair.physics.Point;

/**
 * Air at the free stream's entropy and total enthalpy, whose state follows from the square of its speed.
 *
 * <p>Round a sharp corner or a wing's tip the potential knows no bound on that speed, and would empty the volumes there.
 * So from Mach 1.8 on the temperature levels off, at half of the total temperature.
 */
public final class Isentrope {
    private final double machSquared;
    private final double ambientPressure;

    /** How far the temperature falls for a unit of squared speed. */
    private final double cooling;

    private final double floor;

    /** How far above the floor the temperature begins to level off. */
    private final double cushion;

    /** The air of a free stream at this Mach number. */
    public Isentrope(double mach) {
        machSquared = mach * mach;
        ambientPressure = 1 / (GAMMA * machSquared);
        cooling = 0.5 * (GAMMA - 1) * machSquared;
        floor = 0.5 * (1 + cooling);
        cushion = 0.1 * (1 + cooling);
    }

    /** The free stream's Mach number. */
    public double streamMach() {
        return Math.sqrt(machSquared);
    }

    /** The power 1/(γ − 1) of the temperature, which for air needs only a root. */
    double density(double speedSquared) {
        double temperature = temperature(speedSquared);
        return temperature * temperature * Math.sqrt(temperature);
    }

    /** The derivative of {@link #density}. */
    double densitySlope(double speedSquared) {
        double temperature = temperature(speedSquared);
        double levelled = Math.min(1, (temperature - floor) / cushion);
        return -0.5 * machSquared * temperature * Math.sqrt(temperature) * levelled * levelled;
    }

    double mach(double speedSquared) {
        return Math.sqrt(machSquared * speedSquared / temperature(speedSquared));
    }

    /** The squared speed at a Mach number. */
    double speedSquaredAt(double mach) {
        return (1 + cooling) * mach * mach / (machSquared + cooling * mach * mach);
    }

    /** The pressure's excess over the free stream's. */
    public double pressure(double speedSquared) {
        // In the logarithm, so that low Mach numbers lose no digits.
        double warming = Math.max(cooling * (1 - speedSquared), floor + cushion - 1);
        double logarithm = warming > floor + cushion - 1 ? Math.log1p(warming) : Math.log(temperature(speedSquared));
        return ambientPressure * Math.expm1(GAMMA / (GAMMA - 1) * logarithm);
    }

    /** Sets the density, the pressure and the velocity at one place of a state, as a {@link Point} lays them out. */
    public void transfer(double[] velocities, int volume, int components, double[] state, int at) {
        double speedSquared = Velocities.squared(velocities, volume);
        state[at + Point.DENSITY] = density(speedSquared);
        state[at + Point.PRESSURE] = pressure(speedSquared);
        System.arraycopy(velocities, 3 * volume, state, at + Point.VELOCITY, components);
    }

    /**
     * Turns the derivatives of something by what {@link #transfer} sets into those by the velocity.
     *
     * @param byState the derivatives by density, pressure and the velocity's components, each {@code stride} after the last
     */
    public void chain(
            double[] velocities, int volume, int components, float[] byState, int at, int stride, double[] byVelocity) {
        double speedSquared = Velocities.squared(velocities, volume);
        double alongFlow = 2 * densitySlope(speedSquared) * byState[at + Point.DENSITY * stride]
                - density(speedSquared) * byState[at + Point.PRESSURE * stride];
        for (int d = 0; d < components; d++) {
            byVelocity[d] = alongFlow * velocities[3 * volume + d] + byState[at + (Point.VELOCITY + d) * stride];
        }
    }

    private double temperature(double speedSquared) {
        double temperature = 1 + cooling * (1 - speedSquared);
        double above = temperature - floor;
        return above > cushion ? temperature : floor + cushion * cushion / (2 * cushion - above);
    }
}
