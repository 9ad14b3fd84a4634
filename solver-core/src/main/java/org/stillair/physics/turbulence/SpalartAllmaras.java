package org.stillair.physics.turbulence;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VISCOSITY;

import java.util.List;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.physics.flux.Flux;
import org.stillair.simd.Kernels;

/**
 * The Spalart–Allmaras model (Allmaras, Johnson and Spalart 2012), with the f_t2 term and without trips: SA and
 * SA-neg of NASA's Turbulence Modeling Resource.
 */
final class SpalartAllmaras implements TurbulenceModel {
    /** The values that ν̃ may take. Where it is positive, the two models are the same. */
    enum Range {
        POSITIVE,
        ANY_SIGN
    }

    static final double CB1 = 0.1355;
    static final double CB2 = 0.622;
    static final double SIGMA = 2.0 / 3;
    static final double KAPPA = 0.41;
    static final double CW1 = CB1 / (KAPPA * KAPPA) + (1 + CB2) / SIGMA;
    static final double CW2 = 0.3;
    static final double CW3_SIXTH = 64;
    static final double CV1_CUBED = 7.1 * 7.1 * 7.1;
    static final double CV2 = 0.7;
    static final double CV3 = 0.9;
    static final double CT3 = 1.2;
    static final double CT4 = 0.5;
    static final double CN1 = 16;
    static final double R_LIMIT = 10;

    /** Past this χ, f_t2 is below round-off. */
    static final double FULLY_TURBULENT = 9;

    private static final double FREE_STREAM_CHI = 3;

    /** The variable is ν̃ in units of this many free-stream viscosities. */
    private static final double UNIT_CHI = 1000;

    /** How much further than towards zero the negative model's variable may fall in a step. */
    private static final double SLACK = 1e-3;

    private final double unit;
    private final Range range;
    private final List<Variable> variables;

    SpalartAllmaras(Gas gas, Range range) {
        this.range = range;
        unit = UNIT_CHI * gas.ambientViscosity();
        variables = List.of(new Amount(
                FREE_STREAM_CHI / UNIT_CHI,
                yPlus -> BoundaryLayerGuess.viscosityRatio(yPlus) / UNIT_CHI,
                range == Range.ANY_SIGN ? SLACK : 0));
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public Source sources(Kernels kernels) {
        return kernels.choose(() -> new VectorSpalartAllmaras(unit, range), () -> Source.of(this));
    }

    @Override
    public Flux diffusion(Kernels kernels) {
        return kernels.<Flux>choose(() -> new VectorSpalartAllmaras(unit, range), () -> this::diffuse);
    }

    @Override
    public boolean closesLocally() {
        return true;
    }

    @Override
    public void close(double[] points, int at, Surroundings surroundings) {
        double dynamic = points[at + DENSITY] * unit * points[at + TURBULENCE];
        points[at + EDDY_VISCOSITY] = dynamic > 0 ? dynamic * fv1(dynamic / points[at + VISCOSITY]) : 0;
    }

    @Override
    public void source(double[] points, int at, Surroundings surroundings, double[] source) {
        double density = points[at + DENSITY];
        double nu = unit * points[at + TURBULENCE];
        double diffusionRate = nu / (surroundings.wallDistance * surroundings.wallDistance);
        double rate = nu < 0
                ? CB1 * (1 - CT3) * surroundings.vorticity + CW1 * diffusionRate
                : growthRate(density * nu / points[at + VISCOSITY], surroundings.vorticity, diffusionRate);
        source[0] = density * points[at + TURBULENCE] * rate;
    }

    /** Production less destruction, over ν̃, where ν̃ is positive; {@code diffusionRate} is ν̃/d². */
    private static double growthRate(double chi, double vorticity, double diffusionRate) {
        double mixingRate = diffusionRate / (KAPPA * KAPPA);
        double correction = mixingRate * (1 - chi / (1 + chi * fv1(chi)));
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

    /** The c_b2 term is written as ∇·(ν̃∇ν̃) − ν̃∇²ν̃, which makes it a diffusion that each side sees differently. */
    @Override
    public void diffuse(FaceShapes shapes, FaceBatch batch) {

        for (int f = 0; f < shapes.count(); f++) {
            double rhoL = batch.left[DENSITY][f];
            double rhoR = batch.right[DENSITY][f];
            double nuL = unit * batch.left[TURBULENCE][f];
            double nuR = unit * batch.right[TURBULENCE][f];
            double laminar = (batch.left[VISCOSITY][f] + batch.right[VISCOSITY][f]) / (rhoL + rhoR);
            double nu = 0.5 * (nuL + nuR);
            double diffusivity = laminar + (nu < 0 ? nu * fn(nu / laminar) : nu);

            double slope = batch.slope(shapes, TURBULENCE, f) - (range == Range.POSITIVE ? fadedSlope(batch, f) : 0);
            double push = slope * shapes.area()[f] * (1 / SIGMA);
            batch.leaving[TURBULENCE][f] -= rhoL * (diffusivity + CB2 * (nu - nuL)) * push;
            batch.entering[TURBULENCE][f] -= rhoR * (diffusivity + CB2 * (nu - nuR)) * push;
        }
    }

    /**
     * On a skewed mesh, lateral diffusion can drain a volume that is already empty, and then no positive solution
     * exists. This fades it out as either side empties, by a factor that is one to second order in a smooth field.
     */
    private static double fadedSlope(FaceBatch batch, int f) {
        double left = batch.left[TURBULENCE][f];
        double right = batch.right[TURBULENCE][f];
        double contrast = left > 0 && right > 0 ? (right - left) / (right + left) : 1;
        return contrast * contrast * batch.lateralSlope[TURBULENCE][f];
    }

    private static double fv1(double chi) {
        double cube = chi * chi * chi;
        return cube / (cube + CV1_CUBED);
    }

    private static double fn(double chi) {
        double cube = chi * chi * chi;
        return (CN1 + cube) / (CN1 - cube);
    }

    private static double sixth(double x) {
        double cube = x * x * x;
        return cube * cube;
    }
}
