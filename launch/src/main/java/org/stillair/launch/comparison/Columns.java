package org.stillair.launch.comparison;

import static org.stillair.launch.comparison.Quantity.ALPHA;
import static org.stillair.launch.comparison.Quantity.CD;
import static org.stillair.launch.comparison.Quantity.CF;
import static org.stillair.launch.comparison.Quantity.CHORD_FRACTION;
import static org.stillair.launch.comparison.Quantity.CL;
import static org.stillair.launch.comparison.Quantity.CM;
import static org.stillair.launch.comparison.Quantity.CP;
import static org.stillair.launch.comparison.Quantity.NODES;
import static org.stillair.launch.comparison.Quantity.X;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names of a table's columns, and which of them hold something that a report plots. */
final class Columns {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");

    private final List<String> names;
    private final Map<Quantity, Integer> places = new EnumMap<>(Quantity.class);

    Columns(List<String> names) {
        this.names = List.copyOf(names);
        for (int place = 0; place < names.size(); place++) {
            Optional<Quantity> quantity = Quantity.named(names.get(place));
            if (quantity.isPresent()) {
                places.putIfAbsent(quantity.get(), place);
            }
        }
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    List<String> names() {
        return names;
    }

    boolean canBePlotted() {
        return (hasAny(X, CHORD_FRACTION) && hasAny(CP, CF))
                || (hasAny(ALPHA, NODES) && hasAny(CL, CD, CM))
                || (hasAny(CL) && hasAny(CD));
    }

    /** Whether the cells that matter hold numbers. Some may be empty, as for a tap that was blocked. */
    boolean fit(List<String> cells) {
        List<String> filled = places.values().stream()
                .map(place -> place < cells.size() ? cells.get(place) : "")
                .filter(cell -> !isBlank(cell))
                .toList();
        return !filled.isEmpty() && filled.stream().allMatch(Columns::isNumber);
    }

    /** Whether the cells are more likely a damaged row than a title. */
    boolean partlyFit(List<String> cells) {
        return cells.size() == names.size() && cells.stream().anyMatch(cell -> isNumber(cell) && cell.contains("."));
    }

    /** The values of rows that {@link #fit}, with NaN for an empty cell. */
    Map<Quantity, double[]> values(List<List<String>> rows) {
        Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
        places.forEach((quantity, place) -> {
            double sign = names.get(place).startsWith("-") ? -1 : 1;
            values.put(
                    quantity,
                    rows.stream()
                            .mapToDouble(row -> sign * number(row.get(place)))
                            .toArray());
        });
        return values;
    }

    private boolean hasAny(Quantity... quantities) {
        return Arrays.stream(quantities).anyMatch(places::containsKey);
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty() || cell.equalsIgnoreCase("nan");
    }

    private static double number(String cell) {
        return isBlank(cell)
                ? Double.NaN
                : Double.parseDouble(cell.replace('d', 'e').replace('D', 'e'));
    }
}
