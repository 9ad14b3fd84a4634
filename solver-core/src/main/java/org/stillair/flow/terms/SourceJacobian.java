package org.stillair.flow.terms;

import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.NudgedPoints;
import org.stillair.graph.Graph;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.turbulence.Surroundings;

/**
 * The derivatives of the turbulence sources: with respect to a volume's own unknowns, and through its surroundings
 * with respect to its neighbours'.
 */
final class SourceJacobian {
    private static final double RELATIVE_STEP = 1e-6;

    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final NudgedPoints nudged;
    private final int size;
    private final int firstRow;
    private final double[] base;
    private final double[] changed;

    /** The derivative of one of the surroundings with respect to one unknown's gradient. */
    private final double[] lever = new double[3];

    SourceJacobian(Domain domain, Fluid fluid, FlowField field, NudgedPoints nudged) {
        this.domain = domain;
        this.fluid = fluid;
        this.field = field;
        this.nudged = nudged;
        size = fluid.unknowns().count();
        firstRow = fluid.unknowns().meanFlow();
        base = new double[fluid.unknowns().turbulence()];
        changed = new double[base.length];
    }

    /** Adds the derivatives in the row of a volume off the wall; if {@code stable}, less any self-amplification. */
    void addRow(int volume, boolean stable, BlockMatrix matrix) {
        double extent = domain.volumes().sizes()[volume];
        Surroundings surroundings = field.surroundings(volume);
        fluid.turbulence().source(field.points(), volume * Point.WIDTH, surroundings, base);
        for (int unknown = 0; unknown < size; unknown++) {
            if (nudged.spreads(unknown)) {
                fluid.turbulence().source(nudged.of(unknown, volume), 0, surroundings, changed);
                if (stable && unknown >= firstRow) {
                    changed[unknown - firstRow] = Math.min(changed[unknown - firstRow], base[unknown - firstRow]);
                }
                add(-extent / NudgedPoints.STEP, matrix, matrix.rowOffset(volume), unknown);
            }
        }
        // A matrix of diagonal blocks has no place for what acts through the gradients.
        if (matrix.rowOffset(volume + 1) - matrix.rowOffset(volume) == size * size) {
            return;
        }
        if (!fluid.unknowns().twoEquationModel()) {
            addThroughVorticity(volume, surroundings, matrix);
        } else if (!stable) {
            // Production is quadratic in the shear: along its tangent, removing noise would turn it negative.
            addThroughVorticity(volume, surroundings, matrix);
            addThroughStrain(volume, surroundings, matrix);
            addThroughCrossGradient(volume, surroundings, matrix);
        }
    }

    private void addThroughVorticity(int volume, Surroundings surroundings, BlockMatrix matrix) {
        double vorticity = surroundings.vorticity;
        if (vorticity > 0) {
            surroundings.vorticity *= 1 + RELATIVE_STEP;
            probe(volume, surroundings);
            surroundings.vorticity = vorticity;
            for (int d = 0; d < fluid.unknowns().dimension(); d++) {
                int next = (d + 1) % 3;
                int last = (d + 2) % 3;
                lever[d] = 0;
                lever[next] = -field.vorticity(volume, last) / vorticity;
                lever[last] = field.vorticity(volume, next) / vorticity;
                addThroughGradient(volume, fluid.unknowns().velocity() + d, RELATIVE_STEP * vorticity, matrix);
            }
        }
    }

    private void addThroughStrain(int volume, Surroundings surroundings, BlockMatrix matrix) {
        double strain = surroundings.strain;
        if (strain > 0) {
            surroundings.strain *= 1 + RELATIVE_STEP;
            probe(volume, surroundings);
            surroundings.strain = strain;
            for (int d = 0; d < fluid.unknowns().dimension(); d++) {
                for (int j = 0; j < 3; j++) {
                    lever[j] = 2 * field.strain(volume, d, j) / strain;
                }
                addThroughGradient(volume, fluid.unknowns().velocity() + d, RELATIVE_STEP * strain, matrix);
            }
        }
    }

    /** Sources are linear in the cross gradient, so any step will do that is not lost beside their other terms. */
    private void addThroughCrossGradient(int volume, Surroundings surroundings, BlockMatrix matrix) {
        double step =
                1 / (surroundings.wallDistance * surroundings.wallDistance) + Math.abs(surroundings.crossGradient);
        if (step > 0) {
            surroundings.crossGradient += step;
            probe(volume, surroundings);
            for (int variable = 0; variable < 2; variable++) {
                for (int j = 0; j < 3; j++) {
                    lever[j] = field.shear().get(volume, Point.TURBULENCE + 1 - variable, j);
                }
                addThroughGradient(volume, firstRow + variable, step, matrix);
            }
        }
    }

    private void probe(int volume, Surroundings altered) {
        fluid.turbulence().source(field.points(), volume * Point.WIDTH, altered, changed);
    }

    /** Spreads over the stencil the change that a {@code step} in one of the surroundings has made to the sources. */
    private void addThroughGradient(int volume, int unknown, double step, BlockMatrix matrix) {
        Graph graph = domain.graph();
        double[] weights = field.shear().stencils().weights();
        double factor = -domain.volumes().sizes()[volume] / step;
        int diagonal = matrix.rowOffset(volume);
        int block = diagonal;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            block += size * size;
            double share = factor * Vectors.dot(lever, weights, 3 * k);
            add(share, matrix, block, unknown);
            add(-share, matrix, diagonal, unknown);
        }
    }

    private void add(double factor, BlockMatrix matrix, int block, int column) {
        for (int k = 0; k < base.length; k++) {
            matrix.values()[block + column * size + firstRow + k] += (float) (factor * (changed[k] - base[k]));
        }
    }
}
