package org.stillair.physics.wall;

/**
 * The flow at a point above a wall, in the wall's frame: ξ runs along the wall, either way, and η away from it. Reused
 * from face to face.
 */
public final class ForcingPoint {
    /** The distance from the wall. */
    public double height;

    public double density;

    /** The laminar dynamic viscosity. */
    public double viscosity;

    /** The velocity u along ξ, of either sign. */
    public double speed;

    /** The turbulence model's ν̃. */
    public double nuTilde;

    /** ∂p/∂ξ. */
    public double pressureGradient;

    /** The acceleration u ∂u/∂ξ + v ∂u/∂η. */
    public double acceleration;
}
