package org.stillair.cases.structured;

import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.setup.BoundaryKind;

/**
 * The zero-pressure-gradient flat plate of NASA's Turbulence Modeling Resource: a wall from x = 0 to 2, in a domain
 * that starts at x = -1/3 and is 1 high. Level 1 has 137 by 97 nodes.
 */
public record Plate(double level) implements MeshRecipe {
    public static final double LENGTH = 2;
    public static final double RUN_UP = 1.0 / 3;
    public static final double HEIGHT = 1;

    public Plate {
        Levels.PLANAR.require(level);
    }

    @Override
    public Plate atLevel(double other) {
        return new Plate(other);
    }

    @Override
    public GeneratedMesh generate(Conditions conditions) {
        // Both give a spacing of 0.004 at the leading edge at level 1.
        double[] ahead = Spacing.growing(RUN_UP, 0.04, Double.POSITIVE_INFINITY, Levels.cells(24, level));
        double[] along = Spacing.growing(LENGTH, 0.18, Double.POSITIVE_INFINITY, Levels.cells(112, level));
        return new Channel("plate", x -> 0, LENGTH, HEIGHT, new BoundaryKind.FarField())
                .mesh(Channel.join(ahead, along, new double[] {0}), Levels.cells(96, level), conditions);
    }
}
