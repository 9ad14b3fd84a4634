package org.stillair.flow.field;

import static org.stillair.physics.Point.VELOCITY;

import java.util.Optional;
import java.util.stream.IntStream;
import org.stillair.comm.Communicator;
import org.stillair.comm.HaloExchange;
import org.stillair.physics.Point;
import org.stillair.physics.boundary.PointVortex;
import org.stillair.physics.turbulence.Surroundings;
import org.stillair.reconstruction.Gradients;
import org.stillair.reconstruction.OffCentre;
import org.stillair.reconstruction.Stencils;
import org.stillair.reconstruction.Stencils.Weighting;
import org.stillair.simd.Kernels;

/** Everything that follows from a state at the volumes themselves: derived values and gradients. */
public final class FlowField implements PointValues {
    private final Domain domain;
    private final Fluid fluid;
    private final HaloExchange halo;
    private final double[] points;
    private final boolean differentiates;
    private final Gradients slopes;
    private final Gradients shear;
    private final OffCentre offCentre;

    /** Each volume's {@link Surroundings#stretch}; none unless the wall layer is straightened. */
    private final double[] stretches;

    private final Circulation circulation;
    private final Optional<AlgebraicViscosity> algebraic;
    private final int[] inner;
    private final int[] rim;
    private final Surroundings surroundings = new Surroundings();

    /** A field that never {@code differentiates} has gradients of zero, and serves volumes of any shape. */
    public FlowField(Domain domain, Fluid fluid, boolean differentiates, Communicator communicator, Kernels kernels) {
        this.differentiates = differentiates;
        this.domain = domain;
        this.fluid = fluid;
        halo = communicator.exchange(domain.part().halo(), fluid.unknowns().count());
        points = new double[domain.volumes().count() * Point.WIDTH];
        slopes = gradients(Weighting.UNIFORM, Point.MEAN_FLOW, communicator, kernels);
        int values = Point.TURBULENCE + fluid.unknowns().turbulence();
        shear = fluid.medium().viscous() && differentiates
                ? gradients(Weighting.INVERSE_DISTANCE, values, communicator, kernels)
                : slopes;
        offCentre =
                new OffCentre(slopes, shear, fluid.medium(), fluid.unknowns().turbulence() > 0);
        stretches = ForcingHeights.stretches(domain, fluid.wall());
        circulation = new Circulation(domain, fluid, communicator);
        algebraic = AlgebraicViscosity.of(domain, fluid, communicator);
        int complete = differentiates ? domain.part().complete() : 0;
        inner = IntStream.range(0, complete).filter(domain::needsNoHalo).toArray();
        rim = IntStream.range(0, complete)
                .filter(volume -> !domain.needsNoHalo(volume))
                .toArray();
    }

    @Override
    public double[] points() {
        return points;
    }

    /** The gradients that the reconstruction uses. */
    public Gradients slopes() {
        return slopes;
    }

    /** The gradients that diffusion, turbulence and the reconstruction across thin layers use. */
    public Gradients shear() {
        return shear;
    }

    public OffCentre offCentre() {
        return offCentre;
    }

    @Override
    public double pressure(int volume, double[] offset) {
        double own = points[volume * Point.WIDTH + Point.PRESSURE];
        return domain.volumes().cellCentred()
                ? offCentre.onBoundary(volume, Point.PRESSURE, own, offset[0], offset[1])
                : own;
    }

    /** The vortex that goes with the walls' lift, if a far field asks for it. */
    public PointVortex vortex() {
        return circulation.vortex();
    }

    public void imposeVortex(double[] center, double strength) {
        circulation.impose(center, strength);
    }

    /** Takes up a state for a caller that reads only its unknowns from the points. */
    public void updateUnknowns(double[] state) {
        halo.start(state);
        load(state, 0, domain.part().owned());
        halo.finish(state);
        load(state, domain.part().owned(), domain.volumes().count());
    }

