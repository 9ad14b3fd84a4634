package org.stillair.launch.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Draws a scaling study's charts side by side as an SVG file. A cluster's node has no browser to run ECharts in, and
 * often none of the fonts that Java's plotting libraries need.
 */
final class SvgPlot {
    private static final int ABREAST = 3;
    private static final int PANEL_WIDTH = 380;
    private static final int PANEL_HEIGHT = 350;
    private static final int WIDTH = 290;
    private static final int HEIGHT = 210;

    /** The ticks of a linear axis, or of one in octaves, from one end to the other. */
    private record Scale(boolean octaves, double[] ticks) {
        static Scale of(Axis axis, DoubleSummaryStatistics data) {
            boolean octaves = axis.kind() == Axis.Kind.OCTAVES;
            double least =
                    warp(octaves, Double.isNaN(axis.min()) ? data.getMin() : Math.min(axis.min(), data.getMin()));
            double greatest = warp(octaves, data.getMax());
            double step = octaves ? 1 : Numbers.step(Math.max(greatest - least, 0.01), 6);
            int first = (int) Math.floor(least / step + 1e-9);
            int last = Math.max(first + 1, (int) Math.ceil(greatest / step - 1e-9));
            return new Scale(
                    octaves,
                    IntStream.rangeClosed(first, last)
                            .mapToDouble(k -> octaves ? Math.scalb(1.0, k) : k * step)
                            .toArray());
        }

        double fractionOf(double value) {
            Interval ends = new Interval(warp(octaves, ticks[0]), warp(octaves, ticks[ticks.length - 1]));
            return ends.fractionOf(warp(octaves, value));
        }

        private static double warp(boolean octaves, double value) {
            return octaves ? Math.log(Math.max(value, 0x1p-10)) / Math.log(2) : value;
        }
    }

    private final StringBuilder svg = new StringBuilder();

    private SvgPlot() {}

    static String of(String title, List<Chart> charts) {
        List<Chart> filled =
                charts.stream().filter(chart -> !chart.series().isEmpty()).toList();
        int height = 40 + PANEL_HEIGHT * ((filled.size() + ABREAST - 1) / ABREAST);
        SvgPlot plot = new SvgPlot();
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'",
                ABREAST * PANEL_WIDTH, height);
        plot.add(" font-family='Helvetica, Arial, sans-serif' font-size='12' fill='#1c2430'>");
        plot.add("<rect width='100%%' height='100%%' fill='#fff'/>");
        plot.text(12, 26, "font-size='17'", title);
        for (int panel = 0; panel < filled.size(); panel++) {
            plot.add(
                    "<g transform='translate(%d %d)'>",
                    70 + PANEL_WIDTH * (panel % ABREAST), 76 + PANEL_HEIGHT * (panel / ABREAST));
            plot.draw(filled.get(panel));
            plot.add("</g>");
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void draw(Chart chart) {
        Scale across = Scale.of(chart.x(), chart.extent(Series::x));
        Scale upward = Scale.of(chart.y(), chart.extent(Series::y));
        text(0, -12, "font-size='14' font-weight='bold'", chart.title());
        for (double tick : across.ticks()) {
            double x = WIDTH * across.fractionOf(tick);
            add("<path d='M%.1f 0V%d' stroke='#e9edf2'/>", x, HEIGHT);
            text(x, HEIGHT + 17, "text-anchor='middle'", Numbers.brief(tick));
        }
        for (double tick : upward.ticks()) {
            double y = HEIGHT * (1 - upward.fractionOf(tick));
            add("<path d='M0 %.1fH%d' stroke='#e9edf2'/>", y, WIDTH);
            text(-8, y + 4, "text-anchor='end'", Numbers.brief(tick));
        }
        add("<path d='M0 0V%dH%d' fill='none' stroke='#5d6877'/>", HEIGHT, WIDTH);
        text(WIDTH / 2.0, HEIGHT + 35, "text-anchor='middle'", chart.x().title());
        text(
                -HEIGHT / 2.0,
                -50,
                "text-anchor='middle' transform='rotate(-90)'",
                chart.y().title());
        double legend = HEIGHT + 50;
        for (Series series : chart.series()) {
            draw(series, across, upward);
            if (!series.name().isEmpty()) {
                add("<path d='M0 %.1fh20' %s/>", legend, stroke(series));
                mark(series, 10, legend);
                text(26, legend + 4, "", series.name());
                legend += 15;
            }
        }
    }

    private void draw(Series series, Scale across, Scale upward) {
        StringBuilder line = new StringBuilder();
        for (int point = 0; point < series.x().length; point++) {
            double x = WIDTH * across.fractionOf(series.x()[point]);
            double y = HEIGHT * (1 - upward.fractionOf(series.y()[point]));
            if (Double.isFinite(x + y)) {
                line.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
                mark(series, x, y);
            }
        }
        add("<polyline points='%s' fill='none' %s/>", line, stroke(series));
    }

    private static String stroke(Series series) {
        return switch (series.style()) {
            case GUIDE -> "stroke='#8792a1' stroke-dasharray='5 4'";
            case REFERENCE, FLAGGED -> "stroke='none'";
            default -> "stroke='#1763b8' stroke-width='2'";
        };
    }

    private void mark(Series series, double x, double y) {
        String marker =
                switch (series.style()) {
                    case POINTS -> "<circle cx='%.1f' cy='%.1f' r='3.5' fill='#1763b8'/>";
                    case REFERENCE -> "<circle cx='%.1f' cy='%.1f' r='3.5' fill='#fff' stroke='#1c2430'/>";
                    case FLAGGED -> "<path d='M%.1f %.1fm-4 -4l8 8m0 -8l-8 8' stroke='#b3261e' stroke-width='2'/>";
                    default -> "";
                };
        add(marker, x, y);
    }

    private void text(double x, double y, String attributes, String text) {
        add("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, Page.escaped(text));
    }

    private void add(String pattern, Object... values) {
        svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }
}
