package org.stillair.reconstruction;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import java.util.Arrays;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** The U-MUSCL reconstruction (Burg 2005): extrapolates the mean flow from both ends of each edge to its middle. */
public final class Muscl {
    /** The weight of the edge's own jump. The dissipation of smooth flow is in proportion to what it leaves of one. */
    private static final double KAPPA = 0.8;

    private final Gradients gradients;
    private final Gradients across;
    private final Limiter limiter;
    private final Extrapolation extrapolation;

    /** What each value measures from; see {@link Extrapolation#move}. */
    private final double[] zeros = new double[MEAN_FLOW];

    private final Slopes left = new Slopes();
    private final Slopes right = new Slopes();

    /**
     * Reconstructs at faces between the first {@code volumes} volumes.
     *
     * @param across the gradients for edges that cross thin {@link Layers}
     */
    public Muscl(Gradients gradients, Gradients across, int volumes, Scheme.Limiter kind, Gas gas, Kernels kernels) {
        this.gradients = gradients;
        this.across = across;
        zeros[PRESSURE] = -gas.ambientPressure();
        Arrays.fill(zeros, Point.VELOCITY, MEAN_FLOW, Double.NEGATIVE_INFINITY);
        extrapolation = kernels.choose(() -> new VectorExtrapolation(), () -> new PlainExtrapolation());
        limiter = switch (kind) {
            case NONE -> new Unlimited();
            case AUTO, VAN_ALBADA -> kernels.choose(() -> new VectorVanAlbada(gas), () -> new VanAlbada(gas));
            case VENKATAKRISHNAN -> new Venkatakrishnan(gas, volumes);
        };
    }

    /** The unlimited change from an edge's left end to its middle. */
    static double toMidpoint(double change, double jump) {
        return 0.5 * (1 - KAPPA) * change + 0.5 * KAPPA * jump;
    }

    /** To be called when the points and their gradients have changed. */
    public void prepare(double[] points) {
        limiter.prepare(points, gradients);
    }

    /** Replaces the batch's states, which are those of the volumes, by those at the faces. */
    public void extrapolate(FaceGroup faces, FaceBatch batch) {
        int count = faces.shapes().count();
        project(faces.left(), faces.leftCrosses(), faces.shapes().edge(), left.change());
        project(faces.right(), faces.rightCrosses(), faces.shapes().edge(), right.change());
        limiter.limit(faces, batch, left, right);
        for (int value = 0; value < MEAN_FLOW; value++) {
            extrapolation.move(count, value, zeros[value], batch, left, right);
        }
    }

    private void project(int[] volumes, boolean[] crosses, double[][] edge, double[][] change) {

        for (int f = 0; f < volumes.length; f++) {
            int at = Gradients.index(volumes[f], 0);
            double[] g = crosses[f] ? across.values() : gradients.values();
            double x = edge[0][f];
            double y = edge[1][f];
            double z = edge[2][f];
            change[DENSITY][f] = along(g, at + DENSITY, x, y, z);
            change[PRESSURE][f] = along(g, at + PRESSURE, x, y, z);
            change[VELOCITY][f] = along(g, at + VELOCITY, x, y, z);
            change[VELOCITY + 1][f] = along(g, at + VELOCITY + 1, x, y, z);
            change[VELOCITY + 2][f] = along(g, at + VELOCITY + 2, x, y, z);
        }
    }

    private static double along(double[] gradients, int at, double x, double y, double z) {
        return gradients[at] * x + gradients[at + Gradients.ROW] * y + gradients[at + 2 * Gradients.ROW] * z;
    }
}
