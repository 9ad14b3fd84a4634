package org.stillair.flow;

import java.util.Arrays;
import org.stillair.comm.Communicator;
import org.stillair.flow.FaceFluxes.Reach;
import org.stillair.linear.BlockKernels;
import org.stillair.linear.BlockMatrix;
import org.stillair.linear.Distribution;
import org.stillair.marching.FaceJacobians;
import org.stillair.marching.MarchingProblem;
import org.stillair.marching.Wavefronts;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.turbulence.BoundaryLayerGuess;
import org.stillair.physics.turbulence.Variable;
import org.stillair.setup.FlowCase;
import org.stillair.setup.WallTreatment;
import org.stillair.simd.Kernels;
import org.stillair.steady.Marching;
import org.stillair.volumes.Subdomain;

/** The Euler, Navier–Stokes or RANS equations of either medium, on one rank's volumes. */
public sealed class DiscreteFlow implements MarchingProblem permits CompressibleFlow {
    private final FlowCase flowCase;
    private final Kernels kernels;
    private final Reach reach;
    private final TimeDerivative.Rate rate;
    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final Constraints constraints;
    private final WallConditions wallConditions;
    private final FlowResidual residual;
    private final FaceFluxes fluxes;
    private final WallFluxes wallFluxes;
    private final Linearization linearization;
    private final TimeDerivative time;
    private final Inertia inertia;
    private final Distribution distribution;
    private final double[] rowScales;
    private final FlowResults results;

    /** The flow that a case asks for. */
    public static DiscreteFlow of(Subdomain part, Communicator communicator, FlowCase flowCase, Kernels kernels) {
        return new DiscreteFlow(part, communicator, flowCase, kernels);
    }

    DiscreteFlow(Subdomain part, Communicator communicator, FlowCase flowCase, Kernels kernels) {
        this(
                part,
                communicator,
                flowCase,
                Fluid.of(flowCase, part.volumes().dimension()),
                Reach.GRADIENTS,
                new TimeDerivative.Rate(),
                kernels);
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
        field = new FlowField(domain, fluid, reach == Reach.GRADIENTS, communicator, kernels);
        fluxes = new FaceFluxes(domain, fluid, field, flowCase.scheme(), kernels);
        wallFluxes = new WallFluxes(domain, fluid, field, communicator);
        inertia = new Inertia(fluid, field, CrossSections.forTimeSteps(part.volumes()));
        time = new TimeDerivative(domain, fluid, field, inertia, rate);
        double[] areas = CrossSections.ofCubes(part.volumes());
        constraints = new Constraints(domain, fluid, areas);
        wallConditions = new WallConditions(domain, fluid, constraints, areas);
        residual = new FlowResidual(
                fluid.unknowns(),
                field,
                fluxes,
                wallFluxes,
                new Sources(domain, fluid, field, constraints, kernels),
                time,
                constraints,
                wallConditions);
        linearization = new Linearization(
                domain, fluid, field, fluxes, wallFluxes, constraints, wallConditions, inertia, time, kernels);
        results = new FlowResults(domain, fluid, field, wallFluxes.faces(), flowCase.reference(), communicator);
        int size = fluid.unknowns().count();
        double[] downstream = new double[part.volumes().count()];
        Arrays.setAll(
                downstream,
                volume -> Vectors.dot(
                        fluid.stream().frame().stream(), part.volumes().centers(), 3 * volume));
        distribution = new Distribution(
                domain.graph(), size, part.owned(), part.blocks(), downstream, part.halo(), communicator);
        rowScales = new double[distribution.ownedLength()];
        Arrays.setAll(
                rowScales, i -> 1 / (areas[i / size] * fluid.conservation().scale(i % size)));
        if (fluid.unknowns().turbulence() > 0) {
            weighTurbulence(areas);
        }
    }

    private void weighTurbulence(double[] areas) {
        double[] conductances = CrossSections.conductances(domain.volumes());
        int size = distribution.size();
        for (int volume = 0; volume < domain.part().owned(); volume++) {
            double weight = fluid.turbulence()
                    .weight(domain.part().wallDistance()[volume], conductances[volume] / areas[volume]);
            for (int k = fluid.unknowns().meanFlow(); k < size; k++) {
                rowScales[volume * size + k] *= weight;
            }
        }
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
        wallFluxes.fit();
        return results;
    }

