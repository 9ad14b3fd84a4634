package org.stillair.launch.comparison;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column of reference data can hold, and the names that people give it. */
public enum Quantity {
    X("x"),
    CHORD_FRACTION("xc|xl|xoverc"),
    SPAN_FRACTION("eta|yb|2yb|ys"),
    CP("cp|pressurecoefficient"),
    CF("cf|cfx|skinfrictioncoefficient|skinfrictioncoefficientx"),
    ALPHA("alpha|alphadeg|aoa|angleofattack"),
    NODES("n|nodes|controlvolumes"),
    CL("cl"),
    CD("cd"),
    CM("cm");

    private final Pattern names;

    Quantity(String names) {
        this.names = Pattern.compile(names);
    }

    /** Letter case, punctuation and a unit after a comma or a bracket do not count: "C_L" and "alpha (deg)" are known. */
    static Optional<Quantity> named(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[,(\\[].*|[^a-z0-9]", "");
        return Arrays.stream(values())
                .filter(it -> it.names.matcher(plain).matches())
                .findFirst();
    }
}
