package org.stillair.physics.flux;

import org.stillair.physics.Gas;

/**
 * The HLLC flux of Toro, Spruce and Speares (1994): two outer waves, at Einfeldt's speeds, and a contact between them.
 * Where sound is slowed, so are the outer waves. The choice among the four states is rounded off like Roe's wave speeds.
 */
final class HllcFlux extends GasFlux {
    private static final EntropyFix FIX = EntropyFix.UPWIND;

    private final Side mean = new Side();

    HllcFlux(Gas gas) {
        super(gas);
    }

    @Override
    void cross(Side left, Side right) {
        mean.average(left, right);
        double sound = sound(mean);
        double jumpP = right.pressure - left.pressure;
        // A slowed wave must still outrun the contact that a large jump in pressure drives.
        double margin = (1 - slowing) * jumpP * jumpP / (left.density * right.density * sound * sound * sound);
        double slowest = Math.min(drift(left) - sound(left), drift(mean) - sound) - margin;
        double fastest = Math.max(drift(right) + sound(right), drift(mean) + sound) + margin;

        // A wave that is swept downstream is held at the face, whose flux is then the upstream side's own.
        double leftward = 0.5 * (slowest - FIX.ofSound(slowest, sound));
        double rightward = 0.5 * (fastest + FIX.ofSound(fastest, sound));
        double sweptL = left.density * (leftward - left.normalVelocity);
        double sweptR = right.density * (rightward - right.normalVelocity);
        double contact = (jumpP + sweptL * left.normalVelocity - sweptR * right.normalVelocity) / (sweptL - sweptR);
        double magnitude = FIX.ofShear(contact, mean.speedSquared());

        push(left.pressure + sweptL * (contact - left.normalVelocity));
        carryStar(0.5 * (contact + magnitude), left, leftward, contact);
        carryStar(0.5 * (contact - magnitude), right, rightward, contact);
    }

    /** Carries, at some speed, the gas between a side's outer wave and the contact. */
    private void carryStar(double speed, Side side, double wave, double contact) {
        if (speed != 0) {
            double mass = speed * side.density * (wave - side.normalVelocity) / (wave - contact);
            double kick = mass * (contact - side.normalVelocity);
            carry(mass, side);
            push(kick);
            work(kick * wave);
        }
    }
}
