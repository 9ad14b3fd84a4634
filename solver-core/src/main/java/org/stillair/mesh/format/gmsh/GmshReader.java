package org.stillair.mesh.format.gmsh;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stillair.input.Numbers;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshBuilder;
import org.stillair.mesh.Remarks;

/** Walks through the sections of a Gmsh file, in any order, and passes over those that a flow solver has no use for. */
public final class GmshReader {
    private static final Pattern PHYSICAL_NAME = Pattern.compile("(\\d)\\s+(\\d{1,9})\\s+(?:\"(.*)\".*|(.*))");

    private final Numbers in;
    private final GmshModel model = new GmshModel();
    private final Map<String, Runnable> sections = new HashMap<>();

    private GmshReader(Numbers in, GmshHeader header) {
        this.in = in;
        sections.put("$physicalnames", this::readNames);
        if (header.blocks()) {
            Version4 version = new Version4(in, model);
            sections.put("$entities", version::readEntities);
            sections.put("$nodes", version::readNodes);
            sections.put("$elements", version::readElements);
        } else {
            Version2 version = new Version2(in, header.binary(), model);
            sections.put("$nodes", version::readNodes);
            sections.put("$elements", version::readElements);
        }
    }

    public static Mesh read(Path file, Remarks remarks) {
        GmshHeader header = GmshHeader.of(file);
        try (Numbers in = header.open(file)) {
            return new GmshReader(in, header)
                    .readSections().toBuilder(file.toString()).buildFromGroups(remarks);
        }
    }

    /** The first word of a line, in lower case. */
    static String keyword(String line) {
        return line.split("\\s", 2)[0].toLowerCase(Locale.ROOT);
    }

    static void skipTo(String keyword, Numbers in) {
        while (!keyword(in.text()).equals(keyword)) {
            if (in.atEnd()) {
                throw in.error("the file is truncated: it ends within a section");
            }
        }
    }

    /** Takes a count that is a line of text even in a binary file. */
    static int countLine(Numbers in, String things, int numbersEach) {
        String word = keyword(in.text());
        if (!word.matches("\\d{1,15}")) {
            throw in.error("expected the number of " + things + (in.atEnd() ? ", but the file is truncated" : ""));
        }
        long count = Long.parseLong(word);
        in.requireRoom(count, numbersEach, things);
        return MeshBuilder.withinLimit(in, count, things);
    }

    private GmshModel readSections() {
        Set<String> seen = new HashSet<>();
        while (!in.atEnd()) {
            String keyword = keyword(in.text());
            Runnable reader = sections.get(keyword);
            if (keyword.equals("$partitionedentities")) {
                throw in.error("the mesh is partitioned; save it from Gmsh without partitions");
            } else if (reader != null) {
                seen.add(keyword);
                reader.run();
                if (!keyword(in.text()).equals(endOf(keyword))) {
                    throw in.error(
                            in.atEnd()
                                    ? "the file is truncated: its last section has no end"
                                    : "the section should end here, but holds more than its header says");
                }
            } else if (keyword.startsWith("$")) {
                skipTo(endOf(keyword), in);
            }
        }
        if (!seen.contains("$nodes") || !seen.contains("$elements")) {
            throw in.error("the file ends without its $Nodes or its $Elements; is it truncated?");
        }
        return model;
    }

    private static String endOf(String keyword) {
        return "$end" + keyword.substring(1);
    }

    private void readNames() {
        for (int left = countLine(in, "names", 1); left > 0; left--) {
            Matcher row = PHYSICAL_NAME.matcher(in.text());
            if (!row.matches()) {
                throw in.error("expected a dimension, a tag and a name; is the file truncated?");
            }
            model.name(
                    new Tag(Integer.parseInt(row.group(1)), Integer.parseInt(row.group(2))),
                    row.group(row.group(3) != null ? 3 : 4).strip());
        }
    }
}
