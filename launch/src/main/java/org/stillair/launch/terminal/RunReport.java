package org.stillair.launch.terminal;

import static org.stillair.launch.terminal.Printer.tidy;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.Choices;
import org.stillair.launch.output.FlowFiles;
import org.stillair.launch.output.Result;
import org.stillair.launch.output.ResultFiles;
import org.stillair.launch.output.Unrest;
import org.stillair.launch.output.Version;
import org.stillair.launch.share.Outline;
import org.stillair.parallel.Sequencing;
import org.stillair.results.Coefficients;
import org.stillair.results.HotSpot;
import org.stillair.results.PotentialFindings;
import org.stillair.setup.Flow;
import org.stillair.setup.FlowCase;
import org.stillair.steady.Outcome;
import org.stillair.steady.SolverSettings;
import org.stillair.steady.Step;
import org.stillair.steady.TimeSpan;

/** What {@code run} shows: a header, a line for each step, and how it ended. */
public final class RunReport {
    private static final int STEPS_PER_HEADING = 50;

    /** Marching takes thousands of steps: past this many, only round numbers are shown. The history has them all. */
    private static final int ALL_SHOWN = 20;

    private final Printer print;
    private final FlowCase flowCase;
    private final SolverSettings settings;
    private int shown;

    /** Prints the start of the header. */
    public RunReport(PrintStream out, Path caseFile, Case solved) {
        print = new Printer(out);
        flowCase = solved.flowCase();
        settings = solved.settings();
        print.line("Stillair %s: %s", Version.current(), caseFile);
        solved.notes().forEach(note -> print.line("Note     %s", note));
    }

    /** {@code stream} is the free stream in words. */
    public void problem(Outline mesh, String stream) {
        print.line("Mesh     %s: %s", mesh.description(), Printer.size(mesh.dimension(), mesh.volumes(), mesh.cells()));
        print.flow(flowCase, stream, mesh.dimension());
    }

    public void guess(String origin) {
        print.line("Start    %s", origin);
    }

    public void restart(String checkpoint) {
        print.line("Restart  %s", checkpoint);
    }

    public void solver(int ranks, String transport, String kernels) {
        print.line(
                "Solver   %s with %s on %s (%s), %s kernels",
                Choices.word(settings.method()), companion(), counted(ranks, "rank"), transport, kernels);
    }

    private String companion() {
        if (settings.method() == SolverSettings.Method.NEWTON_KRYLOV) {
            return Choices.word(settings.preconditioner());
        }
        return settings.marching().levels() > 1 ? "multigrid" : "one grid";
    }

    public void level(Sequencing.Report level, double seconds) {
        String result = level.outcome()
                .map(it -> String.format(
                        Locale.ROOT,
                        "residual %.2e after %s (%d linear)",
                        it.residual(),
                        counted(it.iterations(), "step"),
                        it.linearIterations()))
                .orElse("too coarse for gradients");
        print.line(
                "Level %-2d %d volumes: %s%s, %.1f s",
                level.level(), level.volumes(), result, level.used() ? "" : ", not used", seconds);
    }

    public void step(Step step, double seconds, Coefficients forces) {
        boolean marching = settings.method() != SolverSettings.Method.NEWTON_KRYLOV
                && settings.time().isEmpty();
        if (marching && step.iteration() > ALL_SHOWN && step.iteration() % (step.iteration() <= 200 ? 10 : 100) != 0) {
            return;
        }
        if (shown++ % STEPS_PER_HEADING == 0) {
            print.blank();
            print.line(
                    "%5s  %-12s %9s %11s %11s %8s %6s %6s %8s %8s",
                    "step", "phase", "residual", "cl", "cd", "cfl", "length", "linear", "by", "seconds");
        }
        print.line(
                "%5d  %-12s %9.2e %11.6f %11.7f %8.1e %6.2f %6d %8.1e %8.1f",
                step.iteration(),
                settings.time().isEmpty()
                        ? step.phase()
                        : String.format(Locale.ROOT, "t %.7g", step.memory().get(TimeSpan.TIME)),
                step.residual(),
                tidy(forces.lift(), 6),
                tidy(forces.drag(), 7),
                step.cfl(),
                step.length(),
                step.linearIterations(),
                step.linearReduction(),
                seconds);
    }

    public void end(Result result, Path folder) {
        Outcome outcome = result.outcome();
        boolean converged = outcome.status() == Outcome.Status.CONVERGED;
        Coefficients total = result.forces().total();
        print.blank();
        print.line(
                "Status   %s%s: residual %.2e after %s, %.1f s",
                converged ? "" : "NOT CONVERGED, ",
                Choices.word(outcome.status()),
                outcome.residual(),
                counted(outcome.iterations(), "step"),
                result.effort().wallSeconds());
        print.line(
                "Forces   cl %.6f   cd %.7f (pressure %.7f, viscous %.7f)   cm %.6f",
                tidy(total.lift(), 6),
                tidy(total.drag(), 7),
                tidy(total.pressureDrag(), 7),
                tidy(total.viscousDrag(), 7),
                tidy(total.moment(), 6));
        result.flow()
                .lift()
                .ifPresent(lift ->
                        print.line("Alpha    %.5f degrees", result.flow().alpha()));
        PotentialFindings.in(outcome.memory()).ifPresent(found -> describe(result, found));
        result.unrest().ifPresent(unrest -> describe(result, unrest, folder));
        print.line(
                "Results  %s: %s, %s, %s, %s, %s",
                folder,
                ResultFiles.REPORT,
                ResultFiles.SUMMARY,
                ResultFiles.HISTORY,
                ResultFiles.SURFACE_TABLE,
                FlowFiles.name(result.effort().ranks()));
    }

    private void describe(Result result, PotentialFindings found) {
        print.line("Wake     behind %s", counted(found.trailingEdges(), "trailing edge"));
        if (result.flow().equations() == Flow.Equations.EULER_POTENTIAL) {
            print.line(
                    "Euler    on %,d volumes, %.0f%% of all",
                    found.eulerVolumes(),
                    100.0 * found.eulerVolumes() / result.effort().controlVolumes());
        }
    }

    private void describe(Result result, Unrest unrest, Path folder) {
        double[] lift = unrest.band(Coefficients::lift);
        double[] drag = unrest.band(Coefficients::drag);
        HotSpot spot = unrest.hotSpot();
        print.line("         These are not a steady solution's: the tolerance is %.1e.", settings.tolerance());
        print.line(
                "Bands    cl %.6f to %.6f, cd %.7f to %.7f over the last %s",
                lift[0], lift[1], drag[0], drag[1], counted(unrest.recent().size(), "step"));
        print.line(
                "Residual largest in the %s at (%.5g, %.5g, %.5g), which holds %.0f%% of it",
                spot.turbulence() ? "turbulence" : "mean flow",
                spot.point()[0],
                spot.point()[1],
                spot.point()[2],
                100 * spot.share());
        Advice.of(result, unrest, settings.tolerance(), folder).forEach(advice -> print.line("Try      %s", advice));
    }

    private static String counted(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
