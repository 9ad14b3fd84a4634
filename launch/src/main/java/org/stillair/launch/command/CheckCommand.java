package org.stillair.launch.command;

import org.stillair.launch.casefile.CaseMesh;
import org.stillair.launch.option.CaseOrMesh;
import org.stillair.launch.terminal.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stillair check}. */
@Command(name = "check", description = "Report sizes, boundaries, mesh quality and memory needed, without solving.")
final class CheckCommand implements Runnable {
    @Mixin
    CaseOrMesh input = new CaseOrMesh();

    @Override
    public void run() {
        input.readCase()
                .ifPresentOrElse(
                        caseFile -> {
                            CaseMesh mesh = caseFile.loadMesh();
                            CheckReport.ofCase(input.file(), caseFile.on(mesh), mesh, System.out);
                        },
                        () -> CheckReport.ofMesh(CaseMesh.read(input.file()), System.out));
    }
}
