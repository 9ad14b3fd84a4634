package org.stillair.physics.turbulence;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VISCOSITY;
import static org.stillair.physics.turbulence.SaClosure.CB2;
import static org.stillair.physics.turbulence.SaClosure.SIGMA;
import static org.stillair.physics.turbulence.SaClosure.UNIT_CHI;
import static org.stillair.physics.turbulence.SaClosure.eddyRatio;
import static org.stillair.physics.turbulence.SaClosure.fn;
import static org.stillair.physics.turbulence.SaClosure.fv1;
import static org.stillair.physics.turbulence.SaClosure.growthRate;

import java.util.List;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Medium;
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

    private static final double FREE_STREAM_CHI = 3;

    /** How much further than towards zero the negative model's variable may fall in a step. */
    private static final double SLACK = 1e-3;

    private final double unit;
    private final Range range;
    private final List<Variable> variables;

    SpalartAllmaras(Medium medium, Range range) {
        this.range = range;
        unit = UNIT_CHI * medium.ambientViscosity();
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
        double chi = density * nu / points[at + VISCOSITY];
        double rate = growthRate(chi, eddyRatio(chi), surroundings.vorticity, diffusionRate);
        source[0] = density * points[at + TURBULENCE] * rate;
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
            double nu = 0.5 * (nuL + nuR) + unit * batch.offMiddle[f];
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
}
