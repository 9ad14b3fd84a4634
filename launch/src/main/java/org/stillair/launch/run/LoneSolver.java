package org.stillair.launch.run;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.stillair.comm.Communicator;
import org.stillair.comm.Solo;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.output.Timeline;
import org.stillair.launch.share.Dealer;
import org.stillair.launch.share.Share;
import org.stillair.parallel.FlowSolver;
import org.stillair.parallel.Sequencing;
import org.stillair.results.Forces;
import org.stillair.setup.FlowCase;
import org.stillair.steady.Outcome;
import org.stillair.steady.WarmStart;

/** Solves a case again and again on the calling thread, with no other rank and no files. */
public final class LoneSolver {
    private final Communicator alone = new Solo();
    private final Case solved;
    private final Share share;
    private final FlowSolver solver;

    // Where the next solve starts: the first guess, until a solve has converged.
    private double[] state;
    private Map<String, Double> memory = Map.of();

    public LoneSolver(CaseMesh mesh, Case solved) {
        this.solved = solved;
        share = new Dealer(mesh, solved, 1, true, Optional.empty(), new Timeline()).shareOf(0);
        solver = new FlowSolver(share.subdomain(), share.levels(), alone, solved.flowCase(), solved.settings());
        state = solver.state();
    }

    /** Asks {@code wanted} after each step whether to go on. */
    public Outcome solve(double alpha, BooleanSupplier wanted) {
        solver.restore(state, memory);
        solver.turnTo(alpha);
        FlowCase turned = solved.flowCase().at(alpha);
        // The first solve uses up the coarse levels.
        new Sequencing(alone, turned, solved.settings(), wanted)
                .start(solver, share.subdomain(), share.levels(), level -> {});
        Outcome outcome = solver.solve(step -> wanted.getAsBoolean());
        if (outcome.status() == Outcome.Status.CONVERGED) {
            state = solver.state();
            memory = WarmStart.after(outcome.memory());
        }
        return outcome;
    }

    public double alpha() {
        return solver.alpha();
    }

    public Forces forces() {
        return solver.forces();
    }
}
