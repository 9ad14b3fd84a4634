package org.stillair.flow.walls;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.PRESSURE;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VELOCITY;
import static org.stillair.physics.Point.VISCOSITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stillair.comm.Communicator;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.FlowField;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.ForcingHeights;
import org.stillair.flow.field.NudgedPoints;
import org.stillair.flow.field.Unknowns;
import org.stillair.linear.BlockMatrix;
import org.stillair.physics.Point;
import org.stillair.physics.Vectors;
import org.stillair.physics.turbulence.SaClosure;
import org.stillair.physics.wall.ForcingPoint;
import org.stillair.physics.wall.OdeWall;
import org.stillair.setup.WallTreatment;

/**
 * What diffuses into modelled walls. No energy does: the work of the stress on the
 * slipping fluid comes back as the heat that the unresolved layer would have made of it.
 */
public final class WallFluxes {
    private final Domain domain;
    private final Fluid fluid;
    private final FlowField field;
    private final Unknowns unknowns;

    /** Those of the owned volumes and, for the Jacobian alone, of the halo's first layer. */
    private final List<RubbingFace> faces = new ArrayList<>();

    private final List<RubbingFace> owned;

    /** Whether ν̃ diffuses to its zero on the wall. A median dual holds it there instead. */
    private final boolean drains;

    /** The pressure gradient and the acceleration of {@code ode} walls on cut cells, as vectors in the plane. */
    private final @Nullable AlongWalls forces;

    private final double unit;
    private final ForcingPoint point = new ForcingPoint();
    private final double[] velocity = new double[3];
    private final double[] tangent = new double[3];

    public WallFluxes(Domain domain, Fluid fluid, FlowField field, Communicator communicator) {
        this.domain = domain;
        this.fluid = fluid;
        this.field = field;
        unknowns = fluid.unknowns();
        boolean cells = domain.volumes().cellCentred();
        forces = cells && fluid.wall().model() == WallTreatment.Model.ODE
                ? new AlongWalls(domain, 4, communicator)
                : null;
        drains = cells && unknowns.turbulence() > 0;
        unit = SaClosure.UNIT_CHI * fluid.medium().ambientViscosity();
        if (fluid.medium().viscous() && (cells || fluid.wall().modelled())) {
            for (int wall : domain.walls()) {
                int[] volumes = domain.volumes().patches().get(wall).volumes();
                for (int face = 0;
                        face < volumes.length && volumes[face] < domain.part().complete();
                        face++) {
                    faces.add(RubbingFace.of(domain, fluid.wall(), wall, face));
                }
            }
        }
        owned = faces.stream()
                .filter(face -> face.volume() < domain.part().owned())
                .toList();
    }

    /** Those of the owned volumes. */
    public List<RubbingFace> faces() {
        return owned;
    }

    /** For each volume, the height below which a wall model stands in for the flow; zero where none does. */
    public double[] modelledHeights() {
        double[] heights = new double[domain.volumes().count()];
        if (fluid.wall().modelled() && domain.volumes().cellCentred()) {
            Arrays.setAll(heights, volume -> ForcingHeights.over(domain, fluid.wall(), volume));
        } else if (fluid.wall().modelled()) {
            faces.forEach(face -> heights[face.volume()] = face.stencil().height() / 2);
        }
        return heights;
    }

    /** Finds the stresses of the present field. Collective. */
    public void fit() {
        if (forces != null) {
            smooth(forces);
        }
        for (int f = 0; f < owned.size(); f++) {
            RubbingFace face = owned.get(f);
            sample(face);
            if (forces != null) {
                point.pressureGradient = forces.get(face, 0) * tangent[0] + forces.get(face, 1) * tangent[1];
                point.acceleration = forces.get(face, 2) * tangent[0] + forces.get(face, 3) * tangent[1];
            }
            double stress = face.friction().stress(point);
            for (int d = 0; d < 3; d++) {
                face.stress()[d] = stress * tangent[d];
            }
        }
    }

    private void smooth(AlongWalls vectors) {
        vectors.clear();
        for (int f = 0; f < owned.size(); f++) {
            sample(owned.get(f));
            for (int d = 0; d < 2; d++) {
                vectors.add(owned.get(f), d, point.pressureGradient * tangent[d]);
                vectors.add(owned.get(f), 2 + d, point.acceleration * tangent[d]);
            }
        }
        vectors.smooth();
    }

