package org.stillair.launch.report;

import java.util.List;
import java.util.stream.IntStream;
import org.stillair.launch.report.Series.Style;
import org.stillair.launch.report.StudyTable.Column;

/** The report of a strong-scaling study, and the same charts as one picture. */
final class ScalingPage {
    private static final String CROWDED = "More ranks than cores: not comparable";

    private final Folder folder;
    private final Rows runs;
    private final double[] ranks;

    ScalingPage(Folder folder, Rows runs) {
        this.folder = folder;
        this.runs = runs.sortedBy("ranks");
        ranks = this.runs.numbers("ranks");
    }

    Page page() {
        Page page = new Page(title(), folder.solved().conditions(), StudyTable.verdict(runs, folder.results()));
        List<String> crowded = IntStream.range(0, runs.count())
                .filter(row -> !comparable(row))
                .mapToObj(row -> runs.text(row, "ranks"))
                .toList();
        if (!crowded.isEmpty()) {
            page.warn("Times on " + String.join(", ", crowded)
                    + " ranks are not comparable: there were more ranks than cores.");
        }
        page.charts("Strong scaling", 3, charts());
        StudyTable.show(
                page,
                runs,
                List.of(
                        new Column("Ranks", "ranks", "%.0f"),
                        new Column("Seconds", "seconds", "%.2f"),
                        new Column("Speed-up", "speedup", "%.2f"),
                        new Column("Efficiency", "efficiency", "%.2f"),
                        new Column("Krylov steps", "linear_iterations", "%,.0f"),
                        new Column("Load imbalance", "load_imbalance", "%.3f"),
                        new Column("Communication", "communication_share", "%.3f"),
                        new Column("Drag", "cd", "%.8f")));
        return page;
    }

    String plot() {
        return SvgPlot.of(title() + " · " + folder.solved().conditions(), charts());
    }

    private String title() {
        return folder.name() + ": strong scaling";
    }

    private List<Chart> charts() {
        // The run that the others are compared with need not be on one rank.
        double[] ideal = IntStream.range(0, runs.count())
                .mapToDouble(row -> runs.number(row, "speedup") / runs.number(row, "efficiency"))
                .toArray();
        return List.of(
                chart("Time", Axis.linear("Seconds").from(0), "seconds"),
                chart("Speed-up", new Axis("Speed-up", Axis.Kind.OCTAVES), "speedup")
                        .add("Ideal", Style.GUIDE, 0, ranks, ideal),
                chart("Efficiency", Axis.linear("Speed-up over the ideal").from(0), "efficiency")
                        .guide("Ideal", 1),
                chart("Krylov steps", Axis.linear("Steps in the whole run").from(0), "linear_iterations"),
                chart(
                        "Load imbalance",
                        Axis.linear("Slowest rank over the mean").from(1),
                        "load_imbalance"),
                chart("Communication", Axis.linear("Share of the time").from(0), "communication_share"));
    }

    private Chart chart(String title, Axis ordinate, String column) {
        return new Chart(title, new Axis("Ranks", Axis.Kind.OCTAVES), ordinate)
                .add("", Style.POINTS, 0, ranks, runs.numbers(column, row -> runs.converged(row) && comparable(row)))
                .add(
                        CROWDED,
                        Style.REFERENCE,
                        0,
                        ranks,
                        runs.numbers(column, row -> runs.converged(row) && !comparable(row)))
                .add("Not converged", Style.FLAGGED, 0, ranks, runs.numbers(column, row -> !runs.converged(row)));
    }

    private boolean comparable(int row) {
        return !runs.text(row, "comparable").equals("false");
    }
}
