package org.stillair.physics;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.TEMPERATURE;
import static org.stillair.physics.Point.VISCOSITY;

/** Calorically perfect air. */
public final class Gas implements Medium {
    public static final double GAMMA = 1.4;
    public static final double PRANDTL = 0.72;
    public static final double TURBULENT_PRANDTL = 0.9;

    private static final double SUTHERLAND_KELVIN = 110.4;

    /** The artificial speed of sound of low-Mach preconditioning, over the free stream's speed. */
    private static final double SLOWED_SOUND = 2;

    private final double mach;
    private final double ambientPressure;
    private final double ambientViscosity;
    private final double sutherland;

    /** Takes the free stream's Mach number, its viscosity in the solver's units, and its temperature in kelvin. */
    public Gas(double mach, double ambientViscosity, double kelvin) {
        this.mach = mach;
        this.ambientViscosity = ambientViscosity;
        ambientPressure = 1 / (GAMMA * mach * mach);
        sutherland = SUTHERLAND_KELVIN / kelvin;
    }

    @Override
    public double mach() {
        return mach;
    }

    /** The free stream's absolute pressure. */
    public double ambientPressure() {
        return ambientPressure;
    }

    @Override
    public double ambientViscosity() {
        return ambientViscosity;
    }

    /** The specific heat at constant pressure, which in these units is also the free stream's enthalpy. */
    public double specificHeat() {
        return GAMMA / (GAMMA - 1) * ambientPressure;
    }

    public double soundSpeedSquared(double density, double pressure) {
        return GAMMA * (pressure + ambientPressure) / density;
    }

    /**
     * The square of the factor by which the preconditioning of Weiss and Smith (1995) slows sound. It is one number
     * for the whole flow, which keeps the flux smooth, and is one (no preconditioning) from Mach 0.5 up.
     */
    public double slowing() {
        return Math.min(1, SLOWED_SOUND * SLOWED_SOUND * mach * mach);
    }

    /** Found from a logarithm, since at low Mach numbers it is a small difference. */
    @Override
    public double pressureAfter(double kineticGain) {
        return ambientPressure * Math.expm1(GAMMA / (GAMMA - 1) * Math.log1p(-kineticGain / specificHeat()));
    }

    @Override
    public double densityAfter(double kineticGain) {
        return Math.exp(Math.log1p(-kineticGain / specificHeat()) / (GAMMA - 1));
    }

    /** Derives a point's temperature and, by Sutherland's law, its viscosity. */
    @Override
    public void complete(double[] points, int at) {
        double temperature = (points[at + PRESSURE] + ambientPressure) / (points[at + DENSITY] * ambientPressure);
        points[at + TEMPERATURE] = temperature;
        if (viscous()) {
            double growth = temperature * Math.sqrt(temperature) * (1 + sutherland) / (temperature + sutherland);
            points[at + VISCOSITY] = ambientViscosity * growth;
        }
    }
}
