package org.stillair.reconstruction;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.MASS;
import static org.stillair.physics.Point.MEAN_FLOW;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VELOCITY;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
import org.stillair.physics.Point;

/**
 * What cut cells add to a median dual's scheme, since their faces are neither halfway between the centres nor, on a
 * boundary, at one. With it, every flux is exact for a linear field.
 */
public final class OffCentre {
    /** A change of density or pressure on the way to a boundary fades out as it nears this share of the whole. */
    private static final double THRESHOLD = 0.2;

    /** U-MUSCL's weight of the edge's own jump, for turbulence. */
    private static final double KAPPA = 0.5;

    private final Gradients slopes;
    private final Gradients shear;
    private final boolean turbulent;

    /** The free stream's absolute pressure; a liquid has as much as any extrapolation may take. */
    private final double ambient;

    /** Takes the gradients of the reconstruction and of diffusion. */
    public OffCentre(Gradients slopes, Gradients shear, Medium medium, boolean turbulent) {
        this.slopes = slopes;
        this.shear = shear;
        this.turbulent = turbulent;
        ambient = medium instanceof Gas gas ? gas.ambientPressure() : Double.POSITIVE_INFINITY;
    }

    /**
     * Alters one side's changes along the edges, so that U-MUSCL's step to their middles goes on to the centroids.
     *
     * @param sign that of the way from this side to the other: 1 for the left
     */
    static void aim(FaceGroup faces, FaceBatch batch, Gradients gradients, double kappa, int sign, Slopes side) {
        int[] volumes = sign > 0 ? faces.left() : faces.right();
        double[][] offset = faces.offset();
        double[][] edge = faces.shapes().edge();
        double perStep = 2 * sign / (1 - kappa);
        for (int f = 0; f < volumes.length; f++) {
            double x = offset[0][f];
            double y = offset[1][f];
            if (x != 0 || y != 0) {
                double share = share(x, y, edge, f);
                for (int value = 0; value < MEAN_FLOW; value++) {
                    double missed = batch.right[value][f] - batch.left[value][f] - side.change()[value][f];
                    side.change()[value][f] +=
                            perStep * (gradients.along(volumes[f], value, x, y) + kappa * share * missed);
                }
            }
        }
    }

    /** Moves the mean flow on the left of a batch of boundary faces from the cells to the faces. */
    public void toBoundary(FaceGroup faces, FaceBatch batch) {
        for (int value = 0; value < MEAN_FLOW; value++) {
            double[] row = batch.left[value];
            for (int f = 0; f < faces.left().length; f++) {
                row[f] = onBoundary(faces.left()[f], value, row[f], faces.offset()[0][f], faces.offset()[1][f]);
            }
        }
    }

    /** A value of the mean flow on a boundary, at an offset from a cell's centre, where it is {@code own}. */
    public double onBoundary(int volume, int value, double own, double x, double y) {
        double step = slopes.along(volume, value, x, y);
        if (value != DENSITY && value != PRESSURE) {
            return own + step;
        }
        double excess = step / (THRESHOLD * (value == PRESSURE ? own + ambient : own));
        return own + step / (1 + excess * excess);
    }

    /**
     * Recentres the gradients that {@link Lateral} has begun (Kleb, Fidkowski and Martins 2024, figure 2): the jump is
     * taken along the normal through the centroid, between states that each side's own gradient has moved there.
     */
    public void recentre(FaceGroup faces, FaceBatch batch) {
        double[][] normal = faces.shapes().normal();
        double[][] offset = faces.offset();
        for (int f = 0; f < faces.left().length; f++) {
            double nx = normal[0][f];
            double ny = normal[1][f];
            double sideways = faces.shapes().slopePerJump()[f] * (offset[1][f] * nx - offset[0][f] * ny);
            if (sideways != 0) {
                double x = -sideways * ny;
                double y = sideways * nx;
                double u = parting(faces, f, VELOCITY, x, y);
                double v = parting(faces, f, VELOCITY + 1, x, y);
                double stretching = (u * nx + v * ny) / 3;
                batch.lateralTraction[0][f] += u + stretching * nx;
                batch.lateralTraction[1][f] += v + stretching * ny;
                for (int value = Point.TEMPERATURE; value <= (turbulent ? TURBULENCE : Point.TEMPERATURE); value++) {
                    batch.lateralSlope[value][f] += parting(faces, f, value, x, y);
                }
            }
            if (turbulent) {
                batch.offMiddle[f] = 0.5
                        * (shear.along(faces.left()[f], TURBULENCE, offset[0][f], offset[1][f])
                                + shear.along(faces.right()[f], TURBULENCE, offset[0][f], offset[1][f]));
            }
        }
    }

    /** Raises the upwind transport of turbulence, which is in the batch with the mass flux, to second order. */
    public void advect(FaceGroup faces, FaceBatch batch) {
        double[][] edge = faces.shapes().edge();
        for (int f = 0; turbulent && f < faces.left().length; f++) {
            double mass = batch.leaving[MASS][f];
            if (mass > 0 || faces.right().length > 0) {
                int upwind = mass > 0 ? faces.left()[f] : faces.right()[f];
                double half = mass > 0 ? 0.5 : -0.5;
                double x = faces.offset()[0][f] + half * edge[0][f];
                double y = faces.offset()[1][f] + half * edge[1][f];
                double step = shear.along(upwind, TURBULENCE, x, y);
                if (faces.right().length > 0) {
                    double jump = batch.right[TURBULENCE][f] - batch.left[TURBULENCE][f];
                    step += KAPPA
                            * share(x, y, edge, f)
                            * (jump - shear.along(upwind, TURBULENCE, edge[0][f], edge[1][f]));
                }
                double carried = mass * step;
                batch.leaving[TURBULENCE][f] += carried;
                batch.entering[TURBULENCE][f] += carried;
            }
        }
    }

    /**
     * Lets the cells' shear stress act on open boundaries too. Square cells are as long as they are high, so without it
     * the last ones in a boundary layer would be pushed across it as hard as the wall pulls them along.
     */
    public void continueShear(FaceGroup faces, FaceBatch batch) {
        for (int f = 0; f < faces.left().length; f++) {
            int volume = faces.left()[f];
            double nx = faces.shapes().normal()[0][f];
            double ny = faces.shapes().normal()[1][f];
            double viscosity = batch.left[Point.VISCOSITY][f] + batch.left[Point.EDDY_VISCOSITY][f];
            double force = viscosity * faces.shapes().area()[f];
            double cross = shear.get(volume, VELOCITY, 1) + shear.get(volume, VELOCITY + 1, 0);
            double stretching = shear.get(volume, VELOCITY, 0) - shear.get(volume, VELOCITY + 1, 1);
            double x = force * (stretching * nx + cross * ny);
            double y = force * (cross * nx - stretching * ny);
            batch.leaving[Point.MOMENTUM][f] -= x;
            batch.leaving[Point.MOMENTUM + 1][f] -= y;
            batch.leaving[Point.ENERGY][f] -= x * batch.left[VELOCITY][f] + y * batch.left[VELOCITY + 1][f];
        }
    }

    /** How far an offset reaches along an edge, in its lengths. */
    private static double share(double x, double y, double[][] edge, int f) {
        return (x * edge[0][f] + y * edge[1][f]) / (edge[0][f] * edge[0][f] + edge[1][f] * edge[1][f]);
    }

    /** How much more a value changes over an offset on the right of a face than on its left. */
    private double parting(FaceGroup faces, int f, int value, double x, double y) {
        return shear.along(faces.right()[f], value, x, y) - shear.along(faces.left()[f], value, x, y);
    }
}
