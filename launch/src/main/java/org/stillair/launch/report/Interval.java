package org.stillair.launch.report;

/** The numbers from one to another. */
record Interval(double min, double max) {
    static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    Interval including(double value) {
        return value < min || value > max ? new Interval(Math.min(min, value), Math.max(max, value)) : this;
    }

    /** Widened to round numbers, for an axis. */
    Interval rounded() {
        double step = Numbers.step(length(), 8);
        return new Interval(step * Math.floor(min / step), step * Math.ceil(max / step));
    }

    double length() {
        return max - min;
    }

    double at(double fraction) {
        return min + fraction * length();
    }

    double fractionOf(double value) {
        return (value - min) / length();
    }
}
