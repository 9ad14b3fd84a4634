package org.stillair.launch.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The names of the files that a run or a study writes into its folder. Nothing else there is ever touched. */
public final class ResultFiles {
    public static final String SUMMARY = "summary.json";
    public static final String CASE = "case.toml";
    public static final String HISTORY = "history.csv";
    public static final String SURFACE_TABLE = "surface.csv";
    public static final String SURFACE_GRID = "surface.vtu";
    static final String FLOW_GRID = "flow.vtu";
    static final String FLOW_INDEX = "flow.pvtu";
    public static final String REPORT = "report.html";
    public static final String CHECKPOINT = "checkpoint";
    public static final String PREVIOUS_CHECKPOINT = "checkpoint.previous";

    // Those of the studies.
    public static final String POLAR = "polar.csv";
    public static final String REFINEMENT = "refinement.csv";
    public static final String SCALING = "scaling.csv";
    public static final String SCALING_PLOT = "scaling.svg";

    static final String PIECES = "flow-pieces";

    private ResultFiles() {}

    static String piece(int rank) {
        return String.format(Locale.ROOT, "%s/rank-%04d.vtu", PIECES, rank);
    }

    /** Those that exist in a folder, with the summary last, and without the checkpoints, which are only ever replaced. */
    static List<String> in(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        if (Files.isDirectory(folder.resolve(PIECES))) {
            try (Stream<Path> files = Files.list(folder.resolve(PIECES))) {
                files.filter(Files::isRegularFile)
                        .map(file -> file.getFileName().toString())
                        .filter(name -> name.matches("rank-\\d{4,}\\.vtu"))
                        .forEach(name -> names.add(PIECES + "/" + name));
            }
        }
        Stream.of(REPORT, FLOW_INDEX, FLOW_GRID, SURFACE_GRID, SURFACE_TABLE, HISTORY, CASE, SUMMARY)
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .forEach(names::add);
        return names;
    }
}
