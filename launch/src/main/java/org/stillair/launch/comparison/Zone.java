package org.stillair.launch.comparison;

import java.util.Map;
import java.util.Objects;

/**
 * One set of points from a file of reference data.
 *
 * @param title empty if the file gives none
 */
public record Zone(Source source, String title, Map<Quantity, double[]> columns) {
    public boolean has(Quantity quantity) {
        return columns.containsKey(quantity);
    }

    public double[] get(Quantity quantity) {
        return Objects.requireNonNull(columns.get(quantity), "no such column");
    }
}
