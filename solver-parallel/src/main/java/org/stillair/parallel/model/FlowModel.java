package org.stillair.parallel.model;

import java.util.List;
import java.util.Map;
import org.stillair.comm.Communicator;
import org.stillair.flow.FlowResults;
import org.stillair.results.Field;
import org.stillair.results.HotSpot;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.steady.Monitor;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/** One set of equations on one rank's volumes, with their present state. Whatever solves or reads it is collective. */
public interface FlowModel {

    /** A series of solves, whose steps and times add up. */
    @FunctionalInterface
    interface Solves {
        /** Improves the model's state until its residual is down to {@code tolerance}. */
        Outcome next(Map<String, Double> memory, double tolerance, Monitor monitor);
    }

    /** The model of a case's equations. Only multigrid has a use for the {@code coarse} levels. */
    static FlowModel of(
            Subdomain part,
            List<CoarseLevel> coarse,
            Communicator ranks,
            FlowCase flowCase,
            SolverSettings settings,
            Kernels kernels) {
        return switch (flowCase.flow().equations()) {
            case POTENTIAL -> new PotentialModel(part, ranks, flowCase, settings, kernels);
            case EULER_POTENTIAL -> new CoupledModel(part, ranks, flowCase, settings, kernels);
            case EULER, NAVIER_STOKES, RANS -> new DiscreteModel(part, coarse, ranks, flowCase, settings, kernels);
        };
    }

    Solves begin();

    /** Sets the angle of attack, in degrees. */
    void turnTo(double alpha);

    /** Good until the model is next used. */
    FlowResults results();

    default List<Field> fields() {
        return results().fields();
    }

    HotSpot hotSpot();

    /** How many values each volume has in a {@link #state}. */
    int width();

    /** A copy of the owned volumes' state, in a form that any number of ranks can {@link #restore}. */
    double[] state();

    /** Takes up a state, and returns as much of its memory as still applies. */
    Map<String, Double> restore(double[] ownedState, Map<String, Double> memory);
}
