package org.stillair.physics.flux;

import org.stillair.physics.Gas;

/**
 * Harten's entropy fix, which rounds off each wave speed near zero, so that a flux is differentiable and no wave goes
 * undamped. A wave at rest is damped as if its speed were half the width.
 *
 * @param acoustic the width for sound waves, over their speed
 * @param rest the squared speed below which the width for shear and entropy waves stops shrinking
 */
record EntropyFix(double acoustic, double rest) {
    /** The width for shear and entropy waves, over the flow's speed. */
    static final double CONVECTIVE = 0.05;

    /** For upwind fluxes. It all but vanishes at a wall, to spare the friction. */
    static final EntropyFix UPWIND = new EntropyFix(0.2, 1e-4);

    /** The floors of matrix dissipation (Swanson and Turkel 1992): 0.25 and 0.025 of about the fastest wave's speed. */
    static EntropyFix ofMatrixDissipation(Gas gas) {
        return new EntropyFix(0.5, gas.slowing() * gas.soundSpeedSquared(1, 0));
    }

    /** Floors that let Roe's matrix stand in for scalar dissipation: 0.35 and 0.15 of the speed of sound. */
    static EntropyFix likeScalarDissipation(Gas gas) {
        return new EntropyFix(0.7, 36 * gas.slowing() * gas.soundSpeedSquared(1, 0));
    }

    /** The magnitude of a wave speed, with a parabola in place of the corner. */
    static double rounded(double speed, double width) {
        double magnitude = Math.abs(speed);
        double shortfall = width - magnitude;
        return shortfall > 0 ? magnitude + 0.5 * shortfall * shortfall / width : magnitude;
    }

    /** The magnitude of a sound wave's speed. */
    double ofSound(double speed, double sound) {
        return rounded(speed, acoustic * sound);
    }

    /** The magnitude of the speed of shear and entropy waves. */
    double ofShear(double normalVelocity, double speedSquared) {
        return rounded(normalVelocity, CONVECTIVE * Math.sqrt(speedSquared + rest));
    }
}
