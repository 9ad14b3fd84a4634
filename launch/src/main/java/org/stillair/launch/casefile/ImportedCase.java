package org.stillair.launch.casefile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stillair.launch.casefile.su2.Translation;

/** An SU2 configuration as a case: in the form that {@link CaseFile} checks, or as the text of a case file. */
public final class ImportedCase {
    private static final int LINE_WIDTH = 100;

    private final Path file;
    private final Translation translation;

    public ImportedCase(Path file) {
        this.file = file;
        translation = Translation.of(file);
    }

    /** The case file. It names its mesh so that the name holds in the working folder. */
    public String toToml() {
        CaseFile.check(document());
        List<String> lines = new ArrayList<>();
        lines.add(comment("Imported from " + file.getFileName()));
        translation.cautions().forEach(caution -> lines.add(comment("Note: " + caution + ".")));
        String section = "";
        for (Translation.Key key : translation.keys()) {
            if (!key.section().equals(section)) {
                section = key.section();
                lines.add("\n[" + section + "]");
            }
            Object value = section.equals("mesh") ? meshPath(key.value().toString()) : key.value();
            lines.add(TomlText.key(key.name()) + " = " + spelt(value));
        }
        if (!translation.ignored().isEmpty()) {
            lines.add("\n# Ignored:");
            ignoredRows().forEach(row -> lines.add("#   " + row));
        }
        return String.join("\n", lines) + "\n";
    }

    /** What a run of the configuration should tell its user. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(translation.cautions());
        if (!translation.ignored().isEmpty()) {
            notes.add(
                    "SU2's options that are ignored: " + translation.ignored().size() + "; stillair import lists them");
        }
        return notes;
    }

    /** The keys, each with the line of its option. */
    Entry document() {
        Origin origin = Origin.of(file);
        Entry root = Entry.emptyTable("", origin);
        for (Translation.Key key : translation.keys()) {
            root.members()
                    .computeIfAbsent(key.section(), section -> Entry.emptyTable(section, origin))
                    .members()
                    .put(
                            key.name(),
                            entry(TomlText.dotted(key.section(), key.name()), key.value(), origin.at(key.line())));
        }
        return root;
    }

    private static Entry entry(String name, Object value, Origin origin) {
        if (!(value instanceof Map<?, ?> members)) {
            return new Entry(name, value, origin);
        }
        Entry table = Entry.emptyTable(name, origin);
        members.forEach((key, member) -> table.members().put(key.toString(), entry(name + "." + key, member, origin)));
        return table;
    }

    /** A mesh that is in another folder gets its whole path. One that is not there yet keeps its name. */
    private String meshPath(String name) {
        Path mesh = file.resolveSibling(name).toAbsolutePath();
        boolean elsewhere = Files.exists(mesh)
                && !mesh.normalize().equals(Path.of(name).toAbsolutePath().normalize());
        return elsewhere ? mesh.toString() : name;
    }

    private List<String> ignoredRows() {
        List<String> rows = new ArrayList<>();
        for (String name : translation.ignored()) {
            int last = rows.size() - 1;
            if (last >= 0 && rows.get(last).length() + name.length() < LINE_WIDTH) {
                rows.set(last, rows.get(last) + " " + name);
            } else {
                rows.add(name);
            }
        }
        return rows;
    }

    private static String spelt(Object value) {
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(member -> member.getKey() + " = " + spelt(member.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        return value instanceof String text
                ? TomlText.quoted(text)
                : value.toString().replace('E', 'e');
    }

    private static String comment(String text) {
        return "# " + text.replaceAll("\\p{Cc}", "?");
    }
}
