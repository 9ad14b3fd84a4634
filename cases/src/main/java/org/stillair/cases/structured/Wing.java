package org.stillair.cases.structured;

import org.stillair.cases.Conditions;
import org.stillair.cases.GeneratedMesh;
import org.stillair.cases.Levels;
import org.stillair.cases.MeshRecipe;
import org.stillair.cases.shape.Section;

/**
 * A half wing with z up, a sharp trailing edge and a rounded tip, and the boundaries "wing", "symmetry" and "farfield".
 */
public record Wing(Section section, Planform planform, double level) implements MeshRecipe {
    public Wing {
        Levels.SPATIAL.require(level);
    }

    @Override
    public Wing atLevel(double other) {
        return new Wing(section, planform, other);
    }

    @Override
    public GeneratedMesh generate(Conditions conditions) {
        return new WingMesher(new WingGrid(this, conditions), section.name()).mesh();
    }
}
