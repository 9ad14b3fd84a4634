package org.stillair.tests.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.CaseFile;

/** A folder in which SU2 is ready to solve one of the acceptance cases. */
final class Su2Case {
    /** @param seconds the whole command's, in proportion to the steps that it needed */
    record Run(double seconds, Su2History history) {}

    /** Lines of {@code CASE KEY=VALUE} that make SU2 faster than the acceptance suite's settings do. */
    private static final Path TUNING = Benchmarks.ROOT.resolve("tests/su2-tuning.txt");

    private final Path folder;
    private final String binary = System.getenv().getOrDefault("SU2_CFD", "");

    /** Each of {@code changes} is {@code KEY=VALUE}. */
    Su2Case(String name, List<String> changes) throws IOException {
        Path given = Benchmarks.SHARED.resolve("peer/" + name + ".cfg");
        if (!Files.isRegularFile(Path.of(binary))) {
            throw new InputException("set SU2_CFD to the binary of SU2 8.1, built with MPI");
        }
        if (!Files.isRegularFile(given)) {
            throw new InputException(given.toString(), "there is no such file");
        }
        folder = Files.createDirectories(Benchmarks.WORK.resolve("su2-" + name));
        Path packed = CaseFile.read(Benchmarks.caseFile(name), List.of())
                .meshSource()
                .files()
                .get(0);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(in, mesh(), StandardCopyOption.REPLACE_EXISTING);
        }
        Stream<String> tuned = Files.readAllLines(TUNING).stream()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> line.substring(name.length()).strip());
        Map<String, String> options = new LinkedHashMap<>();
        Stream.of(Files.readAllLines(given).stream(), tuned, changes.stream())
                .flatMap(lines -> lines)
                .forEach(line -> options.put(line.split("=")[0].strip(), line));
        Files.write(folder.resolve("case.cfg"), options.values());
    }

    Path mesh() {
        return folder.resolve("mesh.su2");
    }

    Run run(int ranks) throws IOException, InterruptedException {
        List<String> words = List.of(
                "mpirun",
                "-np",
                Integer.toString(ranks),
                Path.of(binary).toAbsolutePath().toString(),
                "case.cfg");
        double seconds = TimedCommand.run(words, folder, "su2").requireSuccess().seconds();
        Su2History history = Su2History.of(Files.readAllLines(folder.resolve("history.csv")));
        return new Run(seconds * history.stepsNeeded() / history.steps(), history);
    }
}
