package org.stillair.tests.benchmark;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Repeated measurements of one thing, in rising order. */
record Sample(List<Double> values) {
    static <T> Sample of(List<T> runs, ToDoubleFunction<T> measure) {
        return new Sample(runs.stream().mapToDouble(measure).sorted().boxed().toList());
    }

    double median() {
        return (values.get(values.size() / 2) + values.get((values.size() - 1) / 2)) / 2;
    }

    /** The median, then the least and the greatest. */
    @Override
    public String toString() {
        String number = median() < 10 ? "%.2f" : median() < 100 ? "%.1f" : "%.0f";
        return values.size() == 1
                ? (number + " (one run)").formatted(median())
                : (number + " (" + number + "–" + number + ")")
                        .formatted(median(), values.get(0), values.get(values.size() - 1));
    }
}
