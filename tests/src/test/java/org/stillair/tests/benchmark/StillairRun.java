package org.stillair.tests.benchmark;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A converged run of the stillair command: its whole time, and its summary. */
record StillairRun(double seconds, Map<String, Object> summary) {
    /** Where the last run's results are. */
    static final Path OUT = Benchmarks.WORK.resolve("stillair");

    static StillairRun of(Path caseFile, int ranks, String... settings) throws IOException, InterruptedException {

        List<String> words = new ArrayList<>(
                List.of(Benchmarks.ROOT.resolve("launch/stillair").toString(), "run", caseFile.toString()));
        words.addAll(List.of("--ranks", Integer.toString(ranks), "--out", OUT.toString()));
        for (String setting : settings) {
            words.addAll(List.of("--set", setting));
        }
        double seconds = TimedCommand.run(words, Benchmarks.WORK, "stillair")
                .requireSuccess()
                .seconds();
        return new StillairRun(
                seconds, JSON.std.mapFrom(OUT.resolve("summary.json").toFile()));
    }

    double number(String key) {
        return ((Number) summary.get(key)).doubleValue();
    }

    double number(String group, String key) {
        return ((Number) ((Map<?, ?>) summary.get(group)).get(key)).doubleValue();
    }

    long count(String key) {
        return Math.round(number(key));
    }

    double kilobytesPerNode() {
        return number("peak_memory_bytes") / number("control_volumes") / 1000;
    }
}
