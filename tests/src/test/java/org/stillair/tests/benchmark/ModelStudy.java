package org.stillair.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The potential and the coupled model against the Euler equations, for docs/potential.md. */
@Command(
        name = "models",
        description = "Compares potential and coupled flow with Euler: steps, time, memory and forces.")
final class ModelStudy implements Callable<Integer> {
    private static final String PAPERS_TOLERANCE = "solver.tolerance=1e-8";

    @Option(names = "--ranks", description = "Default: ${DEFAULT-VALUE}.")
    private int ranks = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Table table =
                new Table("case", "equations", "Euler nodes", "steps", "Krylov steps", "cl", "cd", "seconds", "MB");
        for (String name : List.of("half-naca0012-subsonic", "half-naca0012-transonic")) {
            compare(table, name, Benchmarks.ROOT.resolve("cases/" + name + ".toml"), PAPERS_TOLERANCE);
        }
        compare(table, "naca0012-euler", Benchmarks.caseFile("naca0012-euler"), "boundaries.farfield.vortex=true");
        compare(table, "m6-euler", Benchmarks.caseFile("m6-euler"));
        return 0;
    }

    private void compare(Table table, String name, Path file, String... settings)
            throws IOException, InterruptedException {
        for (String equations : List.of("potential", "euler", "euler-potential")) {
            List<String> all = new ArrayList<>(List.of(settings));
            all.add("flow.equations=" + equations);
            StillairRun run = StillairRun.of(file, ranks, all.toArray(String[]::new));
            double share = equations.equals("euler") ? 1 : run.number("euler_volumes") / run.number("control_volumes");
            table.row(
                    "`" + name + "`",
                    "`" + equations + "`",
                    "%.0f%%".formatted(100 * share),
                    run.count("iterations"),
                    run.count("linear_iterations"),
                    "%.4f".formatted(run.number("cl")),
                    "%.5f".formatted(run.number("cd")),
                    "%.1f".formatted(run.seconds()),
                    "%.0f".formatted(run.number("peak_memory_bytes") / 1e6));
        }
    }
}
