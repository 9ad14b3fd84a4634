package org.stillair.physics.wall;

import java.util.Arrays;

/** Lagrange polynomials through Chebyshev's points from 0 to 1, and their values at Gauss's points. Immutable. */
final class Basis {
    final int order;
    final double[] nodes;
    final double[] points;
    final double[] weights;

    /** By point, then by polynomial. */
    final double[][] values;

    final double[][] slopes;

    Basis(int order) {
        this.order = order;
        nodes = new double[order + 1];
        Arrays.setAll(nodes, i -> (1 - Math.cos(Math.PI * i / order)) / 2);
        int count = order + 2;
        points = new double[count];
        weights = new double[count];
        values = new double[count][order + 1];
        slopes = new double[count][order + 1];
        for (int q = 0; q < count; q++) {
            findGaussPoint(q, count);
            for (int i = 0; i <= order; i++) {
                values[q][i] = value(i, points[q]);
                slopes[q][i] = slope(i, points[q]);
            }
        }
    }

    double value(int i, double at) {
        return product(i, i, at);
    }

    double slope(int i, double at) {
        double sum = 0;
        for (int j = 0; j <= order; j++) {
            sum += j == i ? 0 : product(i, j, at) / (nodes[i] - nodes[j]);
        }
        return sum;
    }

    private double product(int i, int omitted, double at) {
        double product = 1;
        for (int j = 0; j <= order; j++) {
            product *= j == i || j == omitted ? 1 : (at - nodes[j]) / (nodes[i] - nodes[j]);
        }
        return product;
    }

    /** A root of Legendre's polynomial, by Newton's method. */
    private void findGaussPoint(int q, int count) {
        double x = -Math.cos(Math.PI * (q + 0.75) / (count + 0.5));
        for (int iteration = 0; iteration < 8; iteration++) {
            double previous = 1;
            double legendre = x;
            for (int n = 2; n <= count; n++) {
                double next = ((2 * n - 1) * x * legendre - (n - 1) * previous) / n;
                previous = legendre;
                legendre = next;
            }
            double slope = count * (previous - x * legendre) / (1 - x * x);
            weights[q] = 1 / ((1 - x * x) * slope * slope);
            x -= legendre / slope;
        }
        points[q] = (1 + x) / 2;
    }
}
