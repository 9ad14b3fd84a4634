package org.stillair.launch.run;

import java.io.PrintStream;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.checkpoint.Layout;
import org.stillair.launch.output.Timeline;
import org.stillair.launch.share.BlockFolder;
import org.stillair.launch.share.Geometry;
import org.stillair.launch.share.Outline;
import org.stillair.launch.share.WholeMesh;
import org.stillair.launch.terminal.RunReport;
import org.stillair.setup.Flow;

/** A case and its mesh, read and checked. Only rank 0 has them. */
public final class Inputs {
    private final Timeline watch = new Timeline();
    private final Request request;
    private final Case solved;
    private final Geometry geometry;

    public Inputs(Request request) {
        this.request = request;
        CaseFile caseFile = request.readCase();
        if (request.blocks().isPresent()) {
            BlockFolder blocks = new BlockFolder(request.blocks().get());
            solved = blocks.complete(caseFile);
            geometry = blocks;
        } else {
            CaseMesh source = caseFile.loadMesh();
            solved = caseFile.on(source);
            geometry = new WholeMesh(source, solved);
        }
    }

    Request request() {
        return request;
    }

    public Case solved() {
        return solved;
    }

    /** The case with further keys changed, none of which may bear on the mesh. */
    public Case with(String... overrides) {
        Outline mesh = outline();
        return request.with(overrides).readCase().onOutline(mesh.dimension(), mesh.boundaryNames(), mesh.statedTypes());
    }

    public Outline outline() {
        return geometry.outline();
    }

    /** What a checkpoint must be of, to start this case. */
    public Layout layout() {
        Flow flow = solved.flowCase().flow();
        return new Layout(
                outline().fingerprint(),
                flow.unknowns(outline().dimension()),
                solved.settings().timeLevels(),
                Layout.Model.of(flow));
    }

    /** Prints what is about to be solved, with the free stream in these words. */
    public RunReport introduce(PrintStream out, Case task, String stream) {
        RunReport report = new RunReport(out, request.caseFile(), task);
        report.problem(outline(), stream);
        return report;
    }

    Geometry geometry() {
        return geometry;
    }

    /** It was started before anything was read. */
    Timeline watch() {
        return watch;
    }
}
