package org.stillair.cases;

import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;

/**
 * What a generator needs to know of the flow. The angle of attack is not among it, so one mesh serves a whole polar.
 *
 * @param viscous whether there is a boundary layer to resolve
 * @param unitReynolds the Reynolds number per mesh unit; unused in inviscid flow
 * @param mach sets the state at an inflow; it never moves a node
 * @param modelled whether a wall model stands in for the inner part of the layer
 */
public record Conditions(boolean viscous, double unitReynolds, double mach, boolean modelled) {
    private static final double INVISCID_WALL_SCALE = 0.015;

    /** The wall scale in wall units. With a wall model it puts the first nodes near the start of the logarithmic layer. */
    private static final double RESOLVED = 3;

    private static final double MODELLED = 600;

    public static Conditions of(Flow flow) {
        return new Conditions(
                flow.viscous(), flow.unitReynolds(), flow.mach(), flow.wall().modelled());
    }

    /** What an inlet is. A reservoir fixes only a subsonic inflow; a supersonic one takes the whole free stream. */
    public BoundaryKind inflow() {
        return mach < 1 ? BoundaryKind.Inflow.ofFreeStream(mach) : new BoundaryKind.FarField();
    }

    /**
     * The distance from a wall of the given length within which the spacing stops shrinking. In viscous flow it is
     * counted in wall units of a turbulent flat plate, with Prandtl's power law cf = 0.027 Re^(-1/7).
     */
    public double wallScale(double length) {
        double inviscid = INVISCID_WALL_SCALE * length;
        if (!viscous) {
            return inviscid;
        }
        double skinFriction = 0.027 * Math.pow(unitReynolds * length, -1.0 / 7);
        return Math.min(inviscid, (modelled ? MODELLED : RESOLVED) / (unitReynolds * Math.sqrt(skinFriction / 2)));
    }
}