    /** Lets wall functions adapt their meshes and try again what they fell back from. */
    @Override
    public boolean revise(double[] state) {
        if (fluid.wall().model() != WallTreatment.Model.ODE) {
            return false;
        }
        field.update(state);
        wallFluxes.revise();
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
        int[] values = fluid.unknowns().values();
        double[] state = new double[distribution.length()];
        Arrays.setAll(state, i -> fluid.stream().value(values[i % values.length]));
        for (int volume = 0; volume < domain.volumes().count(); volume++) {
            int at = volume * values.length + meanFlowUnknowns();
            for (Variable variable : fluid.turbulence().variables()) {
                state[at++] = variable.undisturbed(domain.part().wallDistance()[volume]);
            }
        }
        constrain(state);
        return state;
    }

    /** The state to start from: the uniform stream, with a guess at the boundary layers if they are turbulent. */
    public double[] firstGuess() {
        double[] state = uniformState();
        double[] modelled = wallFluxes.modelledHeights();
        Unknowns unknowns = fluid.unknowns();
        for (int volume = 0; volume < domain.part().owned(); volume++) {
            double yPlus = BoundaryLayerGuess.yPlus(domain.part().wallDistance()[volume], fluid.medium());
            if (yPlus < BoundaryLayerGuess.THICKNESS) {
                double slipping = Math.min(
                        BoundaryLayerGuess.THICKNESS,
                        Math.max(yPlus, BoundaryLayerGuess.yPlus(modelled[volume], fluid.medium())));
                int at = volume * unknowns.count();
                for (int k = unknowns.velocity(); k < unknowns.meanFlow(); k++) {
                    state[at + k] *= BoundaryLayerGuess.speed(slipping);
                }
                for (int k = 0; k < unknowns.turbulence(); k++) {
                    state[at + unknowns.meanFlow() + k] =
                            fluid.turbulence().variables().get(k).guess(yPlus);
                }
            }
        }
        constrain(state);
        return state;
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

    /** The residual that {@link #linearize} differentiates. */
    void nearestNeighbourResidual(double[] state, double[] result) {
        residual.evaluate(state, Reach.NEIGHBOURS, result);
    }

    @Override
    public double[] rowScales() {
        return rowScales;
    }

    @Override
    public void linearize(double[] state, boolean stable, BlockMatrix jacobian) {
        // Steps on this matrix alone would overshoot with a liquid's lumped dissipation.
        boolean whole = stable && flowCase.flow().incompressible();
        linearization.assemble(state, whole ? Reach.UPWIND : Reach.NEIGHBOURS, stable, jacobian);
    }

    @Override
    public void inertia(double[] state, BlockMatrix matrix) {
        field.updateUnknowns(state);
        inertia.assemble(matrix);
        constraints.imposeOnMatrix(matrix, 0);
        wallConditions.clearRows(matrix);
    }

    @Override
    public void limit(double[] state, double[] update, double[] room) {
        new StepLimits(fluid).apply(state, update, room);
    }

    @Override
    public void constrain(double[] state) {
        wallConditions.imposeOnState(state);
        constraints.imposeOnState(state);
    }

    @Override
    public void explicitInertia(double[] state, Marching.LocalPreconditioner preconditioner, BlockMatrix matrix) {
        field.updateUnknowns(state);
        new ExplicitInertia(domain, fluid, field, inertia).assemble(preconditioner, matrix);
        linearization.impose(matrix);
    }

    @Override
    public void linearizeUpwind(double[] state, boolean scalar, BlockMatrix matrix) {
        linearization.assemble(state, scalar ? Reach.SCALAR : Reach.UPWIND, true, matrix);
    }

    @Override
    public void clearImposed(double[] rows) {
        constraints.imposeOnState(rows);
        wallConditions.clear(rows);
    }

    @Override
    public Wavefronts wavefronts(boolean scalar) {
        return new FlowWavefronts(domain, fluid, field, fluxes, scalar ? Reach.SCALAR : Reach.UPWIND);
    }

    @Override
    public FaceJacobians faceJacobians() {
        return new BarthProduct(
                domain, fluid, fluxes, linearization, distribution, this::clearImposed, BlockKernels.of(kernels));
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
        return time.contents();
    }

    @Override
    public void setTimeDerivative(double newRate, double[] past) {
        time.set(newRate, past);
    }
}
