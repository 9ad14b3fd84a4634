package org.stillair.reconstruction;

import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.flux.FluxKind;

/**
 * The scheme of Jameson, Schmidt and Turkel (1981), as a reconstruction. It leaves two states that lie evenly about the
 * mean of the volumes' and are 2(ε₂Δw − ε₄Δ³w) apart, so that an upwind flux between them is the central flux with
 * that blend of differences as its dissipation.
 *
 * <p>The differences beyond the edge come from the gradients. On a regular grid they are the usual ones; on a stretched
 * or irregular one they still vanish for a linear field, which those of an undivided Laplacian do not.
 */
final class PressureSwitch implements Limiter {
    /** k₂: ε₂ over the second difference of pressure, relative to the pressure. */
    private static final double SECOND_DIFFERENCE = 2;

    /** Below this, the switch falls off as the square of that difference, so that it has no corner at zero. */
    private static final double SMOOTH = 0.01;

    /** The share of ε₄ that scalar dissipation keeps across a boundary layer. */
    private static final double ACROSS_LAYERS = 0.2;

    private final double ambient;
    private final boolean sparesLayers;

    PressureSwitch(FluxKind flux, Gas gas) {
        sparesLayers = flux.diffusive() && gas.viscous();
        ambient = gas.ambientPressure();
    }

    /** Δ³w is four times the mean of the gradients' changes less the jump. */
    @Override
    public double kappa() {
        return 1 - 8 * FluxKind.FOURTH_DIFFERENCE;
    }

    @Override
    public void blend(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        left.averageWith(right);
        for (int f = 0; sparesLayers && f < faces.shapes().count(); f++) {
            if (faces.leftCrosses()[f] || faces.rightCrosses()[f]) {
                spare(batch, left, f);
                spare(batch, right, f);
            }
        }
    }

    @Override
    public void limit(FaceGroup faces, FaceBatch batch, Slopes left, Slopes right) {
        for (int f = 0; f < faces.shapes().count(); f++) {
            double jump = batch.right[PRESSURE][f] - batch.left[PRESSURE][f];
            double perSum = 1 / (batch.left[PRESSURE][f] + batch.right[PRESSURE][f] + 2 * ambient);
            double bendL = (jump - left.change()[PRESSURE][f]) * perSum;
            double bendR = (jump - right.change()[PRESSURE][f]) * perSum;
            double squares = bendL * bendL + bendR * bendR;
            double second = SECOND_DIFFERENCE * squares / Math.sqrt(squares + SMOOTH * SMOOTH);
            double kept = Limiter.mildness(jump * perSum) / (1 + 2 * second);
            left.limiter()[f] = kept;
            right.limiter()[f] = kept;
        }
    }

    /**
     * Shrinks the third difference. Scalar dissipation damps shear at the speed of sound, and at full strength would
     * take a fifth off the friction. {@link Layers} are so thin that what is left still outweighs that along them.
     */
    private static void spare(FaceBatch batch, Slopes side, int f) {
        for (int value = 0; value < MEAN_FLOW; value++) {
            double jump = batch.right[value][f] - batch.left[value][f];
            side.change()[value][f] = jump + ACROSS_LAYERS * (side.change()[value][f] - jump);
        }
    }
}
