package org.stillair.flow;

import java.util.Arrays;
import org.stillair.comm.Communicator;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.StepLimits;
import org.stillair.flow.stepping.BarthProduct;
import org.stillair.flow.stepping.EnthalpySink;
import org.stillair.flow.stepping.ExplicitInertia;
import org.stillair.flow.stepping.FlowWavefronts;
import org.stillair.flow.terms.FlowResidual;
import org.stillair.flow.terms.Linearization;
import org.stillair.flow.terms.Reach;
import org.stillair.flow.terms.Terms;
import org.stillair.flow.terms.TimeDerivative;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.marching.FaceJacobians;
import org.stillair.marching.MarchingProblem;
import org.stillair.marching.Wavefronts;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.setup.FlowCase;
import org.stillair.setup.Scheme;
import org.stillair.setup.WallTreatment;
import org.stillair.simd.Kernels;
import org.stillair.steady.Marching;
import org.stillair.volumes.Subdomain;

/** The Euler, Navier–Stokes or RANS equations of either medium, on one rank's volumes. */
public final class DiscreteFlow implements MarchingProblem {
    /**
     * Less dissipation leaves the factors less margin at the cuts between blocks. On many blocks that costs more Krylov
     * steps than it saves, and one unstable cut can double them.
     */
    private static final int MOST_LEAN_BLOCKS = 32;

    private final FlowCase flowCase;
    private final Kernels kernels;
    private final Reach reach;
    private final Reach preconditionerReach;
    private final TimeDerivative.Rate rate;
    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final Terms terms;
    private final FlowResidual residual;
    private final Linearization linearization;
    private final Distribution distribution;
    private final double[] rowScales;
    private final FlowResults results;

    /** The flow that a case asks for. */
    public static DiscreteFlow of(Subdomain part, Communicator communicator, FlowCase flowCase, Kernels kernels) {
        Fluid fluid = Fluid.of(flowCase, part.volumes().dimension());
        return new DiscreteFlow(
                part, communicator, flowCase, fluid, Reach.GRADIENTS, new TimeDerivative.Rate(), kernels);
    }

    private DiscreteFlow(
            Subdomain part,
            Communicator communicator,
            FlowCase flowCase,
            Fluid fluid,
            Reach reach,
            TimeDerivative.Rate rate,
            Kernels kernels) {
        this.flowCase = flowCase;
        this.fluid = fluid;
        this.reach = reach;
        this.rate = rate;
        this.kernels = kernels;
        domain = Domain.of(part, flowCase.boundaries(), flowCase.flow().viscous());
        terms = Terms.of(domain, fluid, flowCase.scheme(), reach, rate, communicator, kernels);
        field = terms.field();
        residual = new FlowResidual(terms);
        linearization = new Linearization(terms, kernels);
        results = new FlowResults(domain, fluid, field, terms.wallFluxes().faces(), flowCase.reference(), communicator);
        double[] downstream =
                Vectors.along(fluid.stream().frame().stream(), part.volumes().centers());
        distribution = new Distribution(
                domain.graph(),
                fluid.unknowns().count(),
                part.owned(),
                part.blocks(),
                downstream,
                part.halo(),
                communicator);
        rowScales = RowScales.of(domain, fluid);
        double blocks = 1 + communicator.max(Arrays.stream(part.blocks()).max().orElse(0));
        preconditionerReach = blocks <= MOST_LEAN_BLOCKS ? Reach.LEAN : Reach.NEIGHBOURS;
    }

    /** Sets the angle of attack, in degrees. */
    public void turnTo(double alpha) {
        fluid.stream().turnTo(alpha);
    }

    /** Gives the far field its vortex, for volumes that hold only a part of the walls and so cannot find it. */
    public void imposeVortex(double[] center, double circulation) {
        field.imposeVortex(center, circulation);
    }

    /** The forces and fields of a state, good until this flow is next given a state. */
    public FlowResults results(double[] state) {
        field.update(state);
        terms.wallFluxes().fit();
        return results;
    }

    /** Lets wall functions adapt their meshes and try again what they fell back from. */
    @Override
    public boolean revise(double[] state) {
        if (fluid.wall().model() != WallTreatment.Model.ODE) {
            return false;
        }
        field.update(state);
        terms.wallFluxes().revise();
        return true;
    }

    @Override
    public Distribution distribution() {
        return distribution;
    }

