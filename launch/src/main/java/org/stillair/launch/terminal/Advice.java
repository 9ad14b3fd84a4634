package org.stillair.launch.terminal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stillair.launch.output.Result;
import org.stillair.launch.output.Unrest;
import org.stillair.results.Coefficients;
import org.stillair.steady.Outcome.Status;

/** What to try after a run that did not converge. */
final class Advice {
    /** Lift that moves by less than this has settled for most purposes. */
    private static final double SETTLED_LIFT = 1e-4;

    private Advice() {}

    static List<String> of(Result result, Unrest unrest, double tolerance, Path folder) {
        Status status = result.outcome().status();
        if (status == Status.INTERRUPTED) {
            return List.of("the same command with --resume, which goes on from here");
        } else if (status == Status.ITERATION_LIMIT) {
            return List.of("go on with --restart " + folder);
        }
        if (result.flow().lift().isPresent() && result.outcome().residual() <= Math.max(tolerance, 1e-6)) {
            return List.of("a lower flow.lift: lift stopped rising with the angle of attack");
        }
        List<String> advice = new ArrayList<>();
        double[] lift = unrest.band(Coefficients::lift);
        if (lift[1] - lift[0] < SETTLED_LIFT) {
            advice.add("a larger solver.tolerance, if these bands are narrow enough for you");
        } else {
            advice.add(
                    "--restart from a converged run at a milder angle or Mach number; failing that, the flow may be unsteady");
            if (!result.flow().turbulent()) {
                advice.add("equations = \"rans\": separated laminar or inviscid flow is seldom steady");
            }
        }
        advice.add("a look at the mesh round that point; \"stillair check\" shows its worst cells");
        return advice;
    }
}
