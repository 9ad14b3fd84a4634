package org.stillair.launch.report;

import java.util.Locale;
import java.util.Map;

/**
 * One axis of a chart.
 *
 * @param title in which {@code _} starts a subscript, as in {@code C_p}
 * @param min NaN, like {@code max}, to follow the data
 */
record Axis(String title, Kind kind, double min, double max) {
    enum Kind {
        LINEAR,
        /** Grows downward, as is the custom for the pressure coefficient. */
        REVERSED,
        /** Linear, with ticks at whole numbers only. */
        COUNT,
        DECADES,
        OCTAVES
    }

    Axis(String title, Kind kind) {
        this(title, kind, Double.NaN, Double.NaN);
    }

    static Axis linear(String title) {
        return new Axis(title, Kind.LINEAR);
    }

    Axis from(double least) {
        return new Axis(title, kind, least, max);
    }

    Axis upTo(double greatest) {
        return new Axis(title, kind, min, greatest);
    }

    Map<String, Object> json() {
        return Map.of(
                "title", title,
                "kind", kind.name().toLowerCase(Locale.ROOT),
                "range", Numbers.json(min, max));
    }
}
