package org.stillair.flow.field;

import java.util.List;
import org.stillair.physics.turbulence.Variable;

/** How far one step may move a volume's state. Each volume is cut back for itself, so an outlier holds up no other. */
public record StepLimits(Fluid fluid) {
    /** The most that velocity may change, over the free stream's. */
    private static final double VELOCITY = 0.5;

    /** See {@link org.stillair.steady.SteadyProblem#limit}. */
    public void apply(double[] state, double[] update, double[] room) {
        for (int volume = 0; volume < room.length; volume++) {
            room[volume] = apply(state, update, volume);
        }
    }

    /** Cuts one volume's update back, and returns its room. */
    public double apply(double[] state, double[] update, int volume) {
        Unknowns unknowns = fluid.unknowns();
        List<Variable> variables = fluid.turbulence().variables();
        int at = volume * unknowns.count();
        double room = 1 / excess(state, update, at);
        for (int k = at; room < 1 && k < at + unknowns.count(); k++) {
            update[k] *= room;
        }
        for (int k = 0; k < variables.size(); k++) {
            int i = at + unknowns.meanFlow() + k;
            room = Math.min(room, variables.get(k).room(update[i]));
            update[i] = variables.get(k).limit(state[i], update[i]);
        }
        return room;
    }

    private double excess(double[] state, double[] update, int at) {
        double squares = 0;
        for (int k = at + fluid.unknowns().velocity(); k < at + fluid.unknowns().meanFlow(); k++) {
            squares += update[k] * update[k];
        }
        return Math.max(fluid.conservation().excess(state, update, at), Math.sqrt(squares) / VELOCITY);
    }
}
