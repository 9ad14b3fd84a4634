package org.stillair.physics.flux;

import static org.stillair.physics.Point.PRESSURE;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;

/**
 * The JST scheme between nearest neighbours (Pueyo and Zingg 1998): the fourth difference is dropped, and σ times its
 * coefficient is added to that of the second. That makes it a blend of the central flux with an upwind one, whose own
 * coefficient is ½.
 */
final class LumpedDissipation implements Flux {
    /** The difference of the two pressures over their sum at which a shock has taken half of the central flux's share. */
    private static final double SHOCK = 0.1;

    private final double ambient;
    private final double smoothShare;
    private final Flux upwind;
    private final Flux central;
    private final double[] upwindAreas = new double[FaceBatch.CAPACITY];
    private final double[] centralAreas = new double[FaceBatch.CAPACITY];

    /** Lumps into {@code coefficient}, σε₄, which is at most ½. */
    LumpedDissipation(Gas gas, double coefficient, Flux upwind, Flux central) {
        ambient = gas.ambientPressure();
        smoothShare = 1 - 2 * coefficient;
        this.upwind = upwind;
        this.central = central;
    }

    @Override
    public void add(FaceShapes shapes, FaceBatch batch) {
        for (int f = 0; f < shapes.count(); f++) {
            double pL = batch.left[PRESSURE][f];
            double pR = batch.right[PRESSURE][f];
            double strength = (pR - pL) / (SHOCK * (pL + pR + 2 * ambient));
            centralAreas[f] = shapes.area()[f] * smoothShare / (1 + strength * strength);
            upwindAreas[f] = shapes.area()[f] - centralAreas[f];
        }
        upwind.add(shapes.withAreas(upwindAreas), batch);
        central.add(shapes.withAreas(centralAreas), batch);
    }
}
