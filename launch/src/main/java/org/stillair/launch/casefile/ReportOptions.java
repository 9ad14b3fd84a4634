package org.stillair.launch.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stillair.input.InputException;
import org.stillair.launch.comparison.Source;
import org.tomlj.TomlTable;

/**
 * The keys of {@code [report]}.
 *
 * @param compare the reference data to lay over ours
 * @param stations where to cut a wing, as fractions of its span; empty if the user leaves that to the report
 * @param span from the root to the station 1, if that is not where the walls end
 */
public record ReportOptions(List<Source> compare, List<Double> stations, Optional<Double> span) {
    static final String NAME = "report";

    private static final Type<List<String>> NAMES = listOf(Type.TEXT);
    private static final Type<List<Source>> SOURCES = listOf(new Type<>(ReportOptions::source, ReportOptions::toml));
    private static final Type<List<Double>> STATIONS =
            listOf(Type.number("a fraction of the span, from -1 to 1", value -> Math.abs(value) <= 1));

    /**
     * Those of the case as solved, which was parsed from {@code file}.
     *
     * @param overrides each {@code report.key=value}
     */
    public static ReportOptions of(TomlTable solved, Path file, List<String> overrides) {
        Origin origin = new Origin(file.toString(), 0, file.resolveSibling(""));
        Entry document = Entry.of(NAME, solved.getTableOrEmpty(NAME), origin).wrappedAs(NAME);
        for (String override : overrides) {
            if (!override.strip().startsWith(NAME + ".")) {
                throw new InputException("--set " + override, "only keys of [report] can change without a new solve");
            }
            Overrides.apply(override, document);
        }
        return read(new Table(document).section(NAME));
    }

    /** Reads the reference data too, so that a fault in it is found before the solve and not after. */
    static void check(Table table) {
        read(table).compare().forEach(Source::read);
    }

    private static ReportOptions read(Table table) {
        ReportOptions options = new ReportOptions(
                table.key("compare", SOURCES).value().orElse(List.of()),
                table.key("stations", STATIONS).value().orElse(List.of()),
                table.key("span", Type.POSITIVE).value());
        table.refuseUnknown();
        return options;
    }

    private static Source source(Entry entry) {
        Table table = new Table(entry.isTable() ? entry : entry.wrappedAs("file"));
        Setting<Path> file = table.key("file", Type.FILE);
        Setting<String> label = table.key("label", Type.TEXT);
        Setting<List<String>> columns = table.key("columns", NAMES);
        table.refuseUnknown();
        Source plain = Source.of(file.required("name the file of reference data"));
        return new Source(plain.file(), label.or(plain.label()), columns.or(plain.columns()));
    }

    private static String toml(Source source) {
        return "{ file = " + Type.FILE.write().apply(source.file()) + ", label = " + TomlText.quoted(source.label())
                + ", columns = " + NAMES.write().apply(source.columns()) + " }";
    }

    /** A list, for which one item may stand alone. */
    private static <T> Type<List<T>> listOf(Type<T> item) {
        return new Type<>(
                entry -> entry.value() instanceof List<?> items
                        ? items.stream()
                                .map(each -> item.read().apply(Entry.of(entry.name(), each, entry.origin())))
                                .toList()
                        : List.of(item.read().apply(entry)),
                items -> items.stream().map(item.write()).collect(Collectors.joining(", ", "[", "]")));
    }
}
