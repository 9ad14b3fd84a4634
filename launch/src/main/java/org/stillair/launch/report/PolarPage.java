package org.stillair.launch.report;

import static org.stillair.launch.report.ForceCharts.ALPHA;
import static org.stillair.launch.report.ForceCharts.DRAG;
import static org.stillair.launch.report.ForceCharts.LIFT;
import static org.stillair.launch.report.ForceCharts.MOMENT;

import java.util.Arrays;
import java.util.List;
import org.stillair.launch.report.ForceCharts.Pair;
import org.stillair.launch.report.Series.Style;
import org.stillair.launch.report.StudyTable.Column;

/** The report of a polar: a curve for each Mach number. */
final class PolarPage {
    private PolarPage() {}

    static Page of(Folder folder, Rows unsorted) {
        Rows points = unsorted.sortedBy("alpha").sortedBy("mach");
        double[] machs = Arrays.stream(points.numbers("mach")).distinct().toArray();
        String conditions = folder.solved().conditions(machs.length == 1 ? machs[0] : Double.NaN, Double.NaN);
        Page page = new Page(folder.name() + ": polar", conditions, StudyTable.verdict(points, folder.results()));
        page.charts(
                "Forces",
                2,
                new ForceCharts(folder.overlay(), (chart, pair) -> addCurves(chart, pair, points, machs)).polars());
        StudyTable.show(
                page,
                points,
                List.of(
                        new Column("Mach number", "mach", "%.3f"),
                        Column.of(ALPHA),
                        Column.of(LIFT),
                        Column.of(DRAG),
                        Column.of(MOMENT),
                        new Column("Residual", "residual", "%.1e"),
                        new Column("Steps", "iterations", "%.0f"),
                        new Column("Seconds", "seconds", "%.1f")));
        return page;
    }

    private static void addCurves(Chart chart, Pair pair, Rows points, double[] machs) {
        double[] x = points.numbers(pair.x().key());
        for (int curve = 0; curve < machs.length; curve++) {
            double mach = machs[curve];
            double[] y =
                    points.numbers(pair.y().key(), row -> points.converged(row) && points.number(row, "mach") == mach);
            chart.add(mach > 0 ? "M " + Numbers.brief(mach) : "Incompressible", Style.POINTS, curve, x, y);
        }
        chart.add("Not converged", Style.FLAGGED, 0, x, points.numbers(pair.y().key(), row -> !points.converged(row)));
    }
}
