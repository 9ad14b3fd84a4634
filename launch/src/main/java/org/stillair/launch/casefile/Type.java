package org.stillair.launch.casefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A kind of value that a key can take.
 *
 * @param read checks and converts what the user wrote, or throws the error that says what is wrong with it
 * @param write spells a value in TOML so that {@code read} gives it back exactly
 */
record Type<T>(Function<Entry, T> read, Function<T, String> write) {
    static final Type<Double> NUMBER = number("a finite number", value -> true);
    static final Type<Double> POSITIVE = number("a number above zero", value -> value > 0);
    static final Type<Boolean> FLAG = new Type<>(entry -> as(Boolean.class, entry, "true or false"), String::valueOf);
    static final Type<String> TEXT = new Type<>(entry -> as(String.class, entry, "text in quotes"), TomlText::quoted);

    /** A file that exists. It is written as an absolute path, which resolves wherever the case is saved. */
    static final Type<Path> FILE = new Type<>(Type::existingFile, file -> TomlText.quoted(file.toString()));

    /** Three coordinates; a third that is left out is zero. */
    static final Type<double[]> POINT = new Type<>(
            Type::point,
            point -> Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(", ", "[", "]")));

    static Type<Double> number(String expected, DoublePredicate allowed) {
        return new Type<>(
                entry -> {
                    double value = as(Number.class, entry, expected).doubleValue();
                    if (!Double.isFinite(value) || !allowed.test(value)) {
                        throw entry.mustBe(expected);
                    }
                    return value;
                },
                String::valueOf);
    }

    /** A whole number within the bounds, which may be written as {@code 1e3}. */
    static Type<Integer> integer(int least, int most) {
        Type<Double> whole = number(
                "a whole number from " + least + " to " + most,
                value -> value >= least && value <= most && value == Math.rint(value));
        return new Type<>(whole.read.andThen(Double::intValue), String::valueOf);
    }

    private static <V> V as(Class<V> type, Entry entry, String expected) {
        if (!type.isInstance(entry.value())) {
            throw entry.mustBe(expected);
        }
        return type.cast(entry.value());
    }

    private static Path existingFile(Entry entry) {
        String name = as(String.class, entry, "a file's name in quotes");
        Path file;
        try {
            file = entry.origin().folder().resolve(name).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw entry.origin().fault(entry.name() + " cannot be a file's name here: " + e.getReason());
        }
        Path tidy = file.normalize();
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw entry.origin().fault(entry.name() + ": there is no file " + tidy);
        }
        // After a symbolic link, ".." does not undo the step before it.
        return sameFile(file, tidy) ? tidy : file;
    }

    private static boolean sameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    private static double[] point(Entry entry) {
        String expected = "a list of two or three finite numbers";
        List<?> items = as(List.class, entry, expected);
        boolean finite = items.stream().allMatch(item -> item instanceof Number n && Double.isFinite(n.doubleValue()));
        if (!finite || items.size() < 2 || items.size() > 3) {
            throw entry.mustBe(expected);
        }
        return Arrays.copyOf(
                items.stream()
                        .mapToDouble(item -> ((Number) item).doubleValue())
                        .toArray(),
                3);
    }
}
