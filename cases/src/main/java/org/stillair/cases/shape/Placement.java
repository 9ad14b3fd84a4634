package org.stillair.cases.shape;

import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/**
 * Where an element goes: it is scaled and deflected about its pivot, which then moves to a position.
 *
 * @param deflection in degrees, positive with the trailing edge down
 * @param pivot in the section's own coordinates
 */
public record Placement(double scale, double deflection, Vector3 pivot, Vector3 position) {
    public static final Placement AS_GIVEN = new Placement(1, 0, Vector3.ZERO, Vector3.ZERO);

    public Placement {
        if (!(scale > 0) || !Double.isFinite(scale + deflection + pivot.length() + position.length())) {
            throw new InputException("an element needs a scale above zero, and a finite deflection and position");
        }
    }

    public Vector3 apply(Vector3 point) {
        return position.plus(Plane.turned(point.minus(pivot).times(scale), -Math.toRadians(deflection)));
    }
}