    /** See {@link OdeWall#revise}. */
    public void revise() {
        fit();
        owned.forEach(face -> face.friction().layer().ifPresent(OdeWall::revise));
    }

    public void addTo(double[] residual) {
        fit();
        for (int f = 0; f < owned.size(); f++) {
            RubbingFace face = owned.get(f);
            int at = face.volume() * unknowns.count();
            for (int d = 0; d < unknowns.dimension(); d++) {
                residual[at + unknowns.velocity() + d] += face.area() * face.stress()[d];
            }
            if (drains) {
                residual[at + unknowns.meanFlow()] += drain(face, 0);
            }
        }
    }

    /** Adds the change of the stress with the donors' velocities, and of the drain with ν̃. */
    public void addTo(BlockMatrix jacobian) {
        int size = unknowns.count();
        boolean whole = jacobian.pattern().columns().length > jacobian.pattern().rows();
        for (RubbingFace face : faces) {
            sample(face);
            point.speed = Math.abs(point.speed) + NudgedPoints.STEP;
            double stress = face.friction().estimate(point);
            double across = stress / point.speed;
            point.speed += NudgedPoints.STEP;
            double along = (face.friction().estimate(point) - stress) / NudgedPoints.STEP;
            int[] donors = face.stencil().donors();
            for (int k = 0; k < donors.length; k++) {
                int block = jacobian.offset(jacobian.pattern().find(face.volume(), whole ? donors[k] : face.volume()));
                double weight = face.area() * face.stencil().weights()[k];
                addDrag(face.normal(), weight * along, weight * across, jacobian.values(), block);
            }
            if (drains) {
                double slope = (drain(face, NudgedPoints.STEP) - drain(face, 0)) / NudgedPoints.STEP;
                jacobian.values()[jacobian.rowOffset(face.volume()) + unknowns.meanFlow() * (size + 1)] +=
                        (float) slope;
            }
        }
    }

    private void addDrag(double[] normal, double along, double across, float[] values, int block) {
        for (int i = 0; i < unknowns.dimension(); i++) {
            for (int j = 0; j < unknowns.dimension(); j++) {
                double inPlane = (i == j ? 1 : 0) - normal[i] * normal[j];
                values[block + (unknowns.velocity() + j) * unknowns.count() + unknowns.velocity() + i] +=
                        (float) (across * inPlane + (along - across) * tangent[i] * tangent[j]);
            }
        }
    }

    /** The model's diffusion, with its c_b2 term, between the wall and a cell whose variable is raised by a step. */
    private double drain(RubbingFace face, double step) {
        double[] points = field.points();
        int at = face.volume() * Point.WIDTH;
        double own = points[at + TURBULENCE] + step;
        double diffusivity = points[at + VISCOSITY] - SaClosure.CB2 * points[at + DENSITY] * unit * own;
        return face.area() * diffusivity * own / (SaClosure.SIGMA * face.gap());
    }

    /** Sets the forcing point, and the tangent that is its ξ. */
    private void sample(RubbingFace face) {
        ForcingStencil stencil = face.stencil();
        for (int d = 0; d < 3; d++) {
            velocity[d] = stencil.value(field, VELOCITY + d);
        }
        findTangent(face.normal());
        point.height = stencil.height();
        point.density = stencil.mean(field, DENSITY);
        point.viscosity = stencil.mean(field, VISCOSITY);
        point.speed = Vectors.dot(velocity, tangent);
        if (fluid.wall().model() == WallTreatment.Model.ODE) {
            point.nuTilde = unit * stencil.value(field, TURBULENCE);
            point.pressureGradient = stencil.slope(field, PRESSURE, tangent);
            point.acceleration = 0;
            for (int d = 0; d < 3; d++) {
                point.acceleration += tangent[d] * stencil.slope(field, VELOCITY + d, velocity);
            }
        }
    }

    /** In the plane it is fixed, so that the stress passes smoothly through separation. In space it follows the flow. */
    private void findTangent(double[] normal) {
        if (unknowns.dimension() == 2) {
            tangent[0] = normal[1];
            tangent[1] = -normal[0];
            return;
        }
        double rising = Vectors.dot(velocity, normal);
        for (int d = 0; d < 3; d++) {
            tangent[d] = velocity[d] - rising * normal[d];
        }
        double speed = Math.max(Double.MIN_NORMAL, Vectors.length(tangent));
        for (int d = 0; d < 3; d++) {
            tangent[d] /= speed;
        }
    }
}
