package org.stillair.physics;

/**
 * A fluid of constant density and viscosity, as water is, and air when it is slow. Its pressure responds to a surplus of
 * mass in pseudo-time alone, as ∂p/∂τ + β∇·u = 0 (Chorin 1967).
 *
 * @param beta β, the square of the artificial speed of sound in fluid at rest
 */
public record Liquid(double beta, double ambientViscosity) implements Medium {

    @Override
    public double mach() {
        return 0;
    }

    @Override
    public void complete(double[] points, int at) {
        points[at + Point.DENSITY] = 1;
        points[at + Point.VISCOSITY] = ambientViscosity;
    }

    @Override
    public double pressureAfter(double kineticGain) {
        return -kineticGain;
    }

    @Override
    public double densityAfter(double kineticGain) {
        return 1;
    }

    /** How much faster and slower than this velocity the two pressure waves run along it. */
    public double sound(double velocity) {
        return Math.sqrt(velocity * velocity + beta);
    }
}
