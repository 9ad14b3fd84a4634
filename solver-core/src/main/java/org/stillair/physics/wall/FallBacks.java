package org.stillair.physics.wall;

import java.util.Collection;
import org.stillair.physics.wall.WallFunction.Fidelity;

/**
 * How many faces of an {@link OdeWall} have had to do with less than the whole model.
 *
 * @param sourceless those without the pressure gradient and convection
 * @param analytic those with the law of the wall
 */
public record FallBacks(long sourceless, long analytic) {
    public static final FallBacks NONE = new FallBacks(0, 0);

    /** As of each face's last fit. */
    public static FallBacks among(Collection<OdeWall> faces) {
        return new FallBacks(count(faces, Fidelity.SOURCELESS), count(faces, Fidelity.ANALYTIC));
    }

    public FallBacks plus(FallBacks other) {
        return new FallBacks(sourceless + other.sourceless, analytic + other.analytic);
    }

    private static long count(Collection<OdeWall> faces, Fidelity fidelity) {
        return faces.stream().filter(face -> face.fidelity() == fidelity).count();
    }
}
