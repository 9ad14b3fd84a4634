package org.stillair.cases.shape;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.stillair.input.InputException;

/** The shape of an airfoil, with its nose at x = 0 and its trailing edge at x = 1. */
public sealed interface Section {
    /** What a case file means by some text: a code such as "naca2412", or else a file in or below a folder. */
    static Section of(String text, Path folder) {
        String code = text.strip().toLowerCase(Locale.ROOT);
        return code.matches("naca[ _-]?[0-9][0-9a()-]*")
                ? new Naca(code.replaceFirst("naca[ _-]?", ""))
                : new Coordinates(folder.resolve(text));
    }

    /** The name by which messages know the section. */
    String name();

    /** A NACA four- or five-digit section, with a closed trailing edge. */
    record Naca(String digits) implements Section {
        public Naca {
            NacaSections.requireKnown(digits);
        }

        @Override
        public String name() {
            return "naca" + digits;
        }
    }

    /** A file of coordinates in Selig's or Lednicer's order, scaled to a chord of 1. */
    record Coordinates(Path file) implements Section {
        @Override
        public String name() {
            return file.toString();
        }
    }

    /**
     * Kulfan's class-shape transformation, for a round nose and a sharp trailing edge: on each surface, y is sqrt(x) (1
     * - x) times the Bernstein polynomial with these coefficients. Those of the lower surface are mostly negative.
     */
    record Cst(List<Double> upper, List<Double> lower) implements Section {
        public Cst {
            upper = List.copyOf(upper);
            lower = List.copyOf(lower);
            if (upper.isEmpty() || lower.isEmpty() || !(upper.get(0) > 0 && lower.get(0) < 0)) {
                throw new InputException(
                        "the first CST coefficient must be positive on the upper surface and negative on the lower");
            }
        }

        @Override
        public String name() {
            return "the CST section";
        }
    }
}
