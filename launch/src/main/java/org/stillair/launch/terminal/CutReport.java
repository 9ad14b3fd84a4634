package org.stillair.launch.terminal;

import java.util.Arrays;
import java.util.List;
import org.stillair.cases.cut.CutMesh;
import org.stillair.launch.casefile.Case;
import org.stillair.volumes.ControlVolumes;

/** What {@code check} shows of cut cells, which have no skewed or stretched ones to warn of. */
final class CutReport {
    private CutReport() {}

    static void show(Printer print, String description, CutMesh cells, Case solved) {
        ControlVolumes volumes = cells.volumes();
        double[] shares = new double[volumes.count()];
        Arrays.setAll(shares, cell -> volumes.sizes()[cell] / (cells.widths()[cell] * cells.widths()[cell]));
        print.line("Mesh     %s", description);
        print.line("  %-22s %,12d", "control volumes", volumes.count());
        print.line(
                "  %-22s %,12d",
                "cut or merged",
                Arrays.stream(shares)
                        .filter(share -> Math.abs(share - 1) > 1e-9)
                        .count());
        print.line("  %-22s %,12d", "faces between them", volumes.faces().count());
        print.line("  %-22s %12.6g", "area", Arrays.stream(volumes.sizes()).sum());
        print.line(
                "  %-22s %12.4g",
                "narrowest square", Arrays.stream(cells.widths()).min().orElseThrow());
        print.line(
                "  %-22s %12.4g",
                "least share of one", Arrays.stream(shares).min().orElseThrow());
        print.blank();
        List<ControlVolumes.Patch> patches = volumes.patches();
        print.boundaries(
                patches.stream().map(ControlVolumes.Patch::name).toList(),
                index -> patches.get(index).count(),
                solved.boundaryTypes());
    }
}
