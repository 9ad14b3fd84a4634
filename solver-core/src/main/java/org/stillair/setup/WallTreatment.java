package org.stillair.setup;

/** What stands in for the part of a turbulent boundary layer that the mesh does not resolve. */
public record WallTreatment(Model model, Layer layer) {
    public static final WallTreatment RESOLVED = new WallTreatment(Model.NONE, Layer.STRAIGHT);

    /** The wall models of Kleb, Fidkowski and Martins (2024). */
    public enum Model {
        NONE,
        ANALYTIC,
        ODE,
        SLIP
    }

    /** The shape of the velocity profile in cut cells, below the forcing points. */
    public enum Layer {
        /** The eddy viscosity is held at its value there, which leaves a line that the cells can represent. */
        STRAIGHT,
        /** The model's own. */
        CURVED
    }

    public boolean modelled() {
        return model != Model.NONE;
    }
}
