package org.stillair.reconstruction;

import static org.stillair.physics.Point.TEMPERATURE;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VELOCITY;

import java.util.Arrays;
import java.util.stream.Stream;
import org.stillair.physics.FaceBatch;

/**
 * The part of the gradients at a face that the jump across it does not give: the mean of the two sides' gradients, less
 * its change along the edge. It is reduced here to what diffusion needs, since that is less to carry into a batch.
 */
public final class Lateral {
    private static final int Y = Gradients.ROW;
    private static final int Z = 2 * Gradients.ROW;

    private final double[] gradients;
    private final int first;
    private final int values;
    private boolean zero = true;

    /** Serves velocity, so many turbulence variables and, if the medium {@code conducts} heat, temperature. */
    public Lateral(Gradients gradients, boolean conducts, int turbulence) {
        first = conducts ? TEMPERATURE : TURBULENCE;
        this.gradients = gradients.values();
        values = TURBULENCE + turbulence;
    }

    /** Gives a batch the lateral parts at its faces. */
    public void fill(FaceGroup faces, FaceBatch batch) {
        findTraction(faces, batch.lateralTraction);
        for (int value = first; value < values; value++) {
            findSlope(faces, value, batch.lateralSlope[value]);
        }
        zero = false;
    }

    /** Leaves the batch with thin-layer diffusion. */
    public void clear(FaceBatch batch) {
        if (!zero) {
            Stream.of(batch.lateralTraction, batch.lateralSlope)
                    .flatMap(Arrays::stream)
                    .forEach(row -> Arrays.fill(row, 0));
            Arrays.fill(batch.offMiddle, 0);
        }
        zero = true;
    }

    private void findSlope(FaceGroup faces, int value, double[] slope) {
        double[][] normal = faces.shapes().normal();
        double[][] edge = faces.shapes().edge();
        double[] perJump = faces.shapes().slopePerJump();
        for (int f = 0; f < faces.left().length; f++) {
            int left = Gradients.index(faces.left()[f], value);
            int right = Gradients.index(faces.right()[f], value);
            slope[f] = 0.5
                    * (sum(left, right, 0) * (normal[0][f] - perJump[f] * edge[0][f])
                            + sum(left, right, Y) * (normal[1][f] - perJump[f] * edge[1][f])
                            + sum(left, right, Z) * (normal[2][f] - perJump[f] * edge[2][f]));
        }
    }

    /** (∇u + ∇uᵀ − ⅔ ∇·u)·n of the mean gradient, less the same of a jump as large as its change along the edge. */
    private void findTraction(FaceGroup faces, double[][] traction) {
        double[][] normal = faces.shapes().normal();
        double[][] edge = faces.shapes().edge();
        double[] perJump = faces.shapes().slopePerJump();
        for (int f = 0; f < faces.left().length; f++) {
            int left = Gradients.index(faces.left()[f], VELOCITY);
            int right = Gradients.index(faces.right()[f], VELOCITY);
            double ux = sum(left, right, 0);
            double uy = sum(left, right, Y);
            double uz = sum(left, right, Z);
            double vx = sum(left, right, 1);
            double vy = sum(left, right, Y + 1);
            double vz = sum(left, right, Z + 1);
            double wx = sum(left, right, 2);
            double wy = sum(left, right, Y + 2);
            double wz = sum(left, right, Z + 2);
            double u = perJump[f] * (ux * edge[0][f] + uy * edge[1][f] + uz * edge[2][f]);
            double v = perJump[f] * (vx * edge[0][f] + vy * edge[1][f] + vz * edge[2][f]);
            double w = perJump[f] * (wx * edge[0][f] + wy * edge[1][f] + wz * edge[2][f]);
            double nx = normal[0][f];
            double ny = normal[1][f];
            double nz = normal[2][f];
            double dilatation = (2 * (ux + vy + wz) + u * nx + v * ny + w * nz) * (1.0 / 3);
            traction[0][f] = 0.5 * ((2 * ux - dilatation) * nx + (uy + vx) * ny + (uz + wx) * nz - u);
            traction[1][f] = 0.5 * ((uy + vx) * nx + (2 * vy - dilatation) * ny + (vz + wy) * nz - v);
            traction[2][f] = 0.5 * ((uz + wx) * nx + (vz + wy) * ny + (2 * wz - dilatation) * nz - w);
        }
    }

    private double sum(int left, int right, int offset) {
        return gradients[left + offset] + gradients[right + offset];
    }
}
