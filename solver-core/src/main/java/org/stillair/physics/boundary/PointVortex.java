package org.stillair.physics.boundary;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.Medium;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.setup.Frame;

/**
 * What a lifting body in a subsonic 2D stream looks like from afar: a Prandtl–Glauert vortex, at the free stream's
 * entropy and total enthalpy (Thomas and Salas 1986).
 */
public final class PointVortex {
    private final Medium medium;
    private final FreeStream stream;
    private final double[] center;

    private double circulation;

    public PointVortex(Medium medium, FreeStream stream, double[] center) {
        this.medium = medium;
        this.stream = stream;
        this.center = center;
    }

    public void moveTo(double[] place) {
        System.arraycopy(place, 0, center, 0, center.length);
    }

    /** Sets the lift per unit span, which in the solver's units is the circulation. */
    public void carry(double lift) {
        circulation = lift;
    }

    /** What lies outside a batch of faces that have these positions, three coordinates each. */
    OpenBoundary.Outside seenFrom(double[] positions) {
        FarField freeStream = new FarField(stream);
        return (shapes, batch, f) -> {
            freeStream.fill(shapes, batch, f);
            disturb(positions, batch, f);
        };
    }

    private void disturb(double[] positions, FaceBatch batch, int f) {
        Frame frame = stream.frame();
        double x = Vectors.dot(frame.stream(), positions, 3 * f) - Vectors.dot(frame.stream(), center);
        double y = Vectors.dot(frame.lift(), positions, 3 * f) - Vectors.dot(frame.lift(), center);
        double betaSquared = 1 - medium.mach() * medium.mach();
        double swirl = circulation * Math.sqrt(betaSquared) / (2 * Math.PI * (x * x + betaSquared * y * y));
        double along = swirl * y;
        double across = -swirl * x;
        for (int d = 0; d < 3; d++) {
            batch.right[Point.VELOCITY + d][f] += along * frame.stream()[d] + across * frame.lift()[d];
        }
        double kineticGain = along + 0.5 * (along * along + across * across);
        batch.right[Point.DENSITY][f] = medium.densityAfter(kineticGain);
        batch.right[Point.PRESSURE][f] = medium.pressureAfter(kineticGain);
    }
}
