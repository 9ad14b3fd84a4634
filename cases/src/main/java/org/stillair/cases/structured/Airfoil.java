package org.stillair.cases.structured;

import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.cases.shape.Section;

/** A C-grid of quadrilaterals round one section of chord 1, with the boundaries "airfoil" and "farfield". */
public record Airfoil(Section section, double level) implements MeshRecipe {
    /** In chords. Any nearer, and the far field's neglect of the circulation shows in the drag. */
    public static final double FAR_FIELD = 500;

    public Airfoil {
        Levels.PLANAR.require(level);
    }

    @Override
    public Airfoil atLevel(double other) {
        return new Airfoil(section, other);
    }

    @Override
    public GeneratedMesh generate(Conditions conditions) {
        return new AirfoilMesher(this, conditions).mesh();
    }
}