    @Override
    public int meanFlowUnknowns() {
        return fluid.unknowns().meanFlow();
    }

    @Override
    public double[] uniformState() {
        return FirstGuess.uniform(terms);
    }

    /** The state to start from: the uniform stream, with a guess at the boundary layers if they are turbulent. */
    public double[] firstGuess() {
        return FirstGuess.withLayers(terms);
    }

    @Override
    public void residual(double[] state, double[] result) {
        residual.evaluate(state, reach, result);
    }

    /** The residual, with the mass flux from left to right through each face of an owned volume. */
    public void residual(double[] state, double[] result, double[] massFluxes) {
        residual.evaluate(state, reach, result, massFluxes);
    }

    @Override
    public void centralResidual(double[] state, double[] result) {
        residual.evaluate(state, Reach.CENTRAL, result);
    }

    /** The residual that {@link #linearize} differentiates for a preconditioner. */
    void nearestNeighbourResidual(double[] state, double[] result) {
        residual.evaluate(state, preconditionerReach, result);
    }

    @Override
    public double[] rowScales() {
        return rowScales;
    }

    @Override
    public void linearize(double[] state, boolean stable, BlockMatrix jacobian) {
        linearization.assemble(state, stable ? Reach.NEIGHBOURS : preconditionerReach, stable, jacobian);
    }

    @Override
    public void inertia(double[] state, BlockMatrix matrix) {
        field.updateUnknowns(state);
        terms.inertia().assemble(matrix);
        terms.impositions().clear(matrix);
    }

    @Override
    public void limit(double[] state, double[] update, double[] room) {
        new StepLimits(fluid).apply(state, update, room);
    }

    @Override
    public void constrain(double[] state) {
        terms.impositions().imposeOnState(state);
    }

    @Override
    public void explicitInertia(double[] state, Marching.LocalPreconditioner preconditioner, BlockMatrix matrix) {
        field.updateUnknowns(state);
        new ExplicitInertia(domain, fluid, field, terms.inertia()).assemble(preconditioner, matrix);
        terms.impositions().imposeOnJacobian(field.points(), matrix);
    }

    @Override
    public void linearizeUpwind(double[] state, boolean scalar, BlockMatrix matrix) {
        linearization.assemble(state, scalar ? Reach.SCALAR : Reach.UPWIND, true, matrix);
    }

    /** SLIP's jump across a face is a third difference, which for a sawtooth is twice the first. */
    @Override
    public double excessDissipation() {
        Scheme scheme = flowCase.scheme();
        return scheme.limiter() == Scheme.Limiter.SLIP && !scheme.flux().central() ? 2 : 1;
    }

    @Override
    public void clearImposed(double[] rows) {
        terms.impositions().clear(rows);
    }

    @Override
    public Wavefronts wavefronts(boolean scalar) {
        return new FlowWavefronts(terms, scalar ? Reach.SCALAR : Reach.UPWIND);
    }

    @Override
    public FaceJacobians faceJacobians() {
        return new BarthProduct(terms, linearization, distribution, BlockKernels.of(kernels));
    }

    @Override
    public void dampEnthalpy(double[] state, double share) {
        new EnthalpySink(fluid).apply(state, domain.part().owned(), share);
    }

    @Override
    public MarchingProblem coarsened(Subdomain part) {
        // With no gradients, transported turbulence has no production there. An algebraic model has nothing to go on.
        Fluid coarse = fluid.unknowns().turbulence() > 0 ? fluid : fluid.meanFlow();
        return new DiscreteFlow(part, distribution.communicator(), flowCase, coarse, Reach.UPWIND, rate, kernels);
    }

    @Override
    public void readEddyViscosity(double[] values) {
        for (int volume = 0; volume < domain.part().owned(); volume++) {
            values[volume] = field.points()[volume * Point.WIDTH + Point.EDDY_VISCOSITY];
        }
    }

    @Override
    public void holdEddyViscosity(double[] values) {
        for (int volume = 0; volume < domain.volumes().count(); volume++) {
            field.points()[volume * Point.WIDTH + Point.EDDY_VISCOSITY] = values[volume];
        }
    }

    @Override
    public double[] contents(double[] state) {
        field.updateUnknowns(state);
        return terms.time().contents();
    }

    @Override
    public void setTimeDerivative(double newRate, double[] past) {
        terms.time().set(newRate, past);
    }
}
