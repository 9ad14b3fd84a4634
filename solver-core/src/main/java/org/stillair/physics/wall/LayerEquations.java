package org.stillair.physics.wall;

import static org.stillair.physics.turbulence.SaClosure.CB2;
import static org.stillair.physics.turbulence.SaClosure.SIGMA;
import static org.stillair.physics.turbulence.SaClosure.diffusivity;
import static org.stillair.physics.turbulence.SaClosure.eddyRatio;
import static org.stillair.physics.turbulence.SaClosure.growthRate;
import static org.stillair.physics.wall.Profile.CHI;
import static org.stillair.physics.wall.Profile.SPEED;
import static org.stillair.physics.wall.Profile.VARIABLES;

import java.util.Arrays;

/**
 * The continuous Galerkin form of the thin layer's momentum and turbulence equations (Kleb, Fidkowski and Martins 2024,
 * equation 4), for one profile. The residual of the wall's own momentum equation is minus the stress on the wall, and
 * converges at twice the order that the profile's slope does.
 */
final class LayerEquations {
    /** The relative step by which the pointwise functions are differenced. */
    private static final double NUDGE = 1e-7;

    final double[] residual;
    final BandMatrix jacobian;
    private final Profile profile;
    private final Basis basis;
    private final double[] load;

    /** The solution at the present quadrature point. */
    private double chi;

    private double chiSlope;
    private double shear;

    LayerEquations(Profile profile) {
        this.profile = profile;
        basis = profile.basis();
        residual = new double[profile.values().length];
        load = new double[residual.length];
        jacobian = new BandMatrix(residual.length, VARIABLES * (basis.order + 1) - 1, VARIABLES);
    }

    /** Takes up the sources of momentum, which do not depend on the profile. */
    void drive(Forcing forcing) {
        Arrays.fill(load, 0);
        for (int element = 0; element < profile.elements(); element++) {
            double width = profile.width(element);
            for (int q = 0; q < basis.points.length; q++) {
                double height = profile.mesh()[element] + width * basis.points[q];
                double source = forcing.pressureGradient + forcing.activation(height) * forcing.acceleration;
                for (int i = 0; i <= basis.order; i++) {
                    load[profile.start(element) + VARIABLES * i + SPEED] +=
                            width * basis.weights[q] * source * basis.values[q][i];
                }
            }
        }
    }

    /** Finds the residual, and if asked its Jacobian. */
    void evaluate(boolean linearize) {
        System.arraycopy(load, 0, residual, 0, load.length);
        if (linearize) {
            jacobian.clear();
        }
        for (int element = 0; element < profile.elements(); element++) {
            double width = profile.width(element);
            for (int q = 0; q < basis.points.length; q++) {
                interpolate(element, q);
                double height = profile.mesh()[element] + width * basis.points[q];
                double source = source(chi, shear, height);
                double stress = (1 + eddyRatio(chi)) * shear;
                double diffusion = diffusivity(chi) / SIGMA * chiSlope;
                double gain = width * (CB2 / SIGMA * chiSlope * chiSlope + source);
                for (int i = 0; i <= basis.order; i++) {
                    int row = profile.start(element) + VARIABLES * i;
                    residual[row + SPEED] += basis.weights[q] * stress * basis.slopes[q][i];
                    residual[row + CHI] +=
                            basis.weights[q] * (diffusion * basis.slopes[q][i] - gain * basis.values[q][i]);
                }
                if (linearize) {
                    differentiate(element, q, height, source);
                }
            }
        }
    }

    private void interpolate(int element, int q) {
        double[] values = profile.values();
        int start = profile.start(element);
        chi = 0;
        chiSlope = 0;
        shear = 0;
        for (int i = 0; i <= basis.order; i++) {
            int at = start + VARIABLES * i;
            chi += basis.values[q][i] * values[at + CHI];
            chiSlope += basis.slopes[q][i] * (values[at + CHI] - values[start + CHI]);
            shear += basis.slopes[q][i] * (values[at + SPEED] - values[start + SPEED]);
        }
        chiSlope /= profile.width(element);
        shear /= profile.width(element);
    }

    private void differentiate(int element, int q, double height, double source) {
        double chiStep = NUDGE * (1 + Math.abs(chi));
        double shearStep = Math.copySign(NUDGE * (1 + Math.abs(shear)), shear);
        double stressByChi = (eddyRatio(chi + chiStep) - eddyRatio(chi)) / chiStep * shear;
        double diffusionByChi = (diffusivity(chi + chiStep) - diffusivity(chi)) / chiStep / SIGMA * chiSlope;
        double sourceByChi = (source(chi + chiStep, shear, height) - source) / chiStep;
        double sourceByShear = (source(chi, shear + shearStep, height) - source) / shearStep;
        double width = profile.width(element);
        for (int j = 0; j <= basis.order; j++) {
            int column = profile.start(element) + VARIABLES * j;
            double value = basis.weights[q] * basis.values[q][j];
            double slope = basis.weights[q] * basis.slopes[q][j] / width;
            double stress = (1 + eddyRatio(chi)) * slope;
            double diffusion = diffusivity(chi) / SIGMA * slope + diffusionByChi * value;
            double gain = width * (2 * CB2 / SIGMA * chiSlope * slope + sourceByChi * value);
            for (int i = 0; i <= basis.order; i++) {
                int row = profile.start(element) + VARIABLES * i;
                double test = basis.values[q][i];
                double testSlope = basis.slopes[q][i];
                jacobian.add(row + SPEED, column + SPEED, testSlope * stress);
                jacobian.add(row + SPEED, column + CHI, testSlope * stressByChi * value);
                jacobian.add(row + CHI, column + SPEED, -test * width * sourceByShear * slope);
                jacobian.add(row + CHI, column + CHI, testSlope * diffusion - test * gain);
            }
        }
    }

    private static double source(double chi, double shear, double height) {
        return chi * growthRate(chi, eddyRatio(chi), Math.abs(shear), chi / (height * height));
    }
}
