package org.stillair.parallel;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.stillair.comm.Communicator;
import org.stillair.comm.Meter;
import org.stillair.parallel.model.FlowModel;
import org.stillair.results.Field;
import org.stillair.results.Forces;
import org.stillair.results.HotSpot;
import org.stillair.results.WallValues;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.Monitor;
import org.stillair.steady.Outcome;
import org.stillair.steady.Outcome.Status;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/** One rank's part in solving a flow. Whatever solves or reads results is collective: all ranks must call it. */
public final class FlowSolver {
    static final String ALPHA = "alpha";

    private final Kernels kernels = Kernels.best();
    private final SolverSettings settings;
    private final Meter meter;
    private final FlowModel model;
    private final OptionalDouble targetLift;
    private double alpha;
    private Map<String, Double> memory = Map.of();

    public FlowSolver(Subdomain part, Communicator communicator, FlowCase flowCase, SolverSettings settings) {
        this(part, List.of(), communicator, flowCase, settings);
    }

    /** A solver that has {@code coarse} levels, from the finest down, in case its settings ask for multigrid. */
    public FlowSolver(
            Subdomain part,
            Collection<CoarseLevel> coarse,
            Communicator communicator,
            FlowCase flowCase,
            SolverSettings settings) {
        this.settings = settings;
        meter = new Meter(communicator);
        List<CoarseLevel> levels =
                coarse.stream().limit(settings.marching().levels() - 1L).toList();
        model = FlowModel.of(part, levels, meter, flowCase, settings, kernels);
        targetLift = flowCase.flow().lift();
        alpha = flowCase.flow().alpha();
    }

    /** Solves from the present state, which at first is a uniform stream with guessed boundary layers. */
    public Outcome solve(Monitor monitor) {
        meter.reset();
        FlowModel.Solves solves = model.begin();
        DoubleFunction<Outcome> solveTo = tolerance -> {
            Outcome outcome = solves.next(memory, tolerance, step -> {
                memory = step.memory();
                return monitor.proceed(step);
            });
            memory = outcome.memory();
            return outcome;
        };
        Outcome outcome = targetLift.isPresent() ? trim(solveTo) : solveTo.apply(settings.tolerance());
        return outcome.remembering(ALPHA, alpha).with(meter.read());
    }

    /** Turns the stream between solves until both the lift and the residual are right. */
    private Outcome trim(DoubleFunction<Outcome> solveTo) {
        LiftSearch search = new LiftSearch(targetLift.getAsDouble(), alpha);
        Outcome outcome = solveTo.apply(search.residualNeeded());
        while (outcome.status() == Status.CONVERGED) {
            double lift = forces().total().lift();
            if (search.reached(lift) && outcome.residual() <= settings.tolerance()) {
                break;
            } else if (search.reached(lift)) {
                outcome = solveTo.apply(settings.tolerance());
            } else if (search.turnFrom(lift)) {
                turnTo(search.alpha());
                outcome = solveTo.apply(search.residualNeeded());
            } else {
                outcome = outcome.as(Status.STALLED);
            }
        }
        return outcome;
    }

    /**
     * Sets the angle of attack, in degrees, for the next {@link #solve}, which goes on from the present state. In a case
     * with a target lift it is only the next guess.
     */
    public void turnTo(double angle) {
        alpha = angle;
        model.turnTo(angle);
    }

    /** The angle of attack in degrees: the case's, or the one that was found for its lift. */
    public double alpha() {
        return alpha;
    }

    public HotSpot hotSpot() {
        return model.hotSpot();
    }

    /** The forces of the present state. A monitor may ask for them. */
    public Forces forces() {
        return model.results().forces();
    }

    public List<WallValues> walls() {
        return model.results().walls();
    }

    public List<Field> fields() {
        return model.fields();
    }

    /** How many values of the state each volume has. */
    public int unknowns() {
        return model.width();
    }

    /** A copy of the owned volumes' state. */
    public double[] state() {
        return model.state();
    }

    /** What {@link #restore} needs besides the {@link #state}, as of the last step. A monitor may ask for it. */
    public Map<String, Double> memory() {
        Map<String, Double> all = new TreeMap<>(memory);
        all.put(ALPHA, alpha);
        return all;
    }

    /** Takes up an earlier solve's state and {@link Outcome#memory}. */
    public void restore(double[] ownedState, Map<String, Double> earlierMemory) {
        // The stream turns first, since what a model makes of a state may depend on it.
        if (targetLift.isPresent()) {
            turnTo(earlierMemory.getOrDefault(ALPHA, alpha));
        }
        memory = Map.copyOf(model.restore(ownedState, earlierMemory));
    }

    /** Which kernels run: {@code vector} or {@code scalar}. */
    public String kernels() {
        return kernels.name().toLowerCase(Locale.ROOT);
    }
}
