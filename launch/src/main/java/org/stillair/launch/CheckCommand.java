package org.stillair.launch;

import java.nio.file.Path;
import java.util.Locale;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.terminal.CheckReport;
import org.stillair.mesh.format.MeshFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code stillair check}. */
@Command(name = "check", description = "Report sizes, boundaries, mesh quality and memory needed, without solving.")
final class CheckCommand implements Runnable {
    @Parameters(paramLabel = "CASE-or-MESH", description = "A case file, whose name ends in .toml, or a mesh file.")
    Path file = Path.of("");

    @Mixin
    CaseOverrides overrides = new CaseOverrides();

    @Override
    public void run() {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            CaseFile caseFile = CaseFile.read(file, overrides.assignments);
            CaseMesh mesh = caseFile.loadMesh();
            CheckReport.ofCase(file, caseFile.on(mesh), mesh, System.out);
        } else if (overrides.assignments.isEmpty()) {
            CheckReport.ofMesh(file, MeshFiles.read(file), System.out);
        } else {
            throw new InputException("--set changes a case, but " + file + " is a mesh");
        }
    }
}
