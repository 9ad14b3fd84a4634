package org.stillair.flow;

import java.util.List;
import org.stillair.comm.Communicator;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.PointValues;
import org.stillair.physics.Point;
import org.stillair.setup.FlowCase;
import org.stillair.volumes.Subdomain;

/** The results of a frictionless flow that was found some other way, at none of the cost of a discretisation. */
public final class InviscidResults {
    private record Frictionless(double[] points) implements PointValues {
        @Override
        public double vorticity(int volume, int component) {
            return 0;
        }
    }

    private final Fluid fluid;
    private final double[] points;
    private final FlowResults results;

    public InviscidResults(Subdomain part, Communicator communicator, FlowCase flowCase) {
        fluid = Fluid.of(flowCase, part.volumes().dimension());
        points = new double[part.volumes().count() * Point.WIDTH];
        Domain domain = Domain.of(part, flowCase.boundaries(), false);
        results =
                new FlowResults(domain, fluid, new Frictionless(points), List.of(), flowCase.reference(), communicator);
    }

    /** Each local volume's values as a {@link Point}, for the caller to give its density, pressure and velocity. */
    public double[] points() {
        return points;
    }

    /** The results of the present points, at an angle of attack in degrees. */
    public FlowResults at(double alpha) {
        fluid.stream().turnTo(alpha);
        for (int at = 0; at < points.length; at += Point.WIDTH) {
            fluid.medium().complete(points, at);
        }
        return results;
    }
}
