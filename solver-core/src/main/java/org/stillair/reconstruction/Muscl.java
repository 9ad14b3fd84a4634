package org.stillair.reconstruction;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.VELOCITY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** The U-MUSCL reconstruction (Burg 2005): extrapolates the mean flow from both ends of each edge to its middle. */
public final class Muscl {
    private final Gradients gradients;
    private final Gradients across;
    private final Limiter limiter;
    private final Extrapolation extrapolation;

    /** Present where the flux preserves enthalpy and the flow has a uniform one to preserve. */
    private final @Nullable TotalEnthalpy enthalpy;

    /** The first value that varies. */
    private final int first;

    /** What each value measures from; see {@link Extrapolation#move}. */
    private final double[] zeros = new double[MEAN_FLOW];

    final Slopes left = new Slopes();
    final Slopes right = new Slopes();

    /**
     * Reconstructs at faces between the first {@code volumes} volumes.
     *
     * @param across the gradients for edges that cross thin {@link Layers}
     */
    public Muscl(Gradients gradients, Gradients across, int volumes, Scheme scheme, Medium medium, Kernels kernels) {
        this.gradients = gradients;
        this.across = across;
        Arrays.fill(zeros, Double.NEGATIVE_INFINITY);
        if (medium instanceof Gas gas) {
            zeros[DENSITY] = 0;
            zeros[PRESSURE] = -gas.ambientPressure();
        }
        first = medium instanceof Gas ? DENSITY : PRESSURE;
        limiter = Limiters.of(scheme, medium, gradients, across, volumes, kernels);
        double kappa = limiter.kappa();
        extrapolation = kernels.choose(() -> new VectorExtrapolation(kappa), () -> new PlainExtrapolation(kappa));
        enthalpy = scheme.flux().preservesEnthalpy() && medium instanceof Gas gas && !gas.viscous()
                ? new TotalEnthalpy(gas, volumes, gradients.stencils().graph().size())
                : null;
    }

    /** To be called when the points and their gradients have changed. */
    public void prepare(double[] points) {
        limiter.prepare(points, gradients);
        if (enthalpy != null) {
            enthalpy.prepare(points, gradients);
        }
    }

    /** Replaces the batch's states, which are those of the volumes, by those at the faces. */
    public void extrapolate(FaceGroup faces, FaceBatch batch) {
        Gradients slopes = limiter.slopes(gradients);
        project(faces, slopes, limiter.slopes(across));
        limiter.limit(faces, batch, left, right);
        if (faces.offCentre()) {
            OffCentre.aim(faces, batch, slopes, limiter.kappa(), 1, left);
            OffCentre.aim(faces, batch, slopes, limiter.kappa(), -1, right);
        }
        if (enthalpy != null) {
            enthalpy.replaceDensity(faces.left(), faces.shapes().edge(), batch.left, left);
            enthalpy.replaceDensity(faces.right(), faces.shapes().edge(), batch.right, right);
        }
        move(faces, batch, zeros);
        if (enthalpy != null) {
            enthalpy.restoreDensity(faces.shapes().count(), batch);
        }
    }

    /** The same reconstruction for small changes of the state. The two share their work space. */
    public FrozenMuscl frozen() {
        Gradients ofChange = gradients.another();
        return new FrozenMuscl(this, ofChange, across == gradients ? ofChange : across.another());
    }

    /** Finds each side's change along the edges. */
    void project(FaceGroup faces, Gradients plain, Gradients layered) {
        project(
                faces.left(),
                faces.leftCrosses(),
                plain,
                layered,
                faces.shapes().edge(),
                left.change());
        project(
                faces.right(),
                faces.rightCrosses(),
                plain,
                layered,
                faces.shapes().edge(),
                right.change());
    }

    void move(FaceGroup faces, FaceBatch batch, double[] from) {
        limiter.blend(faces, batch, left, right);
        for (int value = first; value < MEAN_FLOW; value++) {
            extrapolation.move(faces.shapes().count(), value, from[value], batch, left, right);
        }
    }

    private static void project(
            int[] volumes, boolean[] crosses, Gradients plain, Gradients layered, double[][] edge, double[][] change) {
        for (int f = 0; f < volumes.length; f++) {
            int at = Gradients.index(volumes[f], 0);
            double[] g = crosses[f] ? layered.values() : plain.values();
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
