package org.stillair.launch.study;

import static org.stillair.launch.output.JsonFile.finite;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.casefile.Choices;
import org.stillair.launch.terminal.Printer;

/** The conclusion of a grid study, for its summary and for the terminal. Only converged runs have a say in it. */
final class ErrorBars {
    record Level(Number number, double spacing, Reading reading) {}

    private static final List<String> COEFFICIENTS = List.of("cl", "cd", "cm");

    /** Outside these orders, the meshes are too coarse for the leading term of the error to rule. */
    private static final double LEAST_CREDIBLE_ORDER = 0.5;

    private static final double GREATEST_CREDIBLE_ORDER = 3;

    /** The three finest, finest first. */
    private final List<Level> levels;

    ErrorBars(List<Level> converged) {
        levels = converged.stream()
                .sorted(Comparator.comparingDouble(Level::spacing))
                .limit(3)
                .toList();
    }

    Map<String, @Nullable Object> findings() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("levels_used", numbers());
        for (String name : COEFFICIENTS) {
            GridConvergence found = convergence(name);
            fields.put(name, finite(finest(name)));
            fields.put(name + "_extrapolated", finite(found.extrapolated()));
            fields.put(name + "_error", finite(found.error()));
            fields.put(name + "_order", finite(found.order()));
            fields.put(name + "_gci", finite(found.error() / Math.abs(finest(name))));
            fields.put(name + "_convergence", Choices.word(found.trend()));
        }
        return fields;
    }

    void show(Printer print) {
        print.blank();
        if (levels.size() < 2) {
            print.line("Error    unknown: fewer than two meshes have converged");
            return;
        }
        print.line("Error    of level %s, from levels %s", levels.get(0).number(), numbers());
        for (String name : COEFFICIENTS) {
            GridConvergence found = convergence(name);
            print.line("%-8s %10.7f +- %.7f  %s", name, finest(name), found.error(), remark(found));
        }
    }

    private static String remark(GridConvergence found) {
        String limit = String.format(Locale.ROOT, "extrapolated %.7f", found.extrapolated());
        boolean credible = found.order() >= LEAST_CREDIBLE_ORDER && found.order() <= GREATEST_CREDIBLE_ORDER;
        return switch (found.trend()) {
            case MONOTONE ->
                String.format(Locale.ROOT, "%s, order %.2f", limit, found.order())
                        + (credible ? "" : ", far from the scheme's 2: add a finer mesh");
            case OSCILLATORY -> "convergence is not monotone: no order or limit can be given";
            case DIVERGENT -> "NOT CONVERGING with the mesh: the changes do not shrink, so this bar is no bound";
            case UNCHANGED -> "the same on every mesh";
            case ASSUMED -> limit + " if the order is 2, which two meshes cannot show";
            case UNKNOWN -> "too few meshes";
        };
    }

    private GridConvergence convergence(String name) {
        return GridConvergence.of(levels.stream()
                .map(level -> new GridConvergence.Sample(
                        level.spacing(), level.reading().number(name)))
                .toList());
    }

    private List<Number> numbers() {
        return levels.stream().map(Level::number).toList();
    }

    private double finest(String name) {
        return levels.isEmpty() ? Double.NaN : levels.get(0).reading().number(name);
    }
}
