package org.stillair.launch.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a column of reference data can hold, and the names that people give it. */
public enum Quantity {
    X("x"),
    CHORD_FRACTION("xc", "xl", "xoverc"),
    SPAN_FRACTION("eta", "yb", "2yb", "ys"),
    CP("cp", "pressurecoefficient"),
    CF("cf", "cfx", "skinfrictioncoefficient", "skinfrictioncoefficientx"),
    ALPHA("alpha", "alphadeg", "aoa", "angleofattack"),
    NODES("n", "nodes", "controlvolumes"),
    CL("cl"),
    CD("cd"),
    CM("cm");

    private final List<String> names;

    Quantity(String... names) {
        this.names = List.of(names);
    }

    /** Letter case, punctuation and a unit after a comma or a bracket do not count: "C_L" and "alpha (deg)" are known. */
    static Optional<Quantity> named(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[,(\\[].*|[^a-z0-9]", "");
        return Arrays.stream(values()).filter(it -> it.names.contains(plain)).findFirst();
    }
}
