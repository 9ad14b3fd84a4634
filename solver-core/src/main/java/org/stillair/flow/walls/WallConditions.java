package org.stillair.flow.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.NudgedPoints;
import org.stillair.flow.field.Unknowns;
import org.stillair.graph.Graph;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.turbulence.Variable;
import org.stillair.setup.BoundaryKind;

/**
 * The values that a viscous wall gives to turbulence and, if it is isothermal, to density. Unlike {@link Constraints}
 * they may depend on the fluid at the wall.
 */
final class WallConditions {
    /** A value, from the point at {@code at}. */
    private interface Target {
        double of(double[] points, int at);
    }

    /** Holds an unknown at a target, in place of an equation; {@code weight} makes the residual as large as a flux. */
    private record Condition(int volume, int unknown, int equation, double weight, Target target) {}

    private final Medium medium;
    private final Unknowns unknowns;
    private final int size;
    private final List<Condition> conditions = new ArrayList<>();
    private final double[] point = new double[Point.WIDTH];

    WallConditions(Domain domain, Fluid fluid, Constraints constraints, double[] areas) {
        medium = fluid.medium();
        unknowns = fluid.unknowns();
        size = fluid.unknowns().count();
        double[] temperatures = temperatures(domain);
        for (int volume = 0; volume < domain.volumes().count(); volume++) {
            if (constraints.onWall(volume)) {
                if (temperatures[volume] > 0) {
                    holdTemperature(fluid.gas(), volume, temperatures[volume], areas[volume]);
                }
                holdTurbulence(volume, fluid, firstHeight(domain, constraints, volume), areas[volume]);
            }
        }
    }

    void imposeOnState(double[] state) {
        for (Condition condition : conditions) {
            int at = condition.volume * size;
            for (int k = 0; k < unknowns.velocity(); k++) {
                point[unknowns.values()[k]] = state[at + k];
            }
            medium.complete(point, 0);
            state[at + condition.unknown] = condition.target.of(point, 0);
        }
    }

    void imposeOnResidual(double[] state, double[] points, double[] residual) {
        for (Condition condition : conditions) {
            int at = condition.volume * size;
            double target = condition.target.of(points, condition.volume * Point.WIDTH);
            residual[at + condition.equation] = condition.weight * (state[at + condition.unknown] - target);
        }
    }

    void clear(double[] residual) {
        conditions.forEach(condition -> residual[condition.volume * size + condition.equation] = 0);
    }

    /** Empties the rows of the equations that are replaced. */
    void clearRows(BlockMatrix matrix) {
        for (Condition condition : conditions) {
            int end = matrix.rowOffset(condition.volume + 1);
            for (int at = matrix.rowOffset(condition.volume) + condition.equation; at < end; at += size) {
                matrix.values()[at] = 0;
            }
        }
    }

    /** Replaces those rows by the conditions' own derivatives. */
    void imposeOnJacobian(double[] points, BlockMatrix matrix) {
        clearRows(matrix);
        for (Condition condition : conditions) {
            int at = condition.volume * Point.WIDTH;
            int row = matrix.rowOffset(condition.volume) + condition.equation;
            double target = condition.target.of(points, at);
            for (int unknown = 0; unknown < size; unknown++) {
                double drift = unknown < unknowns.velocity()
                        ? (nudgedTarget(condition, points, unknown) - target) / NudgedPoints.STEP
                        : 0;
                double own = unknown == condition.unknown ? 1 : 0;
                matrix.values()[row + unknown * size] = (float) (condition.weight * (own - drift));
            }
        }
    }

    /** Only density and pressure bear on a target. */
    private double nudgedTarget(Condition condition, double[] points, int unknown) {
        System.arraycopy(points, condition.volume * Point.WIDTH, point, 0, Point.WIDTH);
        point[unknowns.values()[unknown]] += NudgedPoints.STEP;
        medium.complete(point, 0);
        return condition.target.of(point, 0);
    }

    /** Too much density is too little heat, hence the weight's sign. */
    private void holdTemperature(Gas gas, int volume, double temperature, double area) {
        Target density = (points, at) -> (1 + points[at + Point.PRESSURE] / gas.ambientPressure()) / temperature;
        conditions.add(new Condition(volume, Point.DENSITY, Point.ENERGY, -area * gas.specificHeat(), density));
    }

    private void holdTurbulence(int volume, Fluid fluid, double firstHeight, double area) {
        int unknown = fluid.unknowns().meanFlow();
        for (Variable variable : fluid.turbulence().variables()) {
            Target value = (points, at) ->
                    variable.onWall(points[at + Point.VISCOSITY] / points[at + Point.DENSITY], firstHeight);
            conditions.add(new Condition(volume, unknown, unknown, area, value));
            unknown++;
        }
    }

    /** Zero where no wall sets one. Where two isothermal walls meet, the later in the mesh's order holds. */
    private static double[] temperatures(Domain domain) {
        double[] temperatures = new double[domain.volumes().count()];
        for (int wall : domain.walls()) {
            int[] volumes = domain.volumes().patches().get(wall).volumes();
            ((BoundaryKind.Wall) domain.kinds().get(wall))
                    .temperature()
                    .ifPresent(given -> Arrays.stream(volumes).forEach(volume -> temperatures[volume] = given));
        }
        return temperatures;
    }

    /** The height of the lowest neighbour. In a corner, where all are on walls, their distance stands in for it. */
    private static double firstHeight(Domain domain, Constraints constraints, int volume) {
        Graph graph = domain.graph();
        double height = Double.POSITIVE_INFINITY;
        double distance = Double.POSITIVE_INFINITY;
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            int neighbour = graph.neighbours()[k];
            distance = Math.min(
                    distance, Vectors.length(Vectors.between(domain.volumes().centers(), volume, neighbour)));
            if (!constraints.onWall(neighbour)) {
                height = Math.min(height, domain.part().wallDistance()[neighbour]);
            }
        }
        return Double.isFinite(height) ? height : distance;
    }
}
