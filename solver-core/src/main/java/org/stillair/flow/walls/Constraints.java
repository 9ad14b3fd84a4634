package org.stillair.flow.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;
import org.stillair.linear.BlockMatrix;

/**
 * The conditions that boundaries impose on the unknowns directly: no velocity on a resolved viscous wall, and
 * no velocity across a symmetry plane. Each takes the place of the equation that it makes redundant.
 */
final class Constraints {
    /** Holds a volume's unknowns at zero along a unit vector. A volume's vectors are orthogonal. */
    private record Constraint(int volume, double[] direction) {}

    private final int size;
    private final List<Constraint> constraints = new ArrayList<>();
    private final boolean[] onWall;

    /** For each volume, an area that makes a constraint's residual as large as a flux. */
    private final double[] areas;

    Constraints(Domain domain, Fluid fluid, double[] areas) {
        this.areas = areas;
        size = fluid.unknowns().count();
        onWall = new boolean[domain.volumes().count()];
        if (fluid.medium().viscous() && !domain.volumes().cellCentred()) {
            for (int wall : domain.walls()) {
                Arrays.stream(domain.volumes().patches().get(wall).volumes()).forEach(volume -> onWall[volume] = true);
            }
        }
        double[][] axes = new double[size][size];
        for (int k = 0; k < size; k++) {
            axes[k][k] = 1;
        }
        for (int volume = 0; volume < onWall.length; volume++) {
            if (onWall[volume] && !fluid.wall().modelled()) {
                for (int k = fluid.unknowns().velocity(); k < fluid.unknowns().meanFlow(); k++) {
                    constraints.add(new Constraint(volume, axes[k]));
                }
            } else {
                for (double[] normal : domain.mirrors().normals(volume)) {
                    double[] direction = new double[size];
                    System.arraycopy(
                            normal,
                            0,
                            direction,
                            fluid.unknowns().velocity(),
                            fluid.unknowns().dimension());
                    constraints.add(new Constraint(volume, direction));
                }
            }
        }
    }

    /** Whether a volume is held by a viscous wall. */
    boolean onWall(int volume) {
        return onWall[volume];
    }

    void imposeOnState(double[] state) {
        for (Constraint constraint : constraints) {
            setComponent(constraint, state, 0);
        }
    }

    void imposeOnResidual(double[] state, double[] residual) {
        for (Constraint constraint : constraints) {
            setComponent(constraint, residual, areas[constraint.volume] * component(constraint, state));
        }
    }

    /** Replaces the redundant rows by the constraints' own derivatives, times {@code weight}. */
    void imposeOnMatrix(BlockMatrix matrix, double weight) {
        float[] values = matrix.values();
        for (Constraint constraint : constraints) {
            double[] direction = constraint.direction;
            int first = matrix.rowOffset(constraint.volume);
            for (int at = first; at < matrix.rowOffset(constraint.volume + 1); at += size) {
                int column = (at - first) / size;
                double excess = column < size ? -weight * areas[constraint.volume] * direction[column] : 0;
                double removed = 0;
                for (int k = 0; k < size; k++) {
                    removed += direction[k] * values[at + k];
                }
                for (int k = 0; k < size; k++) {
                    values[at + k] = (float) (values[at + k] - removed * direction[k] - excess * direction[k]);
                }
            }
        }
    }

    private double component(Constraint constraint, double[] vector) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += constraint.direction[k] * vector[constraint.volume * size + k];
        }
        return sum;
    }

    private void setComponent(Constraint constraint, double[] vector, double value) {
        double old = component(constraint, vector);
        for (int k = 0; k < size; k++) {
            int at = constraint.volume * size + k;
            vector[at] = vector[at] - old * constraint.direction[k] + value * constraint.direction[k];
        }
    }
}
