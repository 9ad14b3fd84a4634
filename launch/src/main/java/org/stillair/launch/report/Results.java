package org.stillair.launch.report;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.output.Warnings;

/** A {@code summary.json}, or an object within it. What it lacks is NaN or empty. */
record Results(Map<?, ?> fields) {
    static final String CONVERGED = "converged";

    static Results read(Path file) throws IOException {
        return new Results(Files.exists(file) ? JSON.std.mapFrom(file.toFile()) : Map.of());
    }

    double number(String key) {
        return asNumber(fields.get(key));
    }

    double[] numbers(String key) {
        return fields.get(key) instanceof List<?> list
                ? list.stream().mapToDouble(Results::asNumber).toArray()
                : new double[0];
    }

    String text(String key) {
        return fields.get(key) instanceof String text ? text : "";
    }

    /** What a run, or any run of a study, warns of. */
    List<String> warnings() {
        return fields.get(Warnings.KEY) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    Results object(String key) {
        return new Results(fields.get(key) instanceof Map<?, ?> map ? map : Map.of());
    }

    /** The objects within this one, by name. */
    Map<String, Results> objects() {
        Map<String, Results> objects = new LinkedHashMap<>();
        fields.keySet().forEach(key -> objects.put(key.toString(), object(key.toString())));
        return objects;
    }

    private static double asNumber(@Nullable Object value) {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
