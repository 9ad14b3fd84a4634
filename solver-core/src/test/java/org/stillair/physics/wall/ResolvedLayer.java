package org.stillair.physics.wall;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A one-dimensional Spalart–Allmaras solution in wall units, which shares no code with the product. The stress is given
 * at each height, so χ has an equation to itself, which is solved by finite differences on thousands of points.
 */
final class ResolvedLayer {
    static final DoubleUnaryOperator STANDARD = chi -> Math.pow(chi, 4) / (Math.pow(chi, 3) + Math.pow(7.1, 3));

    private static final int CELLS = 2000;

    private final double[] y = new double[CELLS + 1];
    private final double[] chi = new double[CELLS + 1];
    private final double[] u = new double[CELLS + 1];
    private final double[] stress = new double[CELLS + 1];
    private final DoubleUnaryOperator eddy;
    private final double topChi;

    /**
     * Solves a layer.
     *
     * @param topChi χ at the top, or NaN on a plane of symmetry
     * @param eddy the eddy viscosity, of χ
     */
    ResolvedLayer(double height, DoubleUnaryOperator stressAt, double topChi, DoubleUnaryOperator eddy) {
        this.eddy = eddy;
        this.topChi = topChi;
        Arrays.setAll(y, j -> 10 * Math.expm1(Math.log1p(height / 10) * j / CELLS));
        Arrays.setAll(stress, j -> stressAt.applyAsDouble(y[j]));
        double guess = Double.isNaN(topChi) ? 0.1 * height : topChi;
        Arrays.setAll(chi, j -> 0.41 * y[j] * Math.pow(guess / (0.41 * height), y[j] / height));
        int iterations = 0;
        while (newtonStep() > 1e-9) {
            if (++iterations > 100) {
                throw new AssertionError("the resolved layer does not converge");
            }
        }
        for (int j = 1; j <= CELLS; j++) {
            u[j] = u[j - 1] + (y[j] - y[j - 1]) * (shear(j - 1) + shear(j)) / 2;
        }
    }

    static ResolvedLayer underConstantStress(double height, DoubleUnaryOperator eddy) {
        return new ResolvedLayer(height, at -> 1, 0.41 * height, eddy);
    }

    /** Half of a channel, whose pressure gradient is −1 over its height. */
    static ResolvedLayer channel(double height, DoubleUnaryOperator eddy) {
        return new ResolvedLayer(height, at -> 1 - at / height, Double.NaN, eddy);
    }

    /** Less the speed on the wall. */
    double speed(double height) {
        return at(u, height);
    }

    double chi(double height) {
        return at(chi, height);
    }

    /** The integral of the speed from the wall, as a function of height. */
    DoubleUnaryOperator flowRate() {
        double[] sums = new double[CELLS + 1];
        for (int j = 1; j <= CELLS; j++) {
            sums[j] = sums[j - 1] + (y[j] - y[j - 1]) * (u[j - 1] + u[j]) / 2;
        }
        return height -> at(sums, height);
    }

    /** Production less destruction, as NASA's Turbulence Modeling Resource writes them. */
    static double source(double chi, double eddy, double omega, double d) {
        double kappa2 = 0.41 * 0.41;
        double sBar = chi * (1 - chi / (1 + eddy)) / (kappa2 * d * d);
        double s = sBar >= -0.7 * omega
                ? omega + sBar
                : omega + omega * (0.49 * omega + 0.9 * sBar) / (-0.5 * omega - sBar);
        double r = s > 0 ? Math.min(chi / (s * kappa2 * d * d), 10) : 10;
        double g = r + 0.3 * (Math.pow(r, 6) - r);
        double fw = g * Math.cbrt(Math.sqrt(65 / (Math.pow(g, 6) + 64)));
        double ft2 = 1.2 * Math.exp(-0.5 * chi * chi);
        double cw1 = 0.1355 / kappa2 + 1.622 * 1.5;
        return 0.1355 * (1 - ft2) * s * chi - (cw1 * fw - 0.1355 / kappa2 * ft2) * chi * chi / (d * d);
    }

    private double shear(int j) {
        return stress[j] / (1 + eddy.applyAsDouble(chi[j]));
    }

    private double residual(int j) {
        if (j == CELLS) {
            return chi[j] - (Double.isNaN(topChi) ? chi[j - 1] : topChi);
        }
        double below = (chi[j] - chi[j - 1]) / (y[j] - y[j - 1]);
        double above = (chi[j + 1] - chi[j]) / (y[j + 1] - y[j]);
        double curvature = 2 * (above - below) / (y[j + 1] - y[j - 1]);
        double slope = (above + below) / 2;
        return 1.5 * ((1 + chi[j]) * curvature + 1.622 * slope * slope)
                + source(chi[j], eddy.applyAsDouble(chi[j]), Math.abs(shear(j)), y[j]);
    }

    private double derivative(int j, int k) {
        double saved = chi[k];
        double step = 1e-6 * saved;
        chi[k] = saved + step;
        double higher = residual(j);
        chi[k] = saved - step;
        double lower = residual(j);
        chi[k] = saved;
        return (higher - lower) / (2 * step);
    }

    /** By Thomas's algorithm. Returns the largest relative change. */
    private double newtonStep() {
        double[] upper = new double[CELLS + 1];
        double[] step = new double[CELLS + 2];
        for (int j = 1; j <= CELLS; j++) {
            double lower = j > 1 ? derivative(j, j - 1) : 0;
            double pivot = derivative(j, j) - lower * upper[j - 1];
            upper[j] = j < CELLS ? derivative(j, j + 1) / pivot : 0;
            step[j] = (residual(j) - lower * step[j - 1]) / pivot;
        }
        double largest = 0;
        for (int j = CELLS; j > 0; j--) {
            step[j] -= upper[j] * step[j + 1];
            largest = Math.max(largest, Math.abs(step[j]) / chi[j]);
        }
        for (int j = 1; j <= CELLS; j++) {
            chi[j] -= Math.min(1, 0.2 / largest) * step[j];
        }
        return largest;
    }

    private double at(double[] values, double height) {
        int found = Arrays.binarySearch(y, height);
        int j = Math.min(CELLS - 1, found >= 0 ? found : -found - 2);
        return values[j] + (values[j + 1] - values[j]) * (height - y[j]) / (y[j + 1] - y[j]);
    }
}
