package org.stillair.api;

import java.nio.file.Path;
import java.util.List;
import org.stillair.PublicApi;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.output.Warnings;
import org.stillair.launch.run.LoneSolver;
import org.stillair.setup.Flow;
import org.stillair.steady.Outcome;

/**
 * A case that stays in memory from one solve to the next.
 *
 * <p>It solves on the calling thread, prints nothing and writes no file. Simulations share nothing, so several can run
 * at once, each on a thread of its own. Interrupting that thread ends the solve after its present step.
 */
@PublicApi
public final class Simulation {
    private final LoneSolver solver;
    private final Flow flow;
    private double alpha;

    private Simulation(CaseFile caseFile) {
        CaseMesh source = caseFile.loadMesh();
        Case solved = caseFile.on(source);
        solver = new LoneSolver(source, solved);
        flow = solved.flowCase().flow();
        alpha = flow.alpha();
    }

    /**
     * Reads a case and its mesh.
     *
     * @param settings each {@code section.key=value}, as for {@code --set}
     * @throws InputException on bad input, with the file, the line and the cause in its message
     */
    public static Simulation load(Path caseFile, String... settings) throws InputException {
        return new Simulation(CaseFile.read(caseFile, List.of(settings)));
    }

    /** Sets the angle of attack for the next solve. In a case that gives a lift, it is only the first guess. */
    public void setAlpha(double degrees) {
        if (!Double.isFinite(degrees)) {
            throw new IllegalArgumentException("the angle of attack must be finite, not " + degrees);
        }
        alpha = degrees;
    }

    /** Solves, starting from the last flow that converged, so that one bad angle does not spoil the next. */
    public Solution solve() {
        Outcome outcome = solver.solve(alpha, () -> !Thread.currentThread().isInterrupted());
        Solution solution =
                new Solution(outcome, solver.alpha(), solver.forces(), Warnings.of(flow.at(solver.alpha()), outcome));
        if (solution.converged()) {
            alpha = solution.alpha();
        }
        return solution;
    }
}
