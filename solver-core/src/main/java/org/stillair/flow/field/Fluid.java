package org.stillair.flow.field;

import java.util.List;
import org.stillair.physics.Gas;
import org.stillair.physics.Medium;
import org.stillair.physics.Point;
import org.stillair.physics.boundary.FreeStream;
import org.stillair.physics.turbulence.Surroundings;
import org.stillair.physics.turbulence.TurbulenceModel;
import org.stillair.physics.turbulence.TurbulenceModels;
import org.stillair.physics.turbulence.Variable;
import org.stillair.physics.wall.ModelledTurbulence;
import org.stillair.setup.FlowCase;
import org.stillair.setup.WallTreatment;

/** What flows, and how it is described. */
public record Fluid(
        Medium medium,
        boolean turbulent,
        TurbulenceModel turbulence,
        Unknowns unknowns,
        Conservation conservation,
        FreeStream stream,
        WallTreatment wall) {
    private Fluid(
            Medium medium,
            boolean turbulent,
            TurbulenceModel turbulence,
            Unknowns unknowns,
            FreeStream stream,
            WallTreatment wall) {
        this(medium, turbulent, turbulence, unknowns, Conservation.of(medium, unknowns), stream, wall);
    }

    public static Fluid of(FlowCase flowCase, int dimension) {
        Medium medium = flowCase.flow().medium();
        WallTreatment wall = flowCase.flow().turbulent() ? flowCase.flow().wall() : WallTreatment.RESOLVED;
        TurbulenceModel resolved = TurbulenceModels.of(flowCase.flow());
        TurbulenceModel turbulence =
                wall.modelled() ? new ModelledTurbulence(resolved, medium, wall.model()) : resolved;

        double[] freeStream = new double[Point.WIDTH];
        freeStream[Point.DENSITY] = 1;

        List<Variable> variables = turbulence.variables();
        for (int k = 0; k < variables.size(); k++) {
            freeStream[Point.TURBULENCE + k] = variables.get(k).freeStream();
        }
        medium.complete(freeStream, 0);
        Surroundings open = new Surroundings();
        open.wallDistance = Double.POSITIVE_INFINITY;
        turbulence.close(freeStream, 0, open);
        return new Fluid(
                medium,
                flowCase.flow().turbulent(),
                turbulence,
                Unknowns.of(medium, dimension, variables.size()),
                new FreeStream(
                        freeStream, flowCase.reference().up(), flowCase.flow().alpha()),
                wall);
    }

    /** For what only a gas has. */
    public Gas gas() {
        if (medium instanceof Gas gas) {
            return gas;
        }
        throw new IllegalArgumentException("incompressible flow has no temperature, enthalpy or Mach number");
    }

    /** The same medium in the same stream, with nothing to change its eddy viscosity. */
    public Fluid meanFlow() {
        return new Fluid(
                medium, false, new TurbulenceModel() {}, Unknowns.of(medium, unknowns.dimension(), 0), stream, wall);
    }
}
