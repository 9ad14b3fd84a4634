package org.stillair.physics.wall;

import static org.stillair.physics.turbulence.SaClosure.KAPPA;

import org.stillair.physics.turbulence.SaClosure;

/**
 * The stress-equivalent wall model of Ursachi and others, as Kleb, Fidkowski and Martins (2024, equations 6 to 10) give
 * it. The eddy viscosity levels off towards the wall, so the velocity there is linear and slips, and no forcing point
 * is needed. ν̃ is still zero on the wall.
 */
final class SlipModel {
    /** The paper's χ_t0. */
    static final double USUAL_FLOOR = 20;

    private final double floor;
    private final double slip;

    /**
     * Finds the slip that gives the model the same logarithmic layer as the {@link LawOfTheWall}.
     *
     * @param floor χ_t0, the eddy viscosity on the wall over the laminar one; the profile is straight for some χ_t0 / κ
     *     wall units
     */
    SlipModel(double floor) {
        if (!(floor > 1 && Double.isFinite(floor))) {
            throw new IllegalArgumentException("χ_t0 must be more than 1, not " + floor);
        }
        this.floor = floor;
        // With κy = χ_t0 sinh t, the integral of du/dy = 1 / (1 + f_m1) tends to (ln(2κy / χ_t0) − laminar) / κ.
        double laminar = Math.acos(1 / floor) / Math.sqrt(floor * floor - 1);
        slip = LawOfTheWall.INTERCEPT + (Math.log(floor / (2 * KAPPA)) + laminar) / KAPPA;
    }

    /** f_m1, the eddy viscosity over the laminar one. Given this, {@link SaClosure#growthRate} has f_m2 for f_v2. */
    double eddyRatio(double chi) {
        return chi > 0 ? Math.sqrt(chi * chi + floor * floor) : floor;
    }

    /** The speed on the wall, in wall units. */
    double slip() {
        return slip;
    }

    /** The speed at a height, both in wall units. */
    double speed(double yPlus) {
        double chi = KAPPA * yPlus;
        double ratio = eddyRatio(chi);
        double root = Math.sqrt(floor * floor - 1);
        double laminar = 2 * Math.atan((floor - 1) / root * chi / (floor + ratio)) / root;
        return slip + (Math.log((chi + ratio) / floor) - laminar) / KAPPA;
    }

    /**
     * The Robin condition of a profile that follows its tangent below some height, and so slips faster.
     *
     * @param perSpeed that height over the kinematic viscosity
     */
    double drag(double density, double speed, double perSpeed) {
        double reynolds = speed * perSpeed;
        double intercept = slip;
        for (double change = intercept; Math.abs(change) > 1e-9 * intercept; intercept += change) {
            double yPlus = reynolds / intercept;
            double ratio = eddyRatio(KAPPA * yPlus);
            double rise = KAPPA * yPlus / (1 + ratio);
            change = (speed(yPlus) - rise / KAPPA - intercept) / (1 + rise * rise * yPlus / (ratio * intercept));
        }
        return drag(density, speed) * (slip * slip) / (intercept * intercept);
    }

    /** The Robin condition: the stress on the wall is this times the velocity along it, whose size is {@code speed}. */
    double drag(double density, double speed) {
        return density * speed / (slip * slip);
    }
}
