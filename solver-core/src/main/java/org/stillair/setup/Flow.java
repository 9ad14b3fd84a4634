package org.stillair.setup;

import java.util.OptionalDouble;

/**
 * The equations and the free stream.
 *
 * @param alpha the angle of attack, in degrees
 * @param unitReynolds the Reynolds number per mesh unit; unused in inviscid flow
 * @param temperature the free stream's static temperature, in kelvin
 * @param turbulence the model that closes the RANS equations; unused by the others
 * @param lift the lift coefficient to reach, for which {@code alpha} is then only the first guess
 */
public record Flow(
        Equations equations,
        double mach,
        double alpha,
        double unitReynolds,
        double temperature,
        Turbulence turbulence,
        OptionalDouble lift) {

    /** A flow at a given angle of attack. */
    public Flow(
            Equations equations,
            double mach,
            double alpha,
            double unitReynolds,
            double temperature,
            Turbulence turbulence) {
        this(equations, mach, alpha, unitReynolds, temperature, turbulence, OptionalDouble.empty());
    }

    /** The governing equations. */
    public enum Equations {
        EULER,
        NAVIER_STOKES,
        RANS,
        POTENTIAL,
        EULER_POTENTIAL
    }

    /** The turbulence models. */
    public enum Turbulence {
        SA_NEG,
        SA,
        SST,
        SST_V,
        BALDWIN_LOMAX;

        /** How many transport equations the model has. */
        public int equations() {
            return switch (this) {
                case BALDWIN_LOMAX -> 0;
                case SA_NEG, SA -> 1;
                case SST, SST_V -> 2;
            };
        }
    }

    public Flow at(double angle) {
        return new Flow(equations, mach, angle, unitReynolds, temperature, turbulence, lift);
    }

    public boolean viscous() {
        return equations == Equations.NAVIER_STOKES || equations == Equations.RANS;
    }

    public boolean turbulent() {
        return equations == Equations.RANS;
    }
}
