package org.stillair.cases.structured;

import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.setup.BoundaryKind;

/**
 * The bump in a channel of NASA's Turbulence Modeling Resource: a wall from x = 0 to 1.5 that rises to 0.05, in a
 * channel 5 high that runs 25 further each way. Level 1 has 177 by 81 nodes.
 */
public record Bump(double level) implements MeshRecipe {
    public static final double LENGTH = 1.5;
    public static final double RUN_UP = 25;
    public static final double HEIGHT = 5;

    public Bump {
        Levels.PLANAR.require(level);
    }

    @Override
    public Bump atLevel(double other) {
        return new Bump(other);
    }

    @Override
    public GeneratedMesh generate(Conditions conditions) {
        double[] beyond = Spacing.growing(RUN_UP, 0.06, Double.POSITIVE_INFINITY, Levels.cells(48, level));
        double[] along = Spacing.evenIn(Bump::clustering, LENGTH, Levels.cells(80, level));
        return new Channel("bump", Bump::floor, LENGTH, HEIGHT, new BoundaryKind.Symmetry())
                .mesh(Channel.join(beyond, along, beyond), Levels.cells(80, level), conditions);
    }

    /** The height of the floor. */
    public static double floor(double x) {
        return x > 0.3 && x < 1.2 ? 0.05 * Math.pow(Math.sin(Math.PI * (x - 0.3) / 0.9), 4) : 0;
    }

    /** Even over the bump, and finer at the wall's two ends. */
    private static double clustering(double x) {
        return x + 0.1 * (Spacing.towards(0, 0.04, x) + Spacing.towards(LENGTH, 0.04, x));
    }
}
