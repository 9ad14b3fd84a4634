package org.stillair.physics.turbulence;

/** The constants and pointwise functions of {@link SpalartAllmaras}, which wall models share. χ is ν̃/ν. */
public final class SaClosure {
    static final double CB1 = 0.1355;
    public static final double CB2 = 0.622;
    public static final double SIGMA = 2.0 / 3;
    public static final double KAPPA = 0.41;
    static final double CW1 = CB1 / (KAPPA * KAPPA) + (1 + CB2) / SIGMA;
    static final double CW2 = 0.3;
    static final double CW3_SIXTH = 64;
    public static final double CV1_CUBED = 7.1 * 7.1 * 7.1;
    static final double CV2 = 0.7;
    static final double CV3 = 0.9;
    static final double CT3 = 1.2;
    static final double CT4 = 0.5;
    static final double CN1 = 16;
    static final double R_LIMIT = 10;

    /** Past this χ, f_t2 is below round-off. */
    static final double FULLY_TURBULENT = 9;

    /** The model's variable is ν̃ in units of this many free-stream viscosities. */
    public static final double UNIT_CHI = 1000;

    private SaClosure() {}

    /** The eddy viscosity over the laminar one. */
    public static double eddyRatio(double chi) {
        return chi > 0 ? chi * fv1(chi) : 0;
    }

    /** The diffusivity of ν̃, times σ, over the laminar viscosity. */
    public static double diffusivity(double chi) {
        return 1 + (chi < 0 ? chi * fn(chi) : chi);
    }

    /**
     * Production less destruction, over ν̃.
     *
     * @param eddyRatio the eddy viscosity over the laminar one. Whatever function of χ it is, ν̃ grows in a straight
     *     line from a wall under constant stress.
     * @param diffusionRate ν̃/d²
     */
    public static double growthRate(double chi, double eddyRatio, double vorticity, double diffusionRate) {
        if (chi < 0) {
            return CB1 * (1 - CT3) * vorticity + CW1 * diffusionRate;
        }
        double mixingRate = diffusionRate / (KAPPA * KAPPA);
        double correction = mixingRate * (1 - chi / (1 + eddyRatio));
        double modified = correction >= -CV2 * vorticity
                ? vorticity + correction
                : vorticity
                        + vorticity
                                * (CV2 * CV2 * vorticity + CV3 * correction)
                                / ((CV3 - 2 * CV2) * vorticity - correction);
        double r = mixingRate < R_LIMIT * modified ? mixingRate / modified : R_LIMIT;
        double g = r + CW2 * (sixth(r) - r);
        double fw = g * Math.pow((1 + CW3_SIXTH) / (sixth(g) + CW3_SIXTH), 1.0 / 6);
        double ft2 = chi < FULLY_TURBULENT ? CT3 * Math.exp(-CT4 * chi * chi) : 0;
        return CB1 * (1 - ft2) * modified - (CW1 * fw - CB1 / (KAPPA * KAPPA) * ft2) * diffusionRate;
    }

    static double fv1(double chi) {
        double cube = chi * chi * chi;
        return cube / (cube + CV1_CUBED);
    }

    static double fn(double chi) {
        double cube = chi * chi * chi;
        return (CN1 + cube) / (CN1 - cube);
    }

    private static double sixth(double x) {
        double cube = x * x * x;
        return cube * cube;
    }
}
