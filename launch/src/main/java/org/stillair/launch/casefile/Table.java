package org.stillair.launch.casefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A table of the case file. Asking for a key is what declares it: from that one call the table knows which keys are
 * unknown, what to suggest for them, and how to write itself with the defaults filled in.
 */
final class Table {
    private final Entry source;
    private final Map<String, Entry> given;
    private final Map<String, Setting<?>> settings = new LinkedHashMap<>();
    private final Map<String, Table> sections = new LinkedHashMap<>();

    Table(Entry source) {
        this.source = source;
        this.given = source.members();
    }

    <T> Setting<T> key(String key, Type<T> type) {
        Entry entry = given.get(key);
        Setting<T> setting =
                entry == null ? new Setting<>(nameOf(key), type, source.origin()) : new Setting<>(entry, type);
        settings.put(key, setting);
        return setting;
    }

    /** Drops what the user gave for a key, which another has displaced. */
    void forget(String key) {
        given.remove(key);
    }

    /** A key as the user gave it, or else with its default, for which it must have been asked for. */
    Mention mention(String key) {
        Entry entry = given.get(key);
        return entry != null
                ? entry.mention()
                : Objects.requireNonNull(settings.get(key)).mention();
    }

    /** A table within this one; empty if the user left it out. */
    Table section(String key) {
        Table section = new Table(given.getOrDefault(key, Entry.emptyTable(nameOf(key), source.origin())));
        sections.put(key, section);
        return section;
    }

    /** A {@link #section} that has been asked for. */
    Table declared(String key) {
        return Objects.requireNonNull(sections.get(key));
    }

    Map<String, Table> sections() {
        return Collections.unmodifiableMap(sections);
    }

    /** All that the user wrote, for a table whose keys are the user's own names. */
    Map<String, Entry> entries() {
        return Collections.unmodifiableMap(given);
    }

    /** Refuses the first key that has not been asked for. */
    void refuseUnknown() {
        List<String> known = new ArrayList<>(sections.keySet());
        known.addAll(settings.keySet());
        given.forEach((key, entry) -> {
            if (!known.contains(key)) {
                boolean outsideSections = !sections.isEmpty() && !entry.isTable();
                String hint = outsideSections ? "keys belong in a section, such as [flow]" : Choices.hint(key, known);
                String what = entry.isTable() ? "section [" + entry.name() + "]" : "key " + entry.name();
                throw entry.origin().fault("unknown " + what + "; " + hint);
            }
        });
    }

    Origin origin() {
        return source.origin();
    }

    /** A line {@code key = value} for each key that has a value. */
    List<String> assignments() {
        List<String> lines = new ArrayList<>();
        settings.forEach((key, setting) -> setting.toToml().ifPresent(value -> lines.add(key + " = " + value)));
        return lines;
    }

    private String nameOf(String key) {
        return TomlText.dotted(source.name(), key);
    }
}
