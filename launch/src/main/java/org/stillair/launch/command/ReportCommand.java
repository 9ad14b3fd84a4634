package org.stillair.launch.command;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.stillair.input.InputException;
import org.stillair.launch.option.CaseOverrides;
import org.stillair.launch.output.ResultFiles;
import org.stillair.launch.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code stillair report}. */
@Command(
        name = "report",
        description = "Write the report of a run or a study again, without solving.",
        footer = "%nTo lay your own data over it: stillair report DIR --set report.compare=FILE")
final class ReportCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The folder of the results.")
    Path folder = Path.of("");

    @Mixin
    CaseOverrides overrides = new CaseOverrides();

    @Override
    public void run() {
        try {
            Reports.write(folder, overrides.assignments())
                    .forEach(omission -> System.err.println("stillair: " + omission));
        } catch (UncheckedIOException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
        System.out.println(folder.resolve(ResultFiles.REPORT));
    }
}
