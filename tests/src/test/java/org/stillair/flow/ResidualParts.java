package org.stillair.flow;

import java.util.function.Consumer;
import org.stillair.comm.Solo;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.terms.FaceFluxes;
import org.stillair.flow.terms.Reach;
import org.stillair.flow.terms.Sources;
import org.stillair.flow.terms.Terms;
import org.stillair.flow.terms.TimeDerivative;
import org.stillair.physics.Point;
import org.stillair.physics.flux.Flux;
import org.stillair.physics.flux.Fluxes;
import org.stillair.reconstruction.FaceGroup;
import org.stillair.reconstruction.Lateral;
import org.stillair.reconstruction.Muscl;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;
import org.stillair.tests.benchmark.Work;
import org.stillair.volumes.Subdomain;

/** The parts of the residual, each on its own, for the benchmarks. Those on faces include gathering the two sides. */
public final class ResidualParts {
    /** Two indices and a face's shape. */
    private static final int FACE_BYTES = 2 * Integer.BYTES + 8 * Double.BYTES;

    /** For each of a face's sides, an index and three weights. */
    private static final int STENCIL_BYTES = 2 * (Integer.BYTES + 3 * Double.BYTES);

    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final FaceFluxes fluxes;
    private final Sources sources;
    private final Scheme scheme;
    private final Kernels kernels;
    private final double[] state;

    public ResidualParts(Subdomain part, FlowCase flowCase, double[] state, Kernels kernels) {
        this.state = state;
        this.kernels = kernels;
        scheme = flowCase.scheme();
        domain = Domain.of(part, flowCase.boundaries(), true);
        fluid = Fluid.of(flowCase, part.volumes().dimension());
        Terms terms = Terms.of(domain, fluid, scheme, Reach.GRADIENTS, new TimeDerivative.Rate(), new Solo(), kernels);
        field = terms.field();
        fluxes = terms.fluxes();
        sources = terms.sources();
        field.update(state);
    }

    public Work gradients() {
        double values = fluid.unknowns().count() + Point.WIDTH + slopes() + shear();
        return new Work(() -> field.update(state), nodeBytes(values) + 2.0 * STENCIL_BYTES * faces());
    }

    public Work limiter() {
        Muscl muscl =
                new Muscl(field.slopes(), field.shear(), domain.part().complete(), scheme, fluid.medium(), kernels);
        return onFaces(slopes(), faces -> muscl.extrapolate(faces, fluxes.batch()));
    }

    public Work convection() {
        Flux flux = Fluxes.convective(scheme.flux(), fluid.medium(), kernels);
        return onFaces(0, faces -> flux.add(faces.shapes(), fluxes.batch()));
    }

    public Work diffusion() {
        Lateral lateral = new Lateral(field.shear(), true, fluid.unknowns().turbulence());
        Flux viscous = Fluxes.viscous(fluid.medium(), kernels);
        Flux turbulent = fluid.turbulence().diffusion(kernels);
        return onFaces(shear(), faces -> {
            lateral.fill(faces, fluxes.batch());
            viscous.add(faces.shapes(), fluxes.batch());
            turbulent.add(faces.shapes(), fluxes.batch());
        });
    }

    public Work sources() {

        double[] residual = new double[state.length];
        return new Work(
                () -> sources.subtractFrom(residual),
                nodeBytes(Point.WIDTH + shear() + 2 * fluid.unknowns().turbulence()));
    }

    /** What a whole residual must move: the gradients' share, and one pass over the faces. */
    public double bytesOfAll() {
        return gradients().bytes()
                + nodeBytes(Point.WIDTH + slopes() + shear() + fluid.unknowns().count())
                + FACE_BYTES * faces();
    }

    private Work onFaces(int gradientValues, Consumer<FaceGroup> kernel) {
        Runnable pass = () -> {
            for (FaceGroup faces : fluxes.ownedGroups()) {
                fluxes.gather(faces.left(), fluxes.batch().left);
                fluxes.gather(faces.right(), fluxes.batch().right);
                kernel.accept(faces);
            }
        };
        return new Work(pass, nodeBytes(Point.WIDTH + gradientValues) + FACE_BYTES * faces());
    }

    private static int slopes() {
        return 3 * Point.MEAN_FLOW;
    }

    private int shear() {
        return 3 * (Point.TURBULENCE + fluid.unknowns().turbulence());
    }

    private double faces() {
        return domain.volumes().faces().count();
    }

    private double nodeBytes(double values) {
        return values * Double.BYTES * domain.volumes().count();
    }
}
