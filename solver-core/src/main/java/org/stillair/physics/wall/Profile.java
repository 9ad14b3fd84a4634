package org.stillair.physics.wall;

/**
 * Speed and χ as continuous piecewise polynomials, from the wall at 0 to the forcing point at 1. The unit of speed is ν
 * over the point's height.
 *
 * @param mesh the ends of the elements
 * @param values both variables at one node of the basis after another
 */
record Profile(Basis basis, double[] mesh, double[] values) {
    static final int SPEED = 0;
    static final int CHI = 1;
    static final int VARIABLES = 2;

    Profile(Basis basis, double[] mesh) {
        this(basis, mesh, new double[VARIABLES * (basis.order * (mesh.length - 1) + 1)]);
    }

    int elements() {
        return mesh.length - 1;
    }

    int nodes() {
        return values.length / VARIABLES;
    }

    double width(int element) {
        return mesh[element + 1] - mesh[element];
    }

    /** Where an element's values start. */
    int start(int element) {
        return VARIABLES * basis.order * element;
    }

    double height(int node) {
        int element = Math.min(node / basis.order, elements() - 1);
        return mesh[element] + width(element) * basis.nodes[node - element * basis.order];
    }

    double top(int variable) {
        return values[values.length - VARIABLES + variable];
    }

    double value(int variable, double height) {
        return sum(variable, height, false);
    }

    double slope(int variable, double height) {
        return sum(variable, height, true);
    }

    /** The interpolant of this profile in another space. */
    Profile in(Basis otherBasis, double[] otherMesh) {
        Profile other = new Profile(otherBasis, otherMesh);
        for (int k = 0; k < other.values.length; k++) {
            other.values[k] = value(k % VARIABLES, other.height(k / VARIABLES));
        }
        return other;
    }

    private double sum(int variable, double height, boolean slope) {
        int element = 0;
        while (element < elements() - 1 && height > mesh[element + 1]) {
            element++;
        }
        double at = (height - mesh[element]) / width(element);
        double sum = 0;
        for (int i = 0; i <= basis.order; i++) {
            double weight = slope ? basis.slope(i, at) / width(element) : basis.value(i, at);
            sum += weight * values[start(element) + VARIABLES * i + variable];
        }
        return sum;
    }
}
