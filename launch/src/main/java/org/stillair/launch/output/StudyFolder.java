package org.stillair.launch.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a study: its table and its summary, and a folder for each of its runs. It cannot be shared with another
 * study or run that is under way.
 */
public final class StudyFolder implements AutoCloseable {

    private static final String EARLIER_RUN = "earlier-run";

    private final OutputFolder claim;
    private final Path path;
    private final String command;

    public StudyFolder(Path path, String command) {
        this.path = path;
        this.command = command;
        claim = OutputFolder.claim(path);
    }

    public Path path() {
        return path;
    }

    /** The rows, of which there is at least one, all have the same keys in the same order: the columns. */
    public void writeTable(String name, List<Map<String, Object>> rows) {
        StringBuilder text = new StringBuilder(Csv.row(rows.get(0).keySet().toArray()));
        rows.forEach(row -> text.append(Csv.row(row.values().toArray())));
        AtomicFile.write(path.resolve(name), out -> out.write(text.toString().getBytes(UTF_8)));
    }

    /**
     * Writes the study's summary. The result of a plain run in this folder would lose its own, and so is moved aside.
     *
     * @param run the folder of the run whose case stands for the study's
     */
    public void summarise(String status, Map<String, @Nullable Object> findings, Path run) {
        Path summary = path.resolve(ResultFiles.SUMMARY);
        if (Summary.isOfResult(summary) && !JsonFile.read(summary).containsKey(Summary.STUDY)) {
            claim.moveResultTo(EARLIER_RUN);
            System.err.println("stillair: the result that was in " + path + " is now in " + path.resolve(EARLIER_RUN));
        }
        // It is written when the study ends, and until then would tell of other runs than the table does.
        AtomicFile.delete(path.resolve(ResultFiles.REPORT));
        Summary.ofStudy(command, status, findings).write(summary);
        if (Files.exists(run.resolve(ResultFiles.CASE))) {
            AtomicFile.write(path.resolve(ResultFiles.CASE), out -> Files.copy(run.resolve(ResultFiles.CASE), out));
        }
    }

    @Override
    public void close() {
        claim.close();
    }
}
