package org.stillair.launch.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stillair.launch.output.ResultFiles.POLAR;
import static org.stillair.launch.output.ResultFiles.REFINEMENT;
import static org.stillair.launch.output.ResultFiles.SCALING;
import static org.stillair.launch.output.ResultFiles.SCALING_PLOT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.stillair.input.InputException;
import org.stillair.launch.output.AtomicFile;
import org.stillair.launch.output.ResultFiles;

/** Writes the report of a run or a study from the files in its folder. */
public final class Reports {

    private Reports() {}

    /** Call it after the summary is written. The results stand without a report, so a failure is only a warning. */
    public static void write(Path folder) {
        try {
            write(folder, List.of());
        } catch (RuntimeException | OutOfMemoryError e) {
            String cause = Objects.requireNonNullElse(e.getMessage(), e.toString());
            System.err.println("stillair: the results are written, but not their report: " + cause);
        }
    }

    /**
     * Writes it or throws, and returns what the page says that it had to leave out.
     *
     * @param overrides each {@code report.key=value}
     */
    public static List<String> write(Path path, List<String> overrides) {
        try {
            SolvedCase solved = new SolvedCase(path.resolve(ResultFiles.CASE));
            Overlay overlay = new Overlay(solved.options(overrides));
            Page page = pageOf(new Folder(path, Results.read(path.resolve(ResultFiles.SUMMARY)), solved, overlay));
            overlay.omissions().forEach(page::warn);
            solved.listOn(page);
            AtomicFile.write(path.resolve(ResultFiles.REPORT), page::writeTo);
            return overlay.omissions();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the results in " + path + ": " + e.getMessage(), e);
        }
    }

    /** Studies may take turns in a folder, and the summary names the latest. */
    private static boolean isStudy(Folder folder, String command, String table) {
        String latest = folder.results().text("study");
        return (latest.isEmpty() || latest.equals(command))
                && Files.exists(folder.path().resolve(table));
    }

    private static Page pageOf(Folder folder) throws IOException {
        Path path = folder.path();
        // A run may be given the folder of an earlier study, whose table then stays behind.
        if (folder.results().fields().containsKey("boundaries")) {
            return RunPage.of(folder);
        } else if (isStudy(folder, "polar", POLAR)) {
            return PolarPage.of(folder, Rows.read(path.resolve(POLAR)));
        } else if (isStudy(folder, "refine", REFINEMENT)) {
            return RefinementPage.of(folder, Rows.read(path.resolve(REFINEMENT)));
        } else if (isStudy(folder, "scale", SCALING)) {
            ScalingPage scaling = new ScalingPage(folder, Rows.read(path.resolve(SCALING)));
            AtomicFile.write(
                    path.resolve(SCALING_PLOT), out -> out.write(scaling.plot().getBytes(UTF_8)));
            return scaling.page();
        } else if (Files.exists(path.resolve(ResultFiles.SUMMARY))) {
            return RunPage.of(folder);
        }
        throw new InputException(path.toString(), "this is not the folder of a run or a study: it has no summary.json");
    }
}
