package org.stillair.launch.casefile;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stillair.setup.BoundaryKind;
import org.stillair.setup.Flow;

/** The {@code [boundaries]} section, whose keys are the names of the mesh's boundaries. */
final class BoundarySection {
    static final String NAME = "boundaries";

    private final Origin origin;
    private final Map<String, BoundaryEntry> entries = new LinkedHashMap<>();

    BoundarySection(Table table, Flow flow) {
        origin = table.origin();
        table.entries().forEach((name, entry) -> entries.put(name, BoundaryEntry.read(entry, flow)));
    }

    /** The entries that the case itself has, under its own names. */
    Map<String, BoundaryEntry> given() {
        return Collections.unmodifiableMap(entries);
    }

    /**
     * Gives each of the mesh's boundaries its entry, in the mesh's order.
     *
     * @param presets the kinds that the mesh itself states, for boundaries that have no entry
     * @param notes those of the mesh's reader, which explain a boundary that it made itself
     */
    Map<String, BoundaryEntry> match(List<String> names, Map<String, BoundaryKind> presets, List<String> notes) {
        Map<String, BoundaryEntry> matched = new HashMap<>();
        presets.forEach((name, kind) -> matched.put(name, BoundaryEntry.of(kind, origin)));
        matched.putAll(byMeshName(names));
        List<String> missing =
                names.stream().filter(name -> !matched.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            String cause = origin.isConfiguration()
                    ? "no marker names the mesh's " + listed(missing)
                            + "; list each in MARKER_FAR, MARKER_EULER or such"
                    : "[boundaries] leaves out the mesh's " + listed(missing) + "; add a line such as "
                            + TomlText.key(missing.get(0)) + " = \"wall\"";
            throw origin.fault(
                    cause + notes.stream().map(note -> ". Note: " + note).collect(Collectors.joining()));
        }
        Map<String, BoundaryEntry> ordered = new LinkedHashMap<>();
        names.forEach(name -> ordered.put(name, matched.get(name)));
        return ordered;
    }

    private Map<String, BoundaryEntry> byMeshName(List<String> names) {
        Map<String, BoundaryEntry> matched = new HashMap<>();
        entries.forEach((key, entry) -> {
            String name = meshName(key, entry.origin(), names);
            BoundaryEntry earlier = matched.put(name, entry);
            // An option may overrule the file; the file may not contradict itself.
            if (earlier != null && entry.origin().line() > 0) {
                throw entry.origin().fault("the boundary " + TomlText.quoted(name) + " has a second entry here");
            }
        });
        return matched;
    }

    private static String meshName(String key, Origin origin, List<String> names) {
        if (names.contains(key)) {
            return key;
        }
        List<String> alike = names.stream().filter(key::equalsIgnoreCase).toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        String hint = alike.isEmpty() ? Choices.hint(key, names) : "it could mean any of " + listed(alike);
        throw origin.fault("the mesh has no boundary " + TomlText.quoted(key) + "; " + hint);
    }

    private static String listed(List<String> names) {
        return names.stream().map(TomlText::quoted).collect(Collectors.joining(", "));
    }
}
