package org.stillair.launch.casefile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stillair.input.InputException;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A value as the user wrote it, not yet checked.
 *
 * @param name its dotted key, for messages
 * @param value a string, number, boolean or date, a list of values, or {@link Members}
 */
record Entry(String name, Object value, Origin origin) {
    /** The entries of a table, in the order written. */
    record Members(Map<String, Entry> byKey) {}

    /** Converts what the TOML parser gives. Entries of a file get their own lines; those of an option have none. */
    static Entry of(String name, Object parsed, Origin origin) {
        if (parsed instanceof TomlArray array) {
            return new Entry(name, array.toList(), origin);
        }
        if (!(parsed instanceof TomlTable table)) {
            return new Entry(name, parsed, origin);
        }
        Map<String, Entry> members = new LinkedHashMap<>();
        for (Map.Entry<String, Object> member : table.entrySet()) {
            String key = member.getKey();
            TomlPosition position = table.inputPositionOf(List.of(key));
            boolean inFile = origin.line() > 0 || name.isEmpty();
            Origin place = inFile && position != null ? origin.at(position.line()) : origin;
            members.put(key, of(TomlText.dotted(name, key), member.getValue(), place));
        }
        return new Entry(name, new Members(members), origin);
    }

    static Entry emptyTable(String name, Origin origin) {
        return new Entry(name, new Members(new LinkedHashMap<>()), origin);
    }

    /** A table whose only member is this entry. */
    Entry wrappedAs(String key) {
        Entry table = emptyTable(name, origin);
        table.members().put(key, this);
        return table;
    }

    boolean isTable() {
        return value instanceof Members;
    }

    Map<String, Entry> members() {
        if (value instanceof Members members) {
            return members.byKey();
        }
        throw mustBe("a table of keys, such as [" + name + "]");
    }

    Mention mention() {
        return new Mention(name + " = " + shown(value), origin);
    }

    InputException mustBe(String expected) {
        return origin.fault(name + " must be " + expected + ", not " + shown(value));
    }

    private static String shown(Object value) {
        if (value instanceof String text) {
            return TomlText.quoted(text);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Entry::shown).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof TomlArray array) {
            return shown(array.toList());
        }
        return value instanceof Members || value instanceof TomlTable ? "a table" : value.toString();
    }
}
