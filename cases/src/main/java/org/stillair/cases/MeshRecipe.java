package org.stillair.cases;

/** How to generate a mesh. The same recipe and conditions always give the same mesh. */
public interface MeshRecipe {
    /** How fine the mesh is: each level halves the spacing of the one below, in every direction. */
    double level();

    /** The same geometry at another level. */
    MeshRecipe atLevel(double other);

    /**
     * Generates the mesh.
     *
     * @throws org.stillair.input.InputException if the geometry cannot be read or meshed
     */
    GeneratedMesh generate(Conditions conditions);
}
