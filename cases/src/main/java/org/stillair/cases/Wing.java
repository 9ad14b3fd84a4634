package org.stillair.cases;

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