    /** Takes up a state. The gradients of the inner volumes are found while its halo is in flight. */
    public void update(double[] state) {
        int owned = domain.part().owned();
        halo.start(state);
        load(state, 0, owned);
        differentiate(inner);
        halo.finish(state);
        load(state, owned, domain.volumes().count());
        differentiate(rim);
        circulation.update(points);
        if (algebraic.isPresent()) {
            algebraic.get().close(this);
        }
        if (fluid.unknowns().turbulence() > 0 && !fluid.turbulence().closesLocally()) {
            for (int volume = 0; volume < domain.volumes().count(); volume++) {
                fluid.turbulence().close(points, volume * Point.WIDTH, surroundings(volume));
            }
        }
    }

    /**
     * Readies the points for a Jacobian, until the next update. An algebraic eddy viscosity grows with the shear, and
     * steps that took it as fixed would overshoot by as much as they correct.
     */
    public void stiffen() {
        algebraic.ifPresent(viscosity -> viscosity.stiffen(points));
    }

    /**
     * Derives anew what follows from the unknowns of a copy of a volume's point, gradients aside.
     *
     * @param frozen whether what the turbulence model derives stays as it is
     */
    void complete(int volume, boolean frozen, double[] point) {
        fluid.medium().complete(point, 0);
        if (!frozen) {
            fluid.turbulence()
                    .close(point, 0, fluid.turbulence().closesLocally() ? stretched(volume) : surroundings(volume));
        }
    }

    /** A volume's surroundings, good until the next call. */
    public Surroundings surroundings(int volume) {
        double x = vorticity(volume, 0);
        double y = vorticity(volume, 1);
        double z = vorticity(volume, 2);
        stretched(volume).vorticity = Math.sqrt(x * x + y * y + z * z);
        surroundings.wallDistance = domain.part().wallDistance()[volume];
        if (fluid.unknowns().twoEquationModel()) {
            double squares = 0;
            surroundings.crossGradient = 0;
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    double component = strain(volume, i, j);
                    squares += component * component;
                }
                surroundings.crossGradient +=
                        shear.get(volume, Point.TURBULENCE, i) * shear.get(volume, Point.TURBULENCE + 1, i);
            }
            surroundings.strain = Math.sqrt(2 * squares);
        }
        return surroundings;
    }

    /** As much of them as a model that closes locally needs. */
    private Surroundings stretched(int volume) {
        if (stretches.length > 0) {
            surroundings.stretch = stretches[volume];
        }
        return surroundings;
    }

    /** A component of the rate-of-strain tensor. */
    public double strain(int volume, int i, int j) {
        return 0.5 * (shear.get(volume, VELOCITY + i, j) + shear.get(volume, VELOCITY + j, i));
    }

    @Override
    public double vorticity(int volume, int component) {
        int next = (component + 1) % 3;
        int last = (component + 2) % 3;
        return shear.get(volume, VELOCITY + last, next) - shear.get(volume, VELOCITY + next, last);
    }

    /** Fails on all ranks or on none, so that a caller may carry on without this field. */
    private Gradients gradients(Weighting weighting, int count, Communicator communicator, Kernels kernels) {
        Optional<Stencils> stencils = Stencils.fit(
                domain.volumes(),
                domain.graph(),
                differentiates ? domain.part().complete() : 0,
                domain.mirrors(),
                weighting);
        if (communicator.max(stencils.isEmpty() ? 1 : 0) > 0) {
            throw new IllegalStateException("the neighbours of a volume do not span the space");
        }
        return new Gradients(stencils.orElseThrow(), domain.mirrors(), count, kernels);
    }

    private void load(double[] state, int from, int to) {
        int[] values = fluid.unknowns().values();
        for (int volume = from; volume < to; volume++) {
            for (int k = 0; k < values.length; k++) {
                points[volume * Point.WIDTH + values[k]] = state[volume * values.length + k];
            }
            fluid.medium().complete(points, volume * Point.WIDTH);
            if (fluid.turbulence().closesLocally()) {
                fluid.turbulence().close(points, volume * Point.WIDTH, stretched(volume));
            }
        }
    }

    private void differentiate(int[] volumes) {
        slopes.update(volumes, points);
        if (fluid.medium().viscous()) {
            shear.update(volumes, points);
        }
    }
}
