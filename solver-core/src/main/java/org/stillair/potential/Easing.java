package org.stillair.potential;

/**
 * A version of the equation that is easier to solve. A Newton step moves a shock by no more than its own width, so a
 * shock that starts wide finds its place in a few steps on any mesh.
 *
 * @param compressible whether the density varies at all
 * @param width the length, over the body's, that the upwind bias reaches beyond an edge's own
 * @param cutOff the Mach number at which that bias sets in
 */
record Easing(boolean compressible, double width, double cutOff) {
    /** The equation itself. */
    static final Easing NONE = new Easing(true, 0, 0.95);

    static final Easing INCOMPRESSIBLE = new Easing(false, 0, 1);

    static Easing smeared(double width, double cutOff) {
        return new Easing(true, width, cutOff);
    }
}
