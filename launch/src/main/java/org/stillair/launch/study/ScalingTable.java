package org.stillair.launch.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.stillair.launch.terminal.Printer;

/** The runs of a scaling study, compared with the one on the fewest ranks that converged, or else that came to an end. */
final class ScalingTable {

    private final SortedMap<Integer, Reading> runs;
    private final int cores;
    private final int baseRanks;
    private final Reading base;

    ScalingTable(SortedMap<Integer, Reading> runs, int cores) {
        this.runs = runs;
        this.cores = cores;
        baseRanks = fewest(runs, Reading::converged)
                .or(() -> fewest(runs, Reading::ended))
                .orElse(runs.firstKey());
        base = runs.getOrDefault(baseRanks, Reading.NONE);
    }

    int baseRanks() {
        return baseRanks;
    }

    List<Map<String, Object>> rows() {
        List<Map<String, Object>> rows = new ArrayList<>();
        runs.forEach((ranks, run) -> rows.add(row(ranks, run)));
        return rows;
    }

    void show(Printer print) {
        String columns = "%6s %10s %9s %11s %13s %10s %14s %11s%s";
        print.line(
                columns,
                "ranks",
                "seconds",
                "speed-up",
                "efficiency",
                "Krylov steps",
                "imbalance",
                "communication",
                "cd",
                "");
        runs.forEach((ranks, run) -> print.line(
                columns,
                ranks,
                shown("%.2f", seconds(run)),
                shown("%.2f", speedUp(run)),
                shown("%.0f%%", 100 * efficiency(ranks, run)),
                shown("%.0f", run.number("linear_iterations")),
                shown("%.2f", run.number("load_imbalance")),
                shown("%.0f%%", 100 * run.number("communication", "seconds_share")),
                shown("%.7f", run.number("cd")),
                (run.converged() ? "" : "  " + run.status())
                        + (ranks <= cores ? "" : "  not comparable: more ranks than the " + cores + " cores")));
    }

    private static Optional<Integer> fewest(SortedMap<Integer, Reading> runs, Predicate<Reading> wanted) {
        return runs.entrySet().stream()
                .filter(run -> wanted.test(run.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<String, Object> row(int ranks, Reading run) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("ranks", ranks);
        row.put("seconds", seconds(run));
        row.put("speedup", speedUp(run));
        row.put("efficiency", efficiency(ranks, run));
        row.put("linear_iterations", run.cell("linear_iterations"));
        row.put("cd", run.cell("cd"));
        row.put("iterations", run.cell("iterations"));
        row.put("solve_seconds", run.cell("phase_seconds", "solve"));
        row.put("load_imbalance", run.cell("load_imbalance"));
        row.put("communication_share", run.cell("communication", "seconds_share"));
        row.put("comparable", ranks <= cores);
        row.put("status", run.status());
        return row;
    }

    private static double seconds(Reading run) {
        return run.ended() ? run.number("wall_seconds") : Double.NaN;
    }

    /** A run that gave up early would otherwise look fast. */
    private double speedUp(Reading run) {
        return run.status().equals(base.status()) ? seconds(base) / seconds(run) : Double.NaN;
    }

    private double efficiency(int ranks, Reading run) {
        return speedUp(run) * baseRanks / ranks;
    }

    private static String shown(String format, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "-";
    }
}
