package org.stillair.setup;

import java.util.OptionalDouble;
import org.stillair.physics.Gas;
import org.stillair.physics.Liquid;
import org.stillair.physics.Medium;

/**
 * The equations and the free stream.
 *
 * @param alpha the angle of attack, in degrees
 * @param unitReynolds the Reynolds number per mesh unit; unused in inviscid flow
 * @param temperature the free stream's static temperature, in kelvin
 * @param turbulence the model that closes the RANS equations; unused by the others
 * @param lift the lift coefficient to reach, for which {@code alpha} is then only the first guess
 * @param beta the artificial compressibility of an incompressible flow, whose Mach number is zero; empty for a gas
 */
public record Flow(
        Equations equations,
        double mach,
        double alpha,
        double unitReynolds,
        double temperature,
        Turbulence turbulence,
        OptionalDouble lift,
        OptionalDouble beta,
        WallTreatment wall) {

    /** The artificial compressibility that suits most flows. */
    public static final double DEFAULT_BETA = 10;

    public Flow {
        if (beta.isPresent() && mach != 0) {
            throw new IllegalArgumentException("an incompressible flow has a Mach number of zero, not " + mach);
        }
    }

    /** A compressible flow whose boundary layers, if any, are resolved. */
    public Flow(
            Equations equations,
            double mach,
            double alpha,
            double unitReynolds,
            double temperature,
            Turbulence turbulence,
            OptionalDouble lift) {
        this(
                equations,
                mach,
                alpha,
                unitReynolds,
                temperature,
                turbulence,
                lift,
                OptionalDouble.empty(),
                WallTreatment.RESOLVED);
    }

    /** A compressible flow at a given angle of attack. */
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
        SA_NEG(1),
        SA(1),
        SST(2),
        SST_V(2),
        BALDWIN_LOMAX(0);

        private final int equations;

        Turbulence(int equations) {
            this.equations = equations;
        }

        /** How many transport equations the model has. */
        public int equations() {
            return equations;
        }
    }

    public Flow at(double angle) {
        return new Flow(equations, mach, angle, unitReynolds, temperature, turbulence, lift, beta, wall);
    }

    public Flow with(WallTreatment treatment) {
        return new Flow(equations, mach, alpha, unitReynolds, temperature, turbulence, lift, beta, treatment);
    }

    /** The same flow of a liquid, with this artificial compressibility. */
    public Flow madeIncompressible(double withBeta) {
        return new Flow(
                equations, 0, alpha, unitReynolds, temperature, turbulence, lift, OptionalDouble.of(withBeta), wall);
    }

    /** What flows. */
    public Medium medium() {
        return incompressible() ? new Liquid(beta.getAsDouble(), viscosity()) : gas();
    }

    /** For what only a gas has. */
    public Gas gas() {
        if (incompressible()) {
            throw new IllegalStateException("an incompressible flow is not that of a gas");
        }
        return new Gas(mach, viscosity(), temperature);
    }

    private double viscosity() {
        return viscous() ? 1 / unitReynolds : 0;
    }

    public boolean incompressible() {
        return beta.isPresent();
    }

    /** How many values the state has at each node of a mesh of this dimension. */
    public int unknowns(int dimension) {
        int meanFlow = dimension + (incompressible() ? 1 : 2);
        return switch (equations) {
            case EULER, NAVIER_STOKES -> meanFlow;
            case RANS -> meanFlow + turbulence.equations();
            case POTENTIAL -> 1;
            case EULER_POTENTIAL -> meanFlow + 2;
        };
    }

    public boolean viscous() {
        return equations == Equations.NAVIER_STOKES || equations == Equations.RANS;
    }

    /** Whether any of the flow is described by a potential. */
    public boolean hasPotential() {
        return equations == Equations.POTENTIAL || equations == Equations.EULER_POTENTIAL;
    }

    public boolean turbulent() {
        return equations == Equations.RANS;
    }
}
