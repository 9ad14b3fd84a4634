package org.stillair.launch.report;

import static org.stillair.launch.report.ForceCharts.DRAG;
import static org.stillair.launch.report.ForceCharts.LIFT;
import static org.stillair.launch.report.ForceCharts.MOMENT;
import static org.stillair.launch.report.ForceCharts.SIZE;
import static org.stillair.launch.report.Numbers.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stillair.launch.report.ForceCharts.Variable;
import org.stillair.launch.report.Page.Figure;
import org.stillair.launch.report.Series.Style;
import org.stillair.launch.report.StudyTable.Column;

/** The report of a grid study: each force on each mesh, its extrapolation, and the error bar of the finest. */
final class RefinementPage {
    private final Rows levels;
    private final Results results;

    private RefinementPage(Rows levels, Results results) {
        this.levels = levels.sortedBy(SIZE.key());
        this.results = results;
    }

    static Page of(Folder folder, Rows levels) {
        return new RefinementPage(levels, folder.results()).page(folder);
    }

    private Page page(Folder folder) {
        Page page = new Page(
                folder.name() + ": grid study", folder.solved().conditions(), StudyTable.verdict(levels, results));
        List<Figure> figures = new ArrayList<>();
        for (Variable force : ForceCharts.FORCES) {
            double error = results.number(force.key() + "_error");
            String value = format(force.format(), finest(force))
                    + (Double.isFinite(error) ? " ± " + format(force.format(), error) : "");
            figures.add(new Figure(force.name() + " on the finest mesh", value, estimate(force)));
        }
        page.figures(figures);
        for (Variable force : ForceCharts.FORCES) {
            doubt(force).ifPresent(doubt -> page.warn(force.name() + ": " + doubt));
        }
        page.charts(
                "Forces on each mesh",
                3,
                new ForceCharts(folder.overlay(), (chart, pair) -> addLevels(chart, pair.y())).bySize());
        page.note(
                "The error bar is the grid-convergence index of the finest mesh. It covers the mesh, and not the model.");
        boolean whole = Arrays.stream(levels.numbers("level")).allMatch(level -> level == Math.rint(level));
        StudyTable.show(
                page,
                levels,
                List.of(
                        new Column("Level", "level", whole ? "%.0f" : "%.2f"),
                        Column.of(SIZE),
                        Column.of(LIFT),
                        Column.of(DRAG),
                        Column.of(MOMENT)));
        return page;
    }

    private String estimate(Variable force) {
        double extrapolated = results.number(force.key() + "_extrapolated");
        double order = results.number(force.key() + "_order");
        String limit = Double.isFinite(extrapolated)
                ? "extrapolated " + format(force.format(), extrapolated)
                : "no extrapolation";
        return Double.isFinite(order) ? limit + format(", order %.2f", order) : limit;
    }

    private Optional<String> doubt(Variable force) {
        return switch (results.text(force.key() + "_convergence")) {
            case "oscillatory" -> Optional.of("convergence is not monotone, so no order or limit can be given.");
            case "divergent" ->
                Optional.of("the changes from mesh to mesh do not shrink, so the error bar is no bound.");
            case "assumed" -> Optional.of("two meshes cannot show the order, which is taken to be 2.");
            default -> Optional.empty();
        };
    }

    private void addLevels(Chart chart, Variable force) {
        double[] sizes = levels.numbers(SIZE.key());
        chart.add("Stillair", Style.POINTS, 0, sizes, levels.numbers(force.key(), levels::converged));
        chart.add("Not converged", Style.FLAGGED, 0, sizes, levels.numbers(force.key(), row -> !levels.converged(row)));
        chart.guide("Extrapolated", results.number(force.key() + "_extrapolated"));
        double error = results.number(force.key() + "_error");
        double[] ends = {finest(force) - error, finest(force) + error};
        chart.add("Error bar", Style.ERROR_BAR, 0, new double[] {finest(SIZE), finest(SIZE)}, ends);
    }

    /** On the finest mesh whose run converged. */
    private double finest(Variable variable) {
        return IntStream.range(0, levels.count())
                .filter(levels::converged)
                .mapToDouble(row -> levels.number(row, variable.key()))
                .reduce(Double.NaN, (coarser, finer) -> finer);
    }
}
