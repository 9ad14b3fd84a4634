package org.stillair.flow.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.Transfers;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.physics.boundary.BoundaryConditions;
import org.stillair.physics.flux.Flux;
import org.stillair.physics.flux.FluxKind;
import org.stillair.physics.flux.Fluxes;
import org.stillair.reconstruction.FaceGroup;
import org.stillair.reconstruction.FrozenMuscl;
import org.stillair.reconstruction.Lateral;
import org.stillair.reconstruction.Muscl;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Scheme;
import org.stillair.simd.Kernels;

/** Finds what crosses the faces, a batch at a time. The residual and its Jacobian both come from here. */
public final class FaceFluxes {

    /** A batch of boundary faces, the condition on them, and whether fluid may cross them. */
    record BoundaryGroup(FaceGroup faces, Flux condition, boolean open) {}

    private final Fluid fluid;
    private final FlowField field;
    private final Flux convective;
    private final Flux firstOrder;
    private final Flux lean;
    private final Flux scalar;
    private final Flux upwind;
    private final Flux central;
    private final Flux characteristic;
    private final Flux viscous;
    private final Flux advection;
    private final Flux diffusion;
    private final Muscl muscl;
    private final Lateral lateral;
    private final List<FaceGroup> ownedGroups;
    private final List<FaceGroup> haloGroups;
    private final List<BoundaryGroup> boundaryGroups = new ArrayList<>();
    private final FaceBatch batch = new FaceBatch();

    FaceFluxes(Domain domain, Fluid fluid, FlowField field, Scheme scheme, Kernels kernels) {
        this.fluid = fluid;
        this.field = field;
        convective = Fluxes.convective(scheme.flux(), fluid.medium(), kernels);
        firstOrder = Fluxes.firstOrder(scheme.flux(), fluid.medium(), kernels);
        lean = Fluxes.lean(scheme.flux(), fluid.medium(), kernels);
        scalar = Fluxes.convective(FluxKind.RUSANOV, fluid.medium(), kernels);
        upwind = Fluxes.upwind(scheme.flux(), fluid.medium(), kernels);
        central = Fluxes.central(fluid.medium(), kernels);
        characteristic = Fluxes.characteristic(scheme.flux(), fluid.medium(), kernels);
        viscous = Fluxes.viscous(fluid.medium(), kernels);
        advection = fluid.turbulence().advection();
        diffusion = fluid.turbulence().diffusion(kernels);
        muscl = new Muscl(field.slopes(), field.shear(), domain.part().complete(), scheme, fluid.medium(), kernels);
        lateral = new Lateral(
                field.shear(), fluid.medium() instanceof Gas, fluid.unknowns().turbulence());
        ownedGroups = FaceGroups.interior(domain, 0, domain.part().owned());
        haloGroups =
                FaceGroups.interior(domain, domain.part().owned(), domain.part().complete());
        for (int patch = 0; patch < domain.kinds().size(); patch++) {
            boolean open = domain.kinds().get(patch).open();
            for (FaceGroup faces : FaceGroups.boundary(domain, patch)) {
                boundaryGroups.add(new BoundaryGroup(faces, condition(domain, patch, faces), open));
            }
        }
    }

    private Flux condition(Domain domain, int patch, FaceGroup faces) {
        BoundaryKind kind = domain.kinds().get(patch);
        if (kind instanceof BoundaryKind.FarField farField && farField.vortex() && domain.walls().length > 0) {
            double[] positions = new double[3 * faces.left().length];
            Arrays.setAll(positions, i -> domain.volumes().centers()[3 * faces.left()[i / 3] + i % 3]);
            return BoundaryConditions.around(field.vortex(), positions, characteristic);
        }
        return BoundaryConditions.of(kind, fluid.medium(), fluid.stream(), characteristic);
    }

    /** The interior faces of owned volumes. */
    public List<FaceGroup> ownedGroups() {
        return ownedGroups;
    }

    /** The remaining interior faces of the halo's first layer. */
    List<FaceGroup> haloGroups() {
        return haloGroups;
    }

