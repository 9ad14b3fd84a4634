package org.stillair.physics.boundary;

import static org.stillair.physics.Gas.GAMMA;

import org.stillair.physics.FaceBatch;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.physics.Stream;
import org.stillair.physics.Vectors;
import org.stillair.setup.Frame;

/**
 * What a lifting body in a subsonic 2D stream looks like from afar: a Prandtl–Glauert vortex, at the free stream's
 * entropy and total enthalpy (Thomas and Salas 1986).
 */
public final class PointVortex {
    private final Gas gas;
    private final Stream stream;
    private final double[] center;

    private double circulation;

    public PointVortex(Gas gas, Stream stream, double[] center) {
        this.gas = gas;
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
        double betaSquared = 1 - gas.mach() * gas.mach();
        double swirl = circulation * Math.sqrt(betaSquared) / (2 * Math.PI * (x * x + betaSquared * y * y));
        double along = swirl * y;
        double across = -swirl * x;
        for (int d = 0; d < 3; d++) {
            batch.right[Point.VELOCITY + d][f] += along * frame.stream()[d] + across * frame.lift()[d];
        }
        double logTemperature = Math.log1p(-(along + 0.5 * (along * along + across * across)) / gas.specificHeat());
        batch.right[Point.DENSITY][f] = Math.exp(logTemperature / (GAMMA - 1));
        batch.right[Point.PRESSURE][f] = gas.ambientPressure() * Math.expm1(GAMMA / (GAMMA - 1) * logTemperature);
    }
}
