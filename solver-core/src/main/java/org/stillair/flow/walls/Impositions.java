package org.stillair.flow.walls;

import org.stillair.flow.field.CrossSections;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;
import org.stillair.linear.BlockMatrix;

/** All that boundaries impose on the unknowns in the place of an equation: {@link Constraints} and {@link WallConditions}. */
public final class Impositions {
    private final Constraints constraints;
    private final WallConditions wallConditions;

    public Impositions(Domain domain, Fluid fluid) {
        double[] areas = CrossSections.ofCubes(domain.volumes());
        constraints = new Constraints(domain, fluid, areas);
        wallConditions = new WallConditions(domain, fluid, constraints, areas);
    }

    /** Whether a volume is held by a viscous wall. */
    public boolean onWall(int volume) {
        return constraints.onWall(volume);
    }

    public void imposeOnState(double[] state) {
        wallConditions.imposeOnState(state);
        constraints.imposeOnState(state);
    }

    public void imposeOnResidual(double[] state, double[] points, double[] residual) {
        constraints.imposeOnResidual(state, residual);
        wallConditions.imposeOnResidual(state, points, residual);
    }

    /** Replaces the rows of the redundant equations by the derivatives of their conditions. */
    public void imposeOnJacobian(double[] points, BlockMatrix matrix) {
        constraints.imposeOnMatrix(matrix, 1);
        wallConditions.imposeOnJacobian(points, matrix);
    }

    /** Zeroes the entries of those equations. */
    public void clear(double[] residual) {
        constraints.imposeOnState(residual);
        wallConditions.clear(residual);
    }

    /** Empties their rows. */
    public void clear(BlockMatrix matrix) {
        constraints.imposeOnMatrix(matrix, 0);
        wallConditions.clearRows(matrix);
    }
}