    List<BoundaryGroup> boundaryGroups() {
        return boundaryGroups;
    }

    public FaceBatch batch() {
        return batch;
    }

    /** To be called when the field has changed, before faces see its gradients. */
    public void prepare() {
        muscl.prepare(field.points());
    }

    /** Copies the points of some volumes into one side of the batch. */
    public void gather(int[] volumes, double[][] side) {
        gather(field.points(), volumes, side);
    }

    /** The same from other points than the field's. */
    public void gather(double[] points, int[] volumes, double[][] side) {
        int diffusive = fluid.unknowns().twoEquationModel() ? Point.WIDTH : Point.BLENDING;
        Transfers.gather(points, volumes, fluid.medium().viscous() ? diffusive : Point.MEAN_FLOW, side);
    }

    /** Finds the fluxes between the two sides that have been gathered. */
    public void interior(FaceGroup faces, Reach reach) {
        FaceShapes shapes = faces.shapes();
        clear(fluid.unknowns().count());
        if (reach == Reach.REMAINDER) {
            // The mass flux is needed only to carry turbulence.
            convective.add(shapes, batch);
            advection.add(shapes, batch);
            clear(fluid.unknowns().meanFlow());
            diffuse(faces, reach);
            return;
        }
        diffuse(faces, reach);
        if (reach == Reach.GRADIENTS) {
            extrapolate(faces);
        }
        Flux convection =
                switch (reach) {
                    case CENTRAL -> central;
                    case SCALAR -> scalar;
                    case NEIGHBOURS -> firstOrder;
                    case LEAN -> lean;
                    case UPWIND -> upwind;
                    default -> convective;
                };
        convection.add(shapes, batch);
        advection.add(shapes, batch);
        if (reach == Reach.GRADIENTS && faces.offCentre()) {
            field.offCentre().advect(faces, batch);
        }
    }

    /** Moves the two sides that have been gathered from their volumes to the faces. */
    public void extrapolate(FaceGroup faces) {
        muscl.extrapolate(faces, batch);
    }

    /** Finds the mean flow's convective flux alone, between the two sides as they are. */
    public void convect(FaceGroup faces) {
        clear(fluid.unknowns().meanFlow());
        convective.add(faces.shapes(), batch);
    }

    public FrozenMuscl freeze() {
        return muscl.frozen();
    }

    /** Finds the fluxes out of the left side, which has been gathered. */
    void boundary(BoundaryGroup group) {
        clear(fluid.unknowns().count());
        group.condition.add(group.faces.shapes(), batch);
        advection.add(group.faces.shapes(), batch);
    }

    /** The same with as much of the field as {@code reach} allows. */
    void boundary(BoundaryGroup group, Reach reach) {
        if (reach == Reach.GRADIENTS && group.faces.offCentre()) {
            field.offCentre().toBoundary(group.faces, batch);
            boundary(group);
            field.offCentre().advect(group.faces, batch);
            if (group.open && fluid.medium().viscous()) {
                field.offCentre().continueShear(group.faces, batch);
            }
        } else {
            boundary(group);
        }
    }

    private void diffuse(FaceGroup faces, Reach reach) {
        if (fluid.medium().viscous() && reach != Reach.CENTRAL) {
            if (reach == Reach.GRADIENTS) {
                lateral.fill(faces, batch);
                if (faces.offCentre()) {
                    field.offCentre().recentre(faces, batch);
                }
            } else {
                lateral.clear(batch);
            }
            viscous.add(faces.shapes(), batch);
            diffusion.add(faces.shapes(), batch);
        }
    }

    /** Zeroes the fluxes of the first so many equations. */
    private void clear(int equations) {
        for (int k = 0; k < equations; k++) {
            int equation = fluid.unknowns().equations()[k];
            Arrays.fill(batch.leaving[equation], 0);
            if (equation >= Point.TURBULENCE) {
                Arrays.fill(batch.entering[equation], 0);
            }
        }
    }
}
