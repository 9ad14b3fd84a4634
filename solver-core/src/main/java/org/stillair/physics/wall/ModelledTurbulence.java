package org.stillair.physics.wall;

import static org.stillair.physics.Point.DENSITY;
import static org.stillair.physics.Point.EDDY_VISCOSITY;
import static org.stillair.physics.Point.TURBULENCE;
import static org.stillair.physics.Point.VISCOSITY;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.Medium;
import org.stillair.physics.turbulence.SaClosure;
import org.stillair.physics.turbulence.Surroundings;
import org.stillair.physics.turbulence.TurbulenceModel;
import org.stillair.physics.turbulence.Variable;
import org.stillair.setup.WallTreatment;

/**
 * The Spalart–Allmaras model above a modelled wall. Only its eddy viscosity differs, by the {@link SlipModel}'s floor or
 * by {@link Surroundings#stretch}; the source makes up for either, so that ν̃ still grows in a straight line.
 */
public final class ModelledTurbulence implements TurbulenceModel {
    private final TurbulenceModel resolved;
    private final DoubleUnaryOperator eddyRatio;
    private final double unit;

    public ModelledTurbulence(TurbulenceModel resolved, Medium medium, WallTreatment.Model model) {
        this.resolved = resolved;
        eddyRatio = model == WallTreatment.Model.SLIP
                ? new SlipModel(SlipModel.USUAL_FLOOR)::eddyRatio
                : SaClosure::eddyRatio;
        unit = SaClosure.UNIT_CHI * medium.ambientViscosity();
    }

    @Override
    public List<Variable> variables() {
        return resolved.variables();
    }

    @Override
    public boolean closesLocally() {
        return true;
    }

    @Override
    public void close(double[] points, int at, Surroundings surroundings) {
        points[at + EDDY_VISCOSITY] =
                points[at + VISCOSITY] * eddyRatio.applyAsDouble(surroundings.stretch * chi(points, at));
    }

    @Override
    public void source(double[] points, int at, Surroundings surroundings, double[] source) {
        double diffusionRate = unit * points[at + TURBULENCE] / (surroundings.wallDistance * surroundings.wallDistance);
        double ratio = points[at + EDDY_VISCOSITY] / points[at + VISCOSITY];
        source[0] = points[at + DENSITY]
                * points[at + TURBULENCE]
                * SaClosure.growthRate(chi(points, at), ratio, surroundings.vorticity, diffusionRate);
    }

    @Override
    public void diffuse(FaceShapes shapes, FaceBatch batch) {
        resolved.diffuse(shapes, batch);
    }

    private double chi(double[] points, int at) {
        return points[at + DENSITY] * unit * points[at + TURBULENCE] / points[at + VISCOSITY];
    }
}
