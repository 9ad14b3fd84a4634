package org.stillair.flow;

import java.util.Arrays;
import org.stillair.flow.field.Domain;
import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.Unknowns;
import org.stillair.flow.terms.Terms;
import org.stillair.physics.turbulence.BoundaryLayerGuess;
import org.stillair.physics.turbulence.Variable;

/** The states that a solve is measured against, and starts from. */
final class FirstGuess {
    private FirstGuess() {}

    static double[] uniform(Terms terms) {
        Domain domain = terms.domain();
        Fluid fluid = terms.fluid();
        int[] values = fluid.unknowns().values();
        double[] state = new double[domain.volumes().count() * values.length];
        Arrays.setAll(state, i -> fluid.stream().value(values[i % values.length]));
        for (int volume = 0; volume < domain.volumes().count(); volume++) {
            int at = volume * values.length + fluid.unknowns().meanFlow();
            for (Variable variable : fluid.turbulence().variables()) {
                state[at++] = variable.undisturbed(domain.part().wallDistance()[volume]);
            }
        }
        terms.impositions().imposeOnState(state);
        return state;
    }

    /** The uniform stream, with a {@link BoundaryLayerGuess} on every wall whose distance is known. */
    static double[] withLayers(Terms terms) {
        Domain domain = terms.domain();
        Fluid fluid = terms.fluid();
        Unknowns unknowns = fluid.unknowns();
        double[] state = uniform(terms);
        double[] modelled = terms.wallFluxes().modelledHeights();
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
        terms.impositions().imposeOnState(state);
        return state;
    }
}
