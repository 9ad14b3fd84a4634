package org.stillair.setup;

import java.util.OptionalDouble;

/** What a boundary is. Pressures and temperatures are ratios to the free stream's static values. */
public sealed interface BoundaryKind {
    /** Whether fluid may cross it. */
    default boolean open() {
        return !(this instanceof Wall || this instanceof SlipWall || this instanceof Symmetry);
    }

    /**
     * A surface whose forces count: no-slip in viscous flow, slip in inviscid flow.
     *
     * @param temperature what it is held at, in viscous flow; with none it is adiabatic
     */
    record Wall(OptionalDouble temperature) implements BoundaryKind {
        public Wall() {
            this(OptionalDouble.empty());
        }
    }

    /** A frictionless surface of any shape, whose forces do not count. */
    record SlipWall() implements BoundaryKind {}

    /** One or more mirror planes. */
    record Symmetry() implements BoundaryKind {}

    /**
     * The free stream, imposed on the waves that enter.
     *
     * @param vortex whether the vortex that goes with the walls' lift is added to it; for subsonic 2D flow only
     */
    record FarField(boolean vortex) implements BoundaryKind {
        public FarField() {
            this(false);
        }
    }

    /** Flow that enters along the free stream's direction from a reservoir. */
    record Inflow(double totalPressure, double totalTemperature) implements BoundaryKind {
        /** The reservoir that the free stream itself would come from. */
        public static Inflow ofFreeStream(double mach) {
            double totalTemperature = 1 + 0.2 * mach * mach;
            return new Inflow(Math.pow(totalTemperature, 3.5), totalTemperature);
        }
    }

    /** Flow that leaves, against this static pressure wherever it is subsonic. */
    record Outflow(double pressure) implements BoundaryKind {}
}
