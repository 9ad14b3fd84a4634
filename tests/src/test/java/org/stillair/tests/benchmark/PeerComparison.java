package org.stillair.tests.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stillair on its defaults against tuned SU2, turn by turn, so that a change in the machine's speed hits both. */
@Command(name = "peer", description = "Times Stillair and the binary in $SU2_CFD. This is the default.")
final class PeerComparison implements Callable<Integer> {
    private static final int RANKS = 2;

    @Parameters(paramLabel = "CASE", description = "Default: ${DEFAULT-VALUE}.")
    private List<String> cases =
            List.of("naca0012-euler", "rae2822", "m6-euler", "m6-rans-coarse", "m6-rans", "30p30n");

    @Option(names = "--repeats", description = "Runs of each program. Default: ${DEFAULT-VALUE}.")
    private int repeats = 3;

    @Option(names = "--su2", paramLabel = "KEY=VALUE", description = "Changes one of SU2's options.")
    private List<String> changes = List.of();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Table table = new Table(
                "case",
                "Stillair, s",
                "SU2, s",
                "ratio",
                "Stillair's cl, cd",
                "SU2's cl, cd",
                "kB a node",
                "SU2's steps");
        for (String name : cases) {
            compare(name, table);
        }
        System.out.println(
                "\nSeconds are medians, with the least and the greatest. The ratio is SU2's time over Stillair's.");
        return 0;
    }

    private void compare(String name, Table table) throws IOException, InterruptedException {
        Su2Case peer = new Su2Case(name, changes);
        List<StillairRun> ours = new ArrayList<>();
        List<Su2Case.Run> theirs = new ArrayList<>();
        do {
            ours.add(StillairRun.of(Benchmarks.caseFile(name), RANKS, "mesh.file=" + peer.mesh()));
            theirs.add(peer.run(RANKS));
        } while (ours.size() < repeats);
        Sample ourTime = Sample.of(ours, StillairRun::seconds);
        Sample theirTime = Sample.of(theirs, Su2Case.Run::seconds);
        Su2History history = theirs.get(0).history();
        int last = history.steps() - 1;
        table.row(
                "`" + name + "`",
                ourTime,
                theirTime,
                "%.2f".formatted(theirTime.median() / ourTime.median()),
                forces(ours.get(0).number("cl"), ours.get(0).number("cd")),
                forces(history.lift()[last], history.drag()[last]),
                "%.1f".formatted(Sample.of(ours, StillairRun::kilobytesPerNode).median()),
                history.converged()
                        ? history.steps()
                        : "stalls at %.1f orders; timed to step %d of %d, from which its forces stay within %.1f%%"
                                .formatted(
                                        -history.orders()[last],
                                        history.stepsNeeded(),
                                        history.steps(),
                                        100 * Su2History.SETTLED));
    }

    private static String forces(double lift, double drag) {
        return "%.5f, %.6f".formatted(lift, drag);
    }
}
