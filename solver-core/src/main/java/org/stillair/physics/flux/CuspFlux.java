package org.stillair.physics.flux;

import static org.stillair.physics.Gas.GAMMA;

import org.stillair.physics.Gas;

/**
 * Jameson's H-CUSP flux (1995): the mean flux less ½α*c·Δ(ρ, ρu, ρH) + ½β·Δf, with the coefficients that give a shock
 * one interior point.
 *
 * <p>Where the flow across a face is slow, β is zero and nothing would damp sound. There the jumps in pressure and
 * normal velocity are diffused as in Roe's flux, by terms that have faded out long before a shock's Mach numbers.
 */
final class CuspFlux extends GasFlux {
    private static final EntropyFix FIX = EntropyFix.UPWIND;

    /** How far from zero the corner of β is rounded off. */
    private static final double ONSET = 0.1;

    /** The Mach number across a face at which the damping of sound has faded out. */
    private static final double FADED = 0.7;

    private final Side mean = new Side();

    CuspFlux(Gas gas) {
        super(gas);
    }

    @Override
    void cross(Side left, Side right) {
        mean.average(left, right);
        double un = mean.normalVelocity;
        double beta = Math.copySign(upwinding(Math.abs(un)), un);
        double diffusion = FIX.ofShear(un, mean.speedSquared()) - beta * un;
        carry(0.5 * left.density * ((1 + beta) * left.normalVelocity + diffusion), left);
        carry(0.5 * right.density * ((1 - beta) * right.normalVelocity - diffusion), right);
        push(0.5 * ((1 + beta) * left.pressure + (1 - beta) * right.pressure));

        double gap = 1 - un * un / (FADED * FADED * mean.soundSquared);
        if (gap > 0) {
            double half = 0.5 * gap * gap;
            double sound = sound(mean);
            carry(-half * (right.pressure - left.pressure) / sound, mean);
            push(-half * mean.density * sound * (right.normalVelocity - left.normalVelocity));
        }
    }

    /** |β|, from the speed λ⁻ at which sound runs upstream when total enthalpy is uniform. It is one from Mach 1 up. */
    private double upwinding(double speed) {
        double lag = (GAMMA - 1) / (2 * GAMMA) * speed;
        double sound = Math.sqrt(lag * lag + mean.soundSquared * (1 / GAMMA));
        double backward = speed - lag - sound;
        double upstream = 0.5 * (FIX.ofSound(backward, sound) - backward);
        double ratio = (speed - upstream) / (speed + upstream);
        return 0.5 * (ratio + EntropyFix.rounded(ratio, ONSET));
    }
}
