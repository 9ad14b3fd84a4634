package org.stillair.launch.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stillair.launch.report.Series.Style;

/** Keeps a narrow spike, such as the friction's at a sharp leading edge, from flattening the rest of a chart. */
final class Spikes {
    /** A spike is narrower than this share of our curves, and this many times as high as the rest of them. */
    private static final double WIDTH = 0.02;

    private static final double HEIGHT = 3;

    private record Stretch(double value, double length) {}

    private Spikes() {}

    /** Ends the vertical axis below the spike, if there is one. */
    static Chart cutOff(Chart chart) {
        double usual = usualPeak(chart);
        if (usual > 0 && chart.extent(Series::y).getMax() > HEIGHT * usual) {
            chart.rescale(chart.y().upTo(new Interval(0, 1.5 * usual).rounded().max()));
        }
        return chart;
    }

    private static double usualPeak(Chart chart) {
        List<Stretch> stretches = new ArrayList<>();
        for (Series series : chart.series()) {
            for (int k = 1; k < series.x().length && series.style() != Style.REFERENCE; k++) {
                double value = Math.max(series.y()[k - 1], series.y()[k]);
                stretches.add(new Stretch(value, Math.abs(series.x()[k] - series.x()[k - 1])));
            }
        }
        stretches.sort(Comparator.comparingDouble(stretch -> -stretch.value()));
        double narrow = WIDTH * stretches.stream().mapToDouble(Stretch::length).sum();
        for (Stretch stretch : stretches) {
            narrow -= stretch.length();
            if (narrow < 0) {
                return stretch.value();
            }
        }
        return Double.NaN;
    }
}
