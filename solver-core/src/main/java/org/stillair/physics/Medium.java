package org.stillair.physics;

/**
 * What flows, in units that make the free stream's density, speed and temperature one. Lengths stay in the mesh's
 * units.
 */
public sealed interface Medium permits Gas, Liquid {

    /** The free stream's Mach number. */
    double mach();

    /** The free stream's viscosity; zero in inviscid flow. */
    double ambientViscosity();

    default boolean viscous() {
        return ambientViscosity() > 0;
    }

    /** Derives the mean flow's values that are not unknowns, in the point at {@code at}. */
    void complete(double[] points, int at);

    /** The pressure of fluid from the free stream that has gained this much kinetic energy per mass, without loss. */
    double pressureAfter(double kineticGain);

    /** Likewise its density. */
    double densityAfter(double kineticGain);
}
