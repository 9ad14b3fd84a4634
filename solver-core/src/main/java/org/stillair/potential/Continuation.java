package org.stillair.potential;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stillair.steady.Monitor;
import org.stillair.steady.Norms;
import org.stillair.steady.Outcome;
import org.stillair.steady.Outcome.Status;
import org.stillair.steady.SteadySolver;
import org.stillair.steady.Step;

/**
 * Reaches a potential flow through easier ones: incompressible flow, which settles the trailing edges, and then flows
 * whose shocks are ever less smeared. The residual that it reports is always that of the equation itself.
 */
public final class Continuation implements SteadySolver {
    /** The stage in hand, which is absent before the first and past the last once a solve has ended in it. */
    private static final String STAGE = "potential-stage";

    private static final String STEPS_IN_STAGE = "potential-steps-in-stage";

    private static final List<Easing> STAGES = List.of(
            Easing.INCOMPRESSIBLE,
            Easing.smeared(0.1, 0.7),
            Easing.smeared(0.04, 0.8),
            Easing.smeared(0.015, 0.85),
            Easing.smeared(0.005, 0.9),
            Easing.NONE);

    private static final int LAST = STAGES.size() - 1;

    /** The first stage with shocks. Smearing holds them back from the trailing edge, about as their entropy would. */
    private static final int ROUGH = 1;

    /** The stage that a disturbed solution goes back to. */
    private static final int MOBILE = 2;

    /** A stage is done after a step that could have been this many times as long, or after so many steps. */
    private static final double SMALL_STEP_ROOM = 2.5;

    private static final int LONGEST_STAGE = 15;

    /** A solution whose residual has risen above this, as after a turn of the stream, has shocks to move. */
    private static final double DISTURBED = 3e-3;

    private static final double TRAVELLING = 1.02;
    private static final int MOST_PASSES = 10;

    private final PotentialFlow flow;
    private final Shocks shocks;
    private final SteadySolver newton;
    private final double[] residual;

    /** {@code newton} solves {@code flow}. */
    public Continuation(PotentialFlow flow, Shocks shocks, SteadySolver newton) {
        this.flow = flow;
        this.shocks = shocks;
        this.newton = newton;
        residual = new double[flow.distribution().length()];
    }

    @Override
    public Outcome solve(double[] state, Map<String, Double> memory, double tolerance, Monitor monitor) {
        return solve(state, memory, LAST, tolerance, monitor);
    }

    /** Solves only the flow with wide shocks, to a tolerance on its own residual, unless it has none to smear. */
    public Outcome solveRoughly(double[] state, Map<String, Double> memory, double tolerance, Monitor monitor) {
        return solve(state, memory, ROUGH, tolerance, monitor);
    }

    private Outcome solve(double[] state, Map<String, Double> memory, int end, double tolerance, Monitor monitor) {
        double uniform = norm(flow.uniformState());
        Map<String, Double> kept = memory;
        int stage = memory.getOrDefault(STAGE, 0.0).intValue();
        if (stage > LAST) {
            stage = norm(state) > DISTURBED * uniform && isSupersonic(state, 1) ? MOBILE : LAST;
        }
        int passes = 0;
        while (true) {
            Stage current = new Stage(stage, stage >= end, state, uniform, kept, monitor);
            double circulation = shocks.field().wake().circulation();
            Outcome outcome = current.solve(tolerance);
            if (outcome.status() == Status.STALLED && isTravelling(circulation, state) && passes++ < MOST_PASSES) {
                kept = outcome.memory();
                continue;
            }
            boolean done = outcome.status() == Status.CONVERGED;
            if (current.last || !(done || current.finished)) {
                return done && stage == LAST ? outcome.remembering(STAGE, LAST + 1.0) : outcome;
            }
            // Where no smearing would act, the flow goes straight on to the equation itself.
            stage = stage > 0 && !isSupersonic(state, STAGES.get(stage).cutOff()) ? LAST : stage + 1;
            kept = Map.of();
        }
    }

    /**
     * Past a fold of the isentropic solutions, a shock runs to the trailing edge a cell at a time. The residual does not
     * fall on the way, but the circulation grows.
     */
    private boolean isTravelling(double circulation, double[] state) {
        flow.update(state);
        return Math.abs(shocks.field().wake().circulation()) > TRAVELLING * Math.abs(circulation);
    }

    private boolean isSupersonic(double[] state, double mach) {
        flow.update(state);
        return shocks.field().terrain().total(shocks.fasterThan(mach)) > 0;
    }

    private double norm(double[] state) {
        flow.residual(state, residual);
        return Norms.of(flow, residual).meanFlow();
    }

    /** One stage's solve, which it watches for its end. */
    private final class Stage implements Monitor {
        private final int number;
        private final boolean last;
        private final double[] state;
        private final double uniform;
        private final Map<String, Double> memory;
        private final Monitor outer;
        private int steps;
        private boolean finished;

        Stage(int number, boolean last, double[] state, double uniform, Map<String, Double> memory, Monitor outer) {
            this.number = number;
            this.last = last;
            this.state = state;
            this.uniform = uniform;
            this.memory = memory;
            this.outer = outer;
            steps = memory.getOrDefault(STEPS_IN_STAGE, 0.0).intValue();
        }

        Outcome solve(double tolerance) {
            flow.ease(STAGES.get(number));
            Outcome outcome = newton.solve(state, memory, tolerance, this);
            flow.ease(Easing.NONE);
            return new Outcome(
                    outcome.status(),
                    trueResidual(outcome.residual()),
                    outcome.iterations(),
                    outcome.linearIterations(),
                    outcome.seconds(),
                    outcome.workUnits(),
                    remember(outcome.memory()));
        }

        @Override
        public boolean proceed(Step step) {
            steps++;
            boolean small =
                    step.length() == 1 && (number == 0 ? step.residual() < 0.01 : flow.room() > SMALL_STEP_ROOM);
            finished = !last && (small || steps >= LONGEST_STAGE);
            flow.ease(Easing.NONE);
            boolean wanted = outer.proceed(new Step(
                    step.iteration(),
                    number == 0 ? "laplace" : number == LAST ? step.phase() : "smeared",
                    trueResidual(step.residual()),
                    step.cfl(),
                    step.length(),
                    step.linearIterations(),
                    step.linearReduction(),
                    remember(step.memory())));
            flow.ease(STAGES.get(number));
            finished &= wanted;
            return wanted && !finished;
        }

        private double trueResidual(double own) {
            return number == LAST || own == 0 ? own : norm(state) / uniform;
        }

        private Map<String, Double> remember(Map<String, Double> inner) {
            Map<String, Double> all = new HashMap<>(inner);
            all.put(STAGE, (double) number);
            all.put(STEPS_IN_STAGE, (double) steps);
            return all;
        }
    }
}
