package org.stillair.launch.terminal;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.casefile.Choices;
import org.stillair.launch.check.Findings;
import org.stillair.mesh.Mesh;
import org.stillair.mesh.MeshQuality;
import org.stillair.parallel.Footprint;
import org.stillair.setup.Flow;
import org.stillair.steady.SolverSettings;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.MedianDual;

/** What {@code check} shows. */
public final class CheckReport {
    private final Printer print;
    private final Mesh mesh;
    private final ControlVolumes volumes;

    private CheckReport(PrintStream out, CaseMesh source) {
        this.print = new Printer(out);
        mesh = source.mesh();
        volumes = source.cut().map(tiles -> tiles.cells().volumes()).orElseGet(() -> MedianDual.of(source.mesh()));
    }

    public static void ofCase(Path file, Case solved, CaseMesh source, PrintStream out) {
        CheckReport report = new CheckReport(out, source);
        report.print.line("Case     %s", file);
        report.print.flow(
                solved.flowCase(),
                Printer.stream(solved.flowCase().flow()),
                source.mesh().dimension());
        source.cut()
                .ifPresentOrElse(
                        tiles -> CutReport.show(report.print, source.description(), tiles.cells(), solved),
                        () -> report.describe(source.description(), solved.boundaryTypes()));
        report.memory(List.of(solved.flowCase().flow()), flow -> solved.settings());
        report.findings(
                solved.notes(), source.cut().isPresent() ? List.of() : Findings.of(source.mesh(), solved.flowCase()));
    }

    public static void ofMesh(CaseMesh source, PrintStream out) {
        Mesh mesh = source.mesh();
        Map<String, String> types = source.statedTypes();
        CheckReport report = new CheckReport(out, source);
        report.describe(
                source.description(),
                mesh.boundaries().stream()
                        .map(boundary -> types.getOrDefault(boundary.name(), ""))
                        .toList());
        // Only the equations bear on memory, not the stream.
        List<Flow> flows = Stream.of(Flow.Equations.EULER, Flow.Equations.RANS)
                .map(equations -> new Flow(equations, 1, 0, 1, 1, Flow.Turbulence.SA_NEG))
                .toList();
        report.memory(flows, flow -> SolverSettings.defaults(mesh.dimension(), flow.viscous()));
        report.findings(source.notes(), Findings.of(mesh, source.kinds()));
    }

    private void describe(Object source, List<String> kinds) {
        int dimension = mesh.dimension();
        MeshQuality quality = MeshQuality.of(mesh);
        print.mesh(source, mesh);
        quality.cellCounts().forEach((type, count) -> print.line("  %-22s %,12d", Choices.word(type), count));
        print.line("  %-22s %,12d", "control volumes", volumes.count());
        print.line("  %-22s %,12d", "faces between them", volumes.faces().count());
        print.line("  %-22s %12.6g", dimension == 2 ? "area" : "volume", quality.volume());
        print.line(
                "  from %s to %s",
                quality.lowest().format(dimension), quality.highest().format(dimension));
        print.blank();
        print.boundaries(
                mesh.boundaries().stream().map(Mesh.Boundary::name).toList(),
                index -> mesh.boundaries().get(index).faces().count(),
                kinds);
        print.blank();
        print.line("Quality");
        extreme("smallest cell", quality.smallestCell());
        extreme("largest aspect ratio", quality.aspectRatio());
        extreme("smallest angle", quality.smallestAngle());
        extreme("largest angle", quality.largestAngle());
        extreme("largest size jump", quality.sizeJump());
    }

    private void extreme(String figure, MeshQuality.Extreme worst) {
        print.line("  %-22s %12.4g  at %s", figure, worst.value(), worst.at().format(mesh.dimension()));
    }

    private void memory(List<Flow> flows, Function<Flow, SolverSettings> settings) {
        print.blank();
        print.line("Memory, over all ranks");
        flows.forEach(flow -> need(flow, settings.apply(flow)));
        print.line(
                "  %-22s %12s",
                "heap allowed here", megabytes(Runtime.getRuntime().maxMemory()));
    }

    private void need(Flow flow, SolverSettings settings) {
        Footprint footprint = new Footprint(volumes.count(), volumes.faces().count(), mesh.dimension(), flow, settings);
        String usual = megabytes(footprint.bytes());
        String worst = megabytes(footprint.bytesAfterFallBack());
        print.line(
                "  %-22s %12s%s",
                "needed for " + Choices.word(flow.equations()),
                usual,
                worst.equals(usual) ? "" : ", or " + worst + " if schur falls back on GMRES");
    }

    private void findings(List<String> notes, List<String> findings) {
        print.blank();
        print.line(notes.isEmpty() && findings.isEmpty() ? "Findings: none" : "Findings");
        notes.forEach(note -> print.line("  note: %s", note));
        findings.forEach(finding -> print.line("  warning: %s", finding));
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%,.0f MB", Math.ceil(bytes / 1e6));
    }
}
