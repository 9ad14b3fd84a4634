package org.stillair.flow;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.TEMPERATURE;
import static org.stillair.physics.Point.VELOCITY;
import static org.stillair.physics.Point.VISCOSITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.stillair.comm.Communicator;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.PointValues;
import org.stillair.flow.walls.RubbingFace;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.physics.wall.FallBacks;
import org.stillair.results.Coefficients;
import org.stillair.results.Field;
import org.stillair.results.Forces;
import org.stillair.results.WallValues;
import org.stillair.setup.Reference;

/** What a user wants to know of a flow field. Quantities are ratios to the free stream's. */
public final class FlowResults {
    private static final int PER_WALL = 4;

    private final Domain domain;
    private final Fluid fluid;
    private final PointValues field;
    private final Communicator communicator;
    private final List<WallLoads> walls;
    private final List<RubbingFace> rubbing;

    FlowResults(
            Domain domain,
            Fluid fluid,
            PointValues field,
            List<RubbingFace> rubbing,
            Reference reference,
            Communicator communicator) {
        this.domain = domain;
        this.fluid = fluid;
        this.field = field;
        this.rubbing = rubbing;
        this.communicator = communicator;
        walls = Arrays.stream(domain.walls())
                .mapToObj(patch -> new WallLoads(domain, patch, field, rubbing, fluid.stream(), reference))
                .toList();
    }

    /** Sums over all ranks, so all of them must ask. */
    public Forces forces() {
        double[] sums = new double[PER_WALL * walls.size()];
        for (int wall = 0; wall < walls.size(); wall++) {
            Coefficients own = walls.get(wall).coefficients();
            double[] parts = {own.lift(), own.pressureDrag(), own.viscousDrag(), own.moment()};
            System.arraycopy(parts, 0, sums, PER_WALL * wall, PER_WALL);
        }
        communicator.sum(sums, sums.length);
        Map<String, Coefficients> byName = new LinkedHashMap<>();
        for (int wall = 0; wall < walls.size(); wall++) {
            int at = PER_WALL * wall;
            byName.put(walls.get(wall).name(), new Coefficients(sums[at], sums[at + 1], sums[at + 2], sums[at + 3]));
        }
        return new Forces(byName);
    }

    /** How many faces of an {@code ode} wall have less than the whole model. Sums over all ranks. */
    public FallBacks fallBacks() {
        FallBacks own = FallBacks.among(rubbing.stream()
                .filter(face -> face.volume() < domain.part().owned())
                .flatMap(face -> face.friction().layer().stream())
                .toList());
        double[] sums = {(double) own.sourceless(), (double) own.analytic()};
        communicator.sum(sums, sums.length);
        return new FallBacks((long) sums[0], (long) sums[1]);
    }

    public List<WallValues> walls() {
        return walls.stream().map(WallLoads::values).toList();
    }

    public List<Field> fields() {
        double[] points = field.points();
        double[] velocity = new double[3 * domain.volumes().count()];
        Arrays.setAll(velocity, i -> points[i / 3 * Point.WIDTH + VELOCITY + i % 3]);
        Field flow = new Field("velocity", 3, velocity);
        Field cp = scalar("cp", at -> 2 * points[at + PRESSURE]);
        List<Field> fields = new ArrayList<>(
                fluid.medium() instanceof Gas gas
                        ? List.of(
                                scalar("density", at -> points[at + DENSITY]),
                                flow,
                                scalar("pressure", at -> 1 + points[at + PRESSURE] / gas.ambientPressure()),
                                scalar("temperature", at -> points[at + TEMPERATURE]),
                                cp,
                                scalar(
                                        "mach",
                                        at -> gas.mach()
                                                * Math.sqrt(Point.speedSquared(points, at) / points[at + TEMPERATURE])))
                        : List.of(flow, cp, scalar("speed", at -> Math.sqrt(Point.speedSquared(points, at)))));
        if (fluid.turbulent()) {
            fields.add(scalar("eddy_viscosity_ratio", at -> points[at + EDDY_VISCOSITY] / points[at + VISCOSITY]));
        }
        return fields;
    }

    private Field scalar(String name, IntToDoubleFunction ofPoint) {
        double[] values = new double[domain.volumes().count()];
        Arrays.setAll(values, volume -> ofPoint.applyAsDouble(volume * Point.WIDTH));
        return new Field(name, 1, values);
    }
}
