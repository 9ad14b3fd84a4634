package org.stillair.launch.report;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.stillair.launch.report.Series.Style;

/** The course of one quantity over a run, which may have far more steps than a chart has pixels. */
final class Course {
    /** Up to this many steps are drawn as points. */
    private static final int FEW = 60;

    /** About as many as a chart is wide. */
    private static final int STRETCHES = 600;

    private Course() {}

    static Chart plot(Chart chart, double[] steps, double[] values) {
        int[] rows = outline(values);
        return chart.add("", steps.length > FEW ? Style.LINE : Style.POINTS, 0, pick(steps, rows), pick(values, rows));
    }

    /** The rows of the ends and of each stretch's two extremes, so that an oscillation keeps its whole amplitude. */
    static int[] outline(double[] values) {
        int length = 1 + values.length / STRETCHES;
        Comparator<Integer> byValue = Comparator.comparingDouble(row -> values[row]);
        IntStream extremes = IntStream.iterate(0, first -> first < values.length, first -> first + length)
                .flatMap(first -> {
                    var stretch = IntStream.range(first, Math.min(first + length, values.length))
                            .boxed()
                            .sorted(byValue)
                            .toList();
                    return IntStream.of(stretch.get(0), stretch.get(stretch.size() - 1));
                });
        IntStream ends = values.length > 0 ? IntStream.of(0, values.length - 1) : IntStream.empty();
        return IntStream.concat(ends, extremes).sorted().distinct().toArray();
    }

    private static double[] pick(double[] values, int[] rows) {
        return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
    }
}
