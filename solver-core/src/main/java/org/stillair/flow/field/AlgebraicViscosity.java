package org.stillair.flow.field;

import static org.stillair.physics.turbulence.BaldwinLomax.SUMS;

import java.util.Arrays;
import java.util.Optional;
import org.stillair.comm.Communicator;
import org.stillair.physics.Point;
import org.stillair.physics.turbulence.BaldwinLomax;

/** Applies the Baldwin–Lomax model to a field, summing over the ranks that a profile passes through. */
final class AlgebraicViscosity {
    private final Domain domain;
    private final BaldwinLomax model;
    private final Communicator communicator;
    private final WallProfiles profiles;
    private final double[] wallUnits;
    private final double[] sums;
    private final double[] damped;
    private final double[] stiffening;

    private AlgebraicViscosity(Domain domain, BaldwinLomax model, Communicator communicator) {
        this.domain = domain;
        this.model = model;
        this.communicator = communicator;
        profiles = new WallProfiles(domain, communicator);
        wallUnits = new double[profiles.count()];
        sums = new double[SUMS * profiles.count()];
        damped = new double[domain.part().complete()];
        stiffening = new double[damped.length];
    }

    /** Empty with other models, and where there is no wall to make turbulence. */
    static Optional<AlgebraicViscosity> of(Domain domain, Fluid fluid, Communicator communicator) {
        return fluid.turbulence() instanceof BaldwinLomax model
                        && communicator.sum(WallFace.owned(domain).size()) > 0
                ? Optional.of(new AlgebraicViscosity(domain, model, communicator))
                : Optional.empty();
    }

    /** Sets the eddy viscosity of a field whose gradients are up to date. Collective. */
    void close(FlowField field) {
        measureWalls(field);
        measureProfiles(field);
        double[] points = field.points();
        for (int volume = 0; volume < damped.length; volume++) {
            int at = volume * Point.WIDTH;
            double inner = model.inner(damped[volume], field.surroundings(volume).vorticity);
            double outer = model.outer(profiles.height(volume), sums, SUMS * profiles.of(volume));
            points[at + Point.EDDY_VISCOSITY] = points[at + Point.DENSITY] * model.join(inner, outer);
            stiffening[volume] = model.stiffening(inner, outer);
        }
    }

    /** Replaces the eddy viscosity by the one that a small disturbance feels. */
    void stiffen(double[] points) {
        for (int volume = 0; volume < stiffening.length; volume++) {
            points[volume * Point.WIDTH + Point.EDDY_VISCOSITY] *= stiffening[volume];
        }
    }

    private void measureWalls(FlowField field) {
        for (int profile = 0; profile < wallUnits.length; profile++) {
            int foot = profiles.foot(profile);
            wallUnits[profile] = foot < 0
                    ? 0
                    : model.wallUnits(field.points(), foot * Point.WIDTH, field.surroundings(foot).vorticity);
        }
        communicator.sum(wallUnits, wallUnits.length);
        for (int volume = 0; volume < damped.length; volume++) {
            damped[volume] = model.dampedDistance(domain.part().wallDistance()[volume], wallUnits[profiles.of(volume)]);
        }
    }

    private void measureProfiles(FlowField field) {
        Arrays.fill(sums, 0);
        for (int volume = 0; volume < domain.part().owned(); volume++) {
            double moment = damped[volume] * field.surroundings(volume).vorticity;
            for (int profile : profiles.memberships(volume)) {
                model.contribute(
                        field.points(), volume * Point.WIDTH, profiles.height(volume), moment, sums, SUMS * profile);
            }
        }
        communicator.sum(sums, sums.length);
    }
}
