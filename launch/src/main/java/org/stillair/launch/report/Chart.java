package org.stillair.launch.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stillair.launch.report.Series.Style;

/** What one chart shows. */
final class Chart {
    private final String title;
    private final Axis x;
    private Axis y;
    private final List<Series> series = new ArrayList<>();
    private Map<String, Object> picture = Map.of();

    Chart(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** Gives charts one vertical scale, so that the eye can compare them. */
    static List<Chart> alike(List<Chart> charts) {
        Interval range = Interval.EMPTY;
        for (Chart chart : charts) {
            DoubleSummaryStatistics data = chart.extent(Series::y);
            if (data.getCount() > 0) {
                range = range.including(data.getMin())
                        .including(Double.isNaN(chart.y.max()) ? data.getMax() : chart.y.max());
            }
        }
        if (range.length() > 0) {
            Interval round = range.rounded();
            charts.forEach(chart -> chart.rescale(chart.y.from(round.min()).upTo(round.max())));
        }
        return charts;
    }

    String title() {
        return title;
    }

    Axis x() {
        return x;
    }

    Axis y() {
        return y;
    }

    void rescale(Axis vertical) {
        y = vertical;
    }

    List<Series> series() {
        return series;
    }

    /** Adds a series, unless it has no point to show. */
    Chart add(String name, Style style, int colour, double[] xs, double[] ys) {
        for (int point = 0; point < xs.length; point++) {
            if (Double.isFinite(xs[point]) && Double.isFinite(ys[point])) {
                series.add(new Series(name, style, colour, xs, ys));
                break;
            }
        }
        return this;
    }

    /** Adds a level line across what the chart holds so far. */
    Chart guide(String name, double level) {
        DoubleSummaryStatistics across = extent(Series::x);
        return add(name, Style.GUIDE, 0, new double[] {across.getMin(), across.getMax()}, new double[] {level, level});
    }

    /** Fills the axes with a picture of a field, which gives them equal scales. */
    Chart over(Map<String, Object> field) {
        picture = field;
        return this;
    }

    DoubleSummaryStatistics extent(Function<Series, double[]> coordinate) {
        return series.stream()
                .map(coordinate)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    Map<String, Object> json() {
        Map<String, Object> json = new HashMap<>(Map.of("title", title, "x", x.json(), "y", y.json()));
        json.put("series", series.stream().map(Series::json).toList());
        if (!picture.isEmpty()) {
            json.put("picture", picture);
        }
        return json;
    }
}
