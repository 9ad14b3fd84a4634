package org.stillair.tests.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.mesh.format.su2.Su2Writer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** How each stage of a run grows with the mesh. The wing goes through a file, so that reading is measured too. */
@Command(name = "sizes", description = "Solves the generated wing at growing levels, and times each stage.")
final class SizeStudy implements Callable<Integer> {
    private static final List<String> STAGES =
            List.of("input", "control_volumes", "wall_distance", "partition", "distribute", "set_up", "write", "solve");

    @Parameters(paramLabel = "LEVEL", description = "Default: ${DEFAULT-VALUE}.")
    private List<String> levels = List.of("0", "0.75", "1.5");

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> headings =
                new ArrayList<>(List.of("nodes", "steps", "Krylov steps", "cl", "cd", "seconds", "kB a node"));
        STAGES.forEach(stage -> headings.add("`" + stage + "`"));
        Table table = new Table(headings.toArray(String[]::new));
        for (String level : levels) {
            StillairRun run = StillairRun.of(caseOnFile(level), 2);
            long nodes = run.count("control_volumes");
            List<Object> cells = new ArrayList<>(List.of(
                    "%,d".formatted(nodes),
                    run.count("iterations"),
                    run.count("linear_iterations"),
                    "%.5f".formatted(run.number("cl")),
                    "%.6f".formatted(run.number("cd")),
                    "%.0f".formatted(run.seconds()),
                    "%.1f".formatted(run.kilobytesPerNode())));
            STAGES.forEach(stage -> cells.add("%.1f".formatted(1e6 * run.number("phase_seconds", stage) / nodes)));
            table.row(cells.toArray());
        }
        System.out.println("\nThe stages are in microseconds a node.");
        return 0;
    }

    private static Path caseOnFile(String level) throws IOException {
        CaseFile generated = CaseFile.read(Benchmarks.WING, List.of("mesh.level=" + level));
        CaseMesh wing = generated.loadMesh();
        try (OutputStream out =
                Files.newOutputStream(Files.createDirectories(Benchmarks.WORK).resolve("wing.su2"))) {
            Su2Writer.write(wing.mesh(), out);
        }
        String rest = generated.on(wing).toml().replaceAll("(?ms)^\\[mesh[].].*?(?=^\\[(?!mesh))", "");
        return Files.writeString(Benchmarks.WORK.resolve("wing.toml"), rest + "\n[mesh]\nfile = \"wing.su2\"\n");
    }
}
