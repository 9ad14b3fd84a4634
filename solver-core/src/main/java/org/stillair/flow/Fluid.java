package org.stillair.flow;

import java.util.List;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;
import org.stillair.physics.Stream;
import org.stillair.physics.turbulence.Surroundings;
import org.stillair.physics.turbulence.TurbulenceModel;
import org.stillair.physics.turbulence.TurbulenceModels;
import org.stillair.physics.turbulence.Variable;
import org.stillair.setup.FlowCase;

/** What flows, and how it is described. */
record Fluid(Gas gas, boolean turbulent, TurbulenceModel turbulence, Unknowns unknowns, Stream stream) {
    static Fluid of(FlowCase flowCase, int dimension) {
        Gas gas = new Gas(flowCase.flow());
        TurbulenceModel turbulence = TurbulenceModels.of(flowCase.flow());

        double[] freeStream = new double[Point.WIDTH];
        freeStream[Point.DENSITY] = 1;

        List<Variable> variables = turbulence.variables();
        for (int k = 0; k < variables.size(); k++) {
            freeStream[Point.TURBULENCE + k] = variables.get(k).freeStream();
        }
        gas.complete(freeStream, 0);
        Surroundings open = new Surroundings();
        open.wallDistance = Double.POSITIVE_INFINITY;
        turbulence.close(freeStream, 0, open);
        return new Fluid(
                gas,
                flowCase.flow().turbulent(),
                turbulence,
                Unknowns.of(dimension, variables.size()),
                new Stream(
                        freeStream, flowCase.reference().up(), flowCase.flow().alpha()));
    }

    /** The same gas in the same stream, with nothing to change its eddy viscosity. */
    Fluid meanFlow() {
        return new Fluid(gas, false, new TurbulenceModel() {}, Unknowns.of(unknowns.dimension(), 0), stream);
    }
}
