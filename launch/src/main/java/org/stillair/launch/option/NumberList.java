package org.stillair.launch.option;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.stillair.input.InputException;

/** The numbers that an option lists: single ones and ranges, between commas, as in {@code -4:8:2,9,10}. */
public final class NumberList {
    private static final int LONGEST = 1000;

    /** The exponent is short, or exact arithmetic on the number could fill the memory. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final String option;
    private final String text;

    private NumberList(String option, String text) {
        this.option = option;
        this.text = text;
    }

    /** Ascending, and each once. The steps of a range are exact in decimal, so {@code 0:1:0.1} holds 0.3 and 1. */
    public static List<Double> numbers(String option, String text) {
        NumberList series = new NumberList(option, text);
        Set<Double> values = new TreeSet<>();
        for (String item : text.split(",", -1)) {
            series.add(item.split(":", -1), values);
        }
        return List.copyOf(values);
    }

    public static List<Integer> integers(String option, String text) {
        List<Double> values = numbers(option, text);
        if (values.stream().anyMatch(value -> value != value.intValue())) {
            throw new NumberList(option, text).fault("expected whole numbers");
        }
        return values.stream().map(Double::intValue).toList();
    }

    /** A number as a user would write it. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private void add(String[] parts, Set<Double> values) {
        if (parts.length > 3) {
            throw fault("a range is first:last:step");
        }
        BigDecimal first = number(parts[0]);
        BigDecimal span = parts.length == 1 ? BigDecimal.ZERO : number(parts[1]).subtract(first);
        BigDecimal step = parts.length == 3 ? number(parts[2]) : BigDecimal.valueOf(span.signum() < 0 ? -1 : 1);
        if (step.signum() == 0 || step.signum() * span.signum() < 0) {
            throw fault("steps of " + step + " never lead from " + parts[0] + " to " + parts[1]
                    + "; a range is first:last:step");
        }
        double steps = span.divideToIntegralValue(step).doubleValue();
        if (values.size() + steps >= LONGEST) {
            throw fault("this lists more than " + LONGEST + " values");
        }
        for (int k = 0; k <= steps; k++) {
            values.add(first.add(step.multiply(BigDecimal.valueOf(k))).doubleValue());
        }
    }

    private BigDecimal number(String word) {
        if (!NUMBER.matcher(word.strip()).matches()) {
            throw fault("\"" + word + "\" is not a number; expected a list such as 1,2,4 or a range such as -4:16:2");
        }
        return new BigDecimal(word.strip());
    }

    private InputException fault(String cause) {
        return new InputException(option + " " + text, cause);
    }
}
