package org.stillair.flow.stepping;

import org.stillair.flow.field.Fluid;
import org.stillair.flow.field.Unknowns;
import org.stillair.physics.Gas;
import org.stillair.physics.Point;

/**
 * The sources of enthalpy damping (Witherden, Jameson and Zingg, section 3.4.2), as a step of their own. Mass and
 * momentum drain in proportion to H − H∞, and energy so that H relaxes towards H∞, which is the paper's stable form.
 */
public record EnthalpySink(Fluid fluid) {
    public void apply(double[] state, int volumes, double share) {
        Gas gas = fluid.gas();
        Unknowns unknowns = fluid.unknowns();
        for (int at = 0; at < volumes * unknowns.count(); at += unknowns.count()) {
            double soundSquared = gas.soundSpeedSquared(state[at + Point.DENSITY], state[at + Point.PRESSURE]);
            double excess = soundSquared / (Gas.GAMMA - 1) - gas.specificHeat() - 0.5;
            for (int k = at + Point.VELOCITY; k < at + unknowns.meanFlow(); k++) {
                excess += 0.5 * state[k] * state[k];
            }
            // Bounded, so that a violent start cannot drain a volume.
            double relative = share * Math.max(-0.5, Math.min(0.5, excess / soundSquared));
            double pressure = state[at + Point.PRESSURE] + gas.ambientPressure();
            state[at + Point.DENSITY] *= 1 - relative;
            state[at + Point.PRESSURE] -= Gas.GAMMA * relative * pressure;
        }
    }
}
