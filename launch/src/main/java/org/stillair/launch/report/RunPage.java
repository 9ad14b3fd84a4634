package org.stillair.launch.report;

import static org.stillair.launch.report.Numbers.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stillair.launch.output.FlowFiles;
import org.stillair.launch.output.ResultFiles;
import org.stillair.launch.output.VtuGrid;
import org.stillair.launch.report.ForceCharts.Variable;
import org.stillair.launch.report.Page.Figure;
import org.stillair.launch.report.Page.Verdict;
import org.stillair.launch.report.Series.Style;

/** The report of one run. */
final class RunPage {
    private final Folder folder;
    private final Results results;
    private final SolvedCase solved;
    private final boolean converged;
    private final Page page;

    private RunPage(Folder folder) {
        this.folder = folder;
        results = folder.results();
        solved = folder.solved();
        converged = results.text("status").equals(Results.CONVERGED);
        page = new Page(folder.name(), solved.conditions(results.number("mach"), results.number("alpha")), verdict());
    }

    static Page of(Folder folder) throws IOException {
        RunPage run = new RunPage(folder);
        run.headline();
        run.flow();
        run.comparedForces();
        run.convergence();
        run.tables();
        return run.page;
    }

    private Verdict verdict() {
        if (converged) {
            return new Verdict("Converged", true, results.warnings());
        }
        String warning = "This run ended as " + results.text("status") + ", so its numbers are not a solution. ";
        double[] place = results.numbers("largest_residual_at");
        String where = Arrays.stream(place)
                .mapToObj(Numbers::brief)
                .collect(Collectors.joining(", ", "The residual is largest at (", ")."));
        return new Verdict(
                "NOT CONVERGED", false, List.of(warning + (place.length > 0 ? where : results.text("error"))));
    }

    private void headline() {
        List<Figure> figures = new ArrayList<>();
        for (Variable force : ForceCharts.FORCES) {
            figures.add(new Figure(
                    force.name() + " coefficient", format(force.format(), results.number(force.key())), detail(force)));
        }
        figures.add(new Figure(
                "Residual",
                format("%.1e", results.number("residual")),
                format("after %.0f steps", results.number("iterations"))));
        page.figures(figures);
    }

    private String detail(Variable force) {
        double[] band = results.numbers(force.key() + "_band");
        if (band.length == 2) {
            return "lately " + format(force.format(), band[0]) + " to " + format(force.format(), band[1]);
        }
        return switch (force.key()) {
            case "cl" -> solved.viscous() ? format("L/D %.2f", results.number("cl") / results.number("cd")) : "";
            case "cd" -> solved.viscous() ? format("of which friction %.6f", results.number("cd_viscous")) : "";
            default -> "positive nose up";
        };
    }

    private void flow() throws IOException {
        Path surface = folder.path().resolve(ResultFiles.SURFACE_GRID);
        if (!Files.exists(surface)) {
            return;
        }
        Walls walls = new Walls(new VtuGrid(surface), solved.up());
        double mach = results.number("mach");
        if (walls.areLines()) {
            AirfoilCharts airfoil = new AirfoilCharts(walls, solved, folder.overlay());
            List<Chart> charts = airfoil.alongWalls(mach);
            page.charts("On the walls", charts.size(), charts);
            List<Path> grids = FlowFiles.grids(folder.path(), (int) results.number("ranks"));
            if (!grids.isEmpty() && grids.stream().allMatch(Files::exists)) {
                page.charts("The flow", 1, List.of(airfoil.speedField(grids)));
            }
        } else {
            WingCharts wing = new WingCharts(walls, solved, folder.overlay());
            page.charts("From above", 1, List.of(wing.planform()));
            page.charts("Pressure at the span stations", 3, wing.pressure(mach));
            page.charts("Skin friction at the span stations", 3, solved.viscous() ? wing.friction() : List.of());
            wing.omissions().forEach(page::warn);
        }
        if (solved.viscous()) {
            page.note(format("The first nodes off the walls lie at y⁺ = %.2f or less.", walls.greatestYPlus()));
        }
    }

    /** This run as one point among the user's, on those charts for which the user has any. */
    private void comparedForces() {
        ForceCharts charts = new ForceCharts(
                folder.overlay(),
                (chart, pair) -> chart.add(
                        "This run",
                        converged ? Style.POINTS : Style.FLAGGED,
                        0,
                        new double[] {results.number(pair.x().key())},
                        new double[] {results.number(pair.y().key())}));
        List<Chart> compared = Stream.concat(charts.polars().stream(), charts.bySize().stream())
                .filter(chart -> chart.series().size() > 1)
                .toList();
        page.charts("Forces beside the reference data", 2, compared);
    }

    private void convergence() {
        Rows history = Rows.read(folder.path().resolve(ResultFiles.HISTORY));
        boolean unsteady = solved.number("solver.time-step") > 0;
        Axis along = unsteady ? Axis.linear("Time") : new Axis("Step", Axis.Kind.COUNT);
        double[] steps = history.numbers(unsteady ? "time" : "iteration");
        List<Chart> charts = new ArrayList<>();
        charts.add(Course.plot(
                        new Chart("Residual", along, new Axis("Residual", Axis.Kind.DECADES)),
                        steps,
                        history.numbers("residual"))
                .guide("Tolerance", solved.number("solver.tolerance")));
        for (Variable force : ForceCharts.FORCES) {
            charts.add(Course.plot(new Chart(force.name(), along, force.axis()), steps, history.numbers(force.key())));
        }
        page.charts(unsteady ? "History" : "Convergence", 2, charts);
    }

    private void tables() {
        List<List<String>> walls = new ArrayList<>();
        for (Map.Entry<String, Results> wall :
                results.object("boundaries").objects().entrySet()) {
            List<String> row = new ArrayList<>(List.of(wall.getKey()));
            for (String key : List.of("cl", "cd", "cd_pressure", "cd_viscous", "cm")) {
                row.add(format("%.6f", wall.getValue().number(key)));
            }
            walls.add(row);
        }
        if (!walls.isEmpty()) {
            page.heading("Forces on each wall");
            page.table(List.of("Wall", "Lift", "Drag", "Pressure drag", "Viscous drag", "Moment"), walls);
            page.note("Reference area " + Numbers.brief(solved.number("reference.area")) + ", reference length "
                    + Numbers.brief(solved.number("reference.length")) + ".");
        }
        page.heading("The run");
        page.table(
                List.of("Control volumes", "Ranks", "Steps", "Krylov steps", "Work units", "Time", "Peak memory"),
                List.of(List.of(
                        format("%,.0f", results.number("control_volumes")),
                        format("%.0f", results.number("ranks")),
                        format("%.0f", results.number("iterations")),
                        format("%,.0f", results.number("linear_iterations")),
                        format("%,.0f", results.number("work_units")),
                        format("%.1f s", results.number("wall_seconds")),
                        format("%,.0f MB", results.number("peak_memory_bytes") / (1 << 20)))));
    }
}
