package org.stillair.physics.flux;

import org.stillair.physics.Gas;

/**
 * The advection upstream splitting method of Liou and Steffen (1993), in Liou's form for all speeds, AUSM⁺-up (2006).
 * Its scaling for low Mach numbers, f_a, is the factor by which sound is slowed.
 */
final class AusmFlux extends GasFlux {
    /** K_p, the diffusion of pressure in the mass flux: Roe's amount, where Liou has half of it. */
    private static final double PRESSURE_DIFFUSION = 0.5;

    /** K_u, the diffusion of velocity in the pressure. With Liou's 0.75, supersonic boundary layers can stall. */
    private static final double VELOCITY_DIFFUSION = 0.25;

    private final double scaling;
    private final double alpha;

    AusmFlux(Gas gas) {
        super(gas);
        scaling = Math.sqrt(slowing);
        alpha = 3.0 / 16 * (5 * slowing - 4);
    }

    @Override
    void cross(Side left, Side right) {
        double sound = Math.sqrt(0.5 * (left.soundSquared + right.soundSquared));
        double slowed = scaling * sound;
        double density = 0.5 * (left.density + right.density);
        double machL = left.normalVelocity / sound;
        double machR = right.normalVelocity / sound;

        double subsonic = Math.max(0, 1 - 0.5 * (machL * machL + machR * machR));
        double speed = 0.5 * (left.normalVelocity + right.normalVelocity)
                + sound * (machSplit(machL) - machSplit(machR))
                - PRESSURE_DIFFUSION * subsonic * (right.pressure - left.pressure) / (density * slowed);
        double magnitude = EntropyFix.UPWIND.ofShear(speed, 0.5 * (left.speedSquared() + right.speedSquared()));
        carry(0.5 * (speed + magnitude) * left.density, left);
        carry(0.5 * (speed - magnitude) * right.density, right);

        double splitL = pressureSplit(machL);
        double splitR = pressureSplit(machR);
        double jumpUn = right.normalVelocity - left.normalVelocity;
        push((0.5 + splitL) * left.pressure + (0.5 - splitR) * right.pressure);
        push((splitL - splitR) * gas.ambientPressure());
        push(-VELOCITY_DIFFUSION * (0.5 + splitL) * (0.5 - splitR) * 2 * density * slowed * jumpUn);
    }

    /** The split Mach numbers of the fourth degree are M/2 plus and minus this. */
    private static double machSplit(double mach) {
        double squared = mach * mach;
        return squared < 1 ? (3 + squared * squared) / 8 : 0.5 * Math.abs(mach);
    }

    /** The pressure's weights of the fifth degree are ½ plus and minus this. */
    private double pressureSplit(double mach) {
        double gap = 1 - mach * mach;
        return gap > 0 ? mach * (0.5 + 0.25 * gap + alpha * gap * gap) : Math.copySign(0.5, mach);
    }
}
