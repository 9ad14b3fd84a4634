package org.stillair.physics.wall;

import static org.stillair.physics.turbulence.SaClosure.CV1_CUBED;
import static org.stillair.physics.turbulence.SaClosure.KAPPA;

import org.stillair.physics.turbulence.SaClosure;

/**
 * The exact solution of the Spalart–Allmaras model under constant stress, in wall units (Allmaras, Johnson and Spalart
 * 2012): χ = κy, and the integral of du/dy = 1 / (1 + χ f_v1) by partial fractions.
 */
final class LawOfTheWall {
    /** Far from the wall, u = ln(y) / κ + this. */
    static final double INTERCEPT = 5.0333908790505575;

    private static final double A1 = 8.148221580024245;
    private static final double A2 = -6.9287093849022945;
    private static final double B1 = 7.4600876082527945;
    private static final double B2 = 7.468145790401841;
    private static final double C1 = 2.5496773539754747;
    private static final double C2 = 1.3301651588535228;
    private static final double C3 = 3.599459109332379;
    private static final double C4 = 3.6397531868684494;

    /** Below this height the closed form loses digits, and two terms of its series lose none. */
    private static final double SUBLAYER = 0.2;

    private static final double QUINTIC = KAPPA * KAPPA * KAPPA * KAPPA / (5 * CV1_CUBED);

    private LawOfTheWall() {}

    static double speed(double y) {
        if (y < SUBLAYER) {
            return y * (1 - QUINTIC * y * y * y * y);
        }
        return INTERCEPT
                + C1 * Math.log((y + A1) * (y + A1) + B1 * B1)
                - C2 * Math.log((y + A2) * (y + A2) + B2 * B2)
                - C3 * Math.atan2(B1, y + A1)
                - C4 * Math.atan2(B2, y + A2);
    }

    static double shear(double y) {
        return 1 / (1 + SaClosure.eddyRatio(KAPPA * y));
    }

    /** The height at which speed times height is this Reynolds number. */
    static double height(double reynolds) {
        // The product rises with a slope that varies little, so Newton's method needs no guard. The guess is u = y or
        // 30.
        double y = Math.max(Math.sqrt(reynolds), reynolds / 30);
        double step = y;
        while (Math.abs(step) > 1e-9 * y) {
            double u = speed(y);
            step = (y * u - reynolds) / (u + y * shear(y));
            y -= step;
        }
        return y;
    }
}
