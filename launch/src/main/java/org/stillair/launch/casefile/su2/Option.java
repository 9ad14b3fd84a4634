package org.stillair.launch.casefile.su2;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stillair.input.InputException;

/** One line of a configuration: {@code NAME= value}, or {@code NAME= ( value, value )}. */
record Option(String file, int line, String name, String value) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s(){},;]++");
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?+\\d++)?+");

    /** The items of the value; none for {@code NONE}. */
    List<String> words() {
        List<String> words = WORD.matcher(value)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toList();
        return words.size() == 1 && words.get(0).equalsIgnoreCase("NONE") ? List.of() : words;
    }

    /** The value as one of SU2's constants. */
    String word() {
        return words().isEmpty() ? "NONE" : String.join(" ", words()).toUpperCase(Locale.ROOT);
    }

    double number() {
        return number(words().size() == 1 ? words().get(0) : value);
    }

    double positive() {
        if (number() <= 0) {
            throw fault("must be above zero");
        }
        return number();
    }

    /** One of the value's items. */
    double number(String word) {
        double number = isNumber(word) ? Double.parseDouble(word.replaceFirst("[dD]", "e")) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw fault("has '" + word + "' where a finite number belongs"
                    + (word.contains(",") ? "; use a decimal point" : ""));
        }
        return number;
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** An error whose text goes on from the option's name. */
    InputException fault(String complaint) {
        return new InputException(file, line, name + " " + complaint);
    }

    /** The refusal of physics that would change the answer. */
    InputException lacking(String physics) {
        return new InputException(file, line, name + "= " + value + " needs " + physics + ", which Stillair lacks");
    }
}
