package org.stillair.physics.wall;

/**
 * The profile between one wall face and its forcing point, at constant density and viscosity. All answers are for the
 * last point fitted. Heights may lie beyond the point, where the profile is continued.
 */
interface WallFunction {
    /** How much of the flow a profile takes into account, from the most to the least. */
    enum Fidelity {
        /** The pressure gradient, convection, and a ν̃ that need not be linear. */
        FULL,
        /** That ν̃ alone. */
        SOURCELESS,
        /** The law of the wall. */
        ANALYTIC
    }

    /** Finds the profile. Between revisions it is a smooth function of the point, unless its fidelity falls. */
    void fit(ForcingPoint point);

    /** The stress on the wall, along ξ. */
    double stress();

    double speed(double height);

    /** ∂u/∂η. */
    double shear(double height);

    double nuTilde(double height);

    Fidelity fidelity();

    /** To be called between nonlinear steps, and never within one, since it may change the function that they solve. */
    default void revise() {}
}
