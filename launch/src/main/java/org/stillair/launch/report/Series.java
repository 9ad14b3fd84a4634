package org.stillair.launch.report;

import java.util.Locale;
import java.util.Map;

/**
 * Points on a chart. A value that is not finite leaves a gap. Series of one name share an entry in the legend.
 *
 * @param colour a place in the palette of the style
 */
record Series(String name, Style style, int colour, double[] x, double[] y) {
    enum Style {
        LINE,
        DASHED,
        /** Markers, joined by a line. */
        POINTS,
        /** A user's data: open markers. */
        REFERENCE,
        /** Points that are not to be trusted: red crosses. */
        FLAGGED,
        /** An ideal or a limit, in grey. */
        GUIDE,
        ERROR_BAR,
        /** The edge of a body. */
        OUTLINE
    }

    Map<String, Object> json() {
        return Map.of(
                "name", name,
                "style", style.name().toLowerCase(Locale.ROOT),
                "colour", colour,
                "x", Numbers.json(x),
                "y", Numbers.json(y));
    }
}
