package org.stillair.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.stillair.input.CsvText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves one case in several ways, each as a whole run of the command. */
@Command(name = "methods", description = "Compares ways of solving a case by steps, time and memory.")
final class MethodStudy implements Callable<Integer> {
    /** The forces have settled once they stay within this share of their last values. */
    private static final double SETTLED = 0.01;

    @Parameters(index = "0", paramLabel = "CASE", description = "A case file, or the name of one in ../shared/cases.")
    private String name = "";

    @Parameters(
            index = "1..*",
            paramLabel = "WAY",
            description = "A method, or key=value settings, or both, with spaces between. Default: each method.")
    private List<String> ways =
            List.of("newton-krylov", "rk-sgs", "backward-euler", "sgs", "adi", "runge-kutta", "lu-sgs");

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting for all the ways.")
    private List<String> common = new ArrayList<>();

    @Option(names = "--ranks", description = "Default: ${DEFAULT-VALUE}.")
    private int ranks = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Table table = new Table("way", "steps", "seconds", "steps to 1%", "seconds to 1%", "MB", "cl", "cd");
        for (String way : ways) {
            String[] settings = Stream.concat(
                            common.stream(), Arrays.stream(way.split(" ")).map(MethodStudy::inFull))
                    .toArray(String[]::new);
            StillairRun run = StillairRun.of(Benchmarks.caseFile(name), ranks, settings);
            List<double[]> history = history();
            int settled = history.size() - 1;
            while (settled > 0 && agree(history.get(settled - 1), history.get(history.size() - 1))) {
                settled--;
            }
            table.row(
                    way,
                    run.count("iterations"),
                    "%.1f".formatted(run.seconds()),
                    settled + 1,
                    "%.1f".formatted(history.get(settled)[0]),
                    Math.round(run.number("peak_memory_bytes") / 1e6),
                    "%.7f".formatted(run.number("cl")),
                    "%.6f".formatted(run.number("cd")));
        }
        return 0;
    }

    /** A bare word is a method, and a key without a section is the solver's. */
    private static String inFull(String setting) {
        if (!setting.contains("=")) {
            return "solver.method=" + setting;
        }
        return setting.matches("\\w+\\..*") ? setting : "solver." + setting;
    }

    /** The last run's seconds, lift and drag after each step. */
    private static List<double[]> history() throws IOException {
        List<List<String>> rows = CsvText.parse(Files.readString(StillairRun.OUT.resolve("history.csv")), ',');
        int[] columns =
                Stream.of("seconds", "cl", "cd").mapToInt(rows.get(0)::indexOf).toArray();
        return rows.stream()
                .skip(1)
                .map(row -> Arrays.stream(columns)
                        .mapToDouble(column -> Double.parseDouble(row.get(column)))
                        .toArray())
                .toList();
    }

    private static boolean agree(double[] step, double[] last) {
        return Math.abs(step[1] - last[1]) <= SETTLED * Math.abs(last[1])
                && Math.abs(step[2] - last[2]) <= SETTLED * Math.abs(last[2]);
    }
}
