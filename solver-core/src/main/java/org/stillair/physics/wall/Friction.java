package org.stillair.physics.wall;

import java.util.Optional;

/** The stress on one wall face, from the flow at a point over it. */
@FunctionalInterface
public interface Friction {
    /** Along ξ. */
    double stress(ForcingPoint point);

    /** A cheap stand-in that has no memory, for a Jacobian to difference. */
    default double estimate(ForcingPoint point) {
        return stress(point);
    }

    /** The boundary-value problem behind the stress, if there is one. */
    default Optional<OdeWall> layer() {
        return Optional.empty();
    }

    static Friction analytic() {
        AnalyticWall law = new AnalyticWall();
        return point -> {
            law.fit(point);
            return law.stress();
        };
    }

    /** The Robin condition, for the speed on the wall itself. The profile may be {@code straight} up to the point's height. */
    static Friction slip(boolean straight) {
        SlipModel model = new SlipModel(SlipModel.USUAL_FLOOR);
        return point -> point.speed
                * model.drag(
                        point.density,
                        Math.abs(point.speed),
                        straight ? point.height * point.density / point.viscosity : 0);
    }

    static Friction ode() {
        OdeWall layer = new OdeWall();
        Friction law = analytic();
        return new Friction() {
            @Override
            public double stress(ForcingPoint point) {
                layer.fit(point);
                return layer.stress();
            }

            @Override
            public double estimate(ForcingPoint point) {
                return law.stress(point);
            }

            @Override
            public Optional<OdeWall> layer() {
                return Optional.of(layer);
            }
        };
    }
}
