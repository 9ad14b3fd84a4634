package org.stillair.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Hicken and Zingg's comparison of the preconditioners. A solve depends on the blocks and not on the ranks that hold
 * them, so two ranks count the steps, exchanges and reductions that one rank for each block would.
 */
@Command(
        name = "blocks",
        description = "Counts steps and messages on growing numbers of blocks, and projects from them.")
final class BlockStudy implements Callable<Integer> {
    /** The paper's two meshes, and its most ranks. */
    private static final List<Double> NODES = List.of(48e6, 154e6);

    private static final List<Integer> RANKS = List.of(832, 6656);

    @Parameters(paramLabel = "CASE", arity = "0..1", description = "Default: ${DEFAULT-VALUE}.")
    private String name = "m6-rans";

    @Option(names = "--blocks", split = ",", description = "Default: ${DEFAULT-VALUE}.")
    private List<Integer> counts = List.of(2, 8, 64, 256, 512);

    @Option(
            names = "--preconditioners",
            split = ",",
            description = "The first is projected. Default: ${DEFAULT-VALUE}.")
    private List<String> preconditioners = List.of("schur", "schur-gmres", "schwarz");

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path caseFile = Benchmarks.caseFile(name);
        ControlVolumes volumes =
                MedianDual.of(CaseFile.read(caseFile, List.of()).loadMesh().mesh());
        List<Halos> cuts =
                counts.stream().map(blocks -> Halos.of(volumes, blocks)).toList();
        Table table = new Table(
                "blocks",
                "preconditioner",
                "steps",
                "Krylov steps",
                "work units",
                "seconds",
                "reductions",
                "messages a block");
        List<StillairRun> runs = new ArrayList<>();
        for (String preconditioner : preconditioners) {
            for (Halos cut : cuts) {
                StillairRun run = StillairRun.of(
                        caseFile, 2, "solver.blocks=" + cut.blocks(), "solver.preconditioner=" + preconditioner);
                runs.add(run);
                table.row(
                        cut.blocks(),
                        "`" + preconditioner + "`",
                        run.count("iterations"),
                        run.count("linear_iterations"),
                        run.count("work_units"),
                        "%.0f".formatted(run.seconds()),
                        Math.round(run.number("communication", "reductions")),
                        "%,.0f".formatted(run.number("communication", "exchanges") * cut.links() / cut.blocks()));
            }
        }
        if (cuts.get(0).blocks() == 2) {
            project(Projection.of(Network.measure(), runs.get(0), cuts.get(0), cuts.get(cuts.size() - 1)));
        }
        return 0;
    }

    private static void project(Projection model) {
        System.out.printf(
                "%nA projection from the steps of two blocks: latency %.0f µs, bandwidth %.2f GB/s, %d neighbours.%n",
                1e6 * model.network().latency(), 1e-9 * model.network().bandwidth(), model.neighbours());
        Table table = new Table("nodes", "ranks", "computing, s", "exchanges, s", "reductions, s", "efficiency");
        for (double nodes : NODES) {
            for (int ranks : RANKS) {
                table.row(
                        "%.0f million".formatted(nodes / 1e6),
                        "%,d".formatted(ranks),
                        "%.1f".formatted(model.computing(nodes, ranks)),
                        "%.1f".formatted(model.exchanging(nodes, ranks)),
                        "%.2f".formatted(model.reducing(ranks)),
                        "%.0f%%".formatted(100 * model.efficiency(nodes, ranks)));
            }
        }
    }
}
