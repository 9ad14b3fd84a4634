package org.stillair.physics.flux;

import org.stillair.physics.Gas;

/**
 * Rusanov's flux (1961), which damps every wave as if it were the fastest. Where sound is slowed, the jump that it
 * diffuses is that of the preconditioned time term.
 */
final class RusanovFlux extends GasFlux {
    /** What the energy equation diffuses. */
    enum Diffused {
        /** ρE, as Rusanov has it. */
        ENERGY,
        /** ρH, as in the scalar dissipation of Jameson, Schmidt and Turkel (1981). */
        ENTHALPY
    }

    private final Diffused diffused;

    RusanovFlux(Gas gas, Diffused diffused) {
        super(gas);
        this.diffused = diffused;
    }

    @Override
    void cross(Side left, Side right) {
        double fastest = Math.max(fastest(left), fastest(right));
        double jumpP = right.pressure - left.pressure;
        double softening = (1 / slowing - 1) * jumpP / (left.soundSquared + right.soundSquared);
        carry(0.5 * (left.density * (left.normalVelocity + fastest) - fastest * softening), left);
        carry(0.5 * (right.density * (right.normalVelocity - fastest) - fastest * softening), right);
        push(0.5 * (left.pressure + right.pressure));
        if (diffused == Diffused.ENERGY) {
            work(0.5 * fastest * jumpP);
        }
    }

    private double fastest(Side side) {
        double sound = sound(side);
        return EntropyFix.UPWIND.ofSound(drift(side), sound) + sound;
    }
}
