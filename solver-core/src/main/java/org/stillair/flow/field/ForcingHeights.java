package org.stillair.flow.field;

import java.util.stream.IntStream;
import org.stillair.setup.WallTreatment;
import org.stillair.volumes.Centroids;

/** How high over cut cells a wall model reads the flow, and what that means for the cells below. */
public final class ForcingHeights {
    /** The height of a forcing point over cut cells, in {@link Centroids#wallWidths}: from one to two of their own widths. */
    private static final double WIDTHS = 2;

    /** The slip model has no such point. It reads the wall's own speed, so the cells over the cut ones must be straight too. */
    private static final double SLIP_WIDTHS = 3;

    private ForcingHeights() {}

    /** The height of the forcing points near a cut cell. */
    public static double over(Domain domain, WallTreatment wall, int volume) {
        return (wall.model() == WallTreatment.Model.SLIP ? SLIP_WIDTHS : WIDTHS)
                * domain.volumes().centroids().orElseThrow().wallWidths()[volume];
    }

    public static boolean straightens(Domain domain, WallTreatment wall) {
        return domain.volumes().cellCentred() && wall.modelled() && wall.layer() == WallTreatment.Layer.STRAIGHT;
    }

    /** For each volume below the forcing points, how many times higher they are; empty if no layer is straightened. */
    static double[] stretches(Domain domain, WallTreatment wall) {
        return IntStream.range(0, straightens(domain, wall) ? domain.volumes().count() : 0)
                .mapToDouble(volume ->
                        Math.max(1, over(domain, wall, volume) / domain.part().wallDistance()[volume]))
                .toArray();
    }
}
