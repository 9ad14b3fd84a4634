package org.stillair.launch.option;

import java.nio.file.Path;
import org.stillair.launch.casefile.CaseFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The case that a command works on. */
public final class CaseArgument {
    @Parameters(paramLabel = "CASE", description = "The case file, or an SU2 configuration (.cfg).")
    Path file = Path.of("");

    @Mixin
    CaseOverrides overrides = new CaseOverrides();

    public CaseFile readCase() {
        return CaseFile.read(file, overrides.assignments);
    }

    /** Where its results go unless the user says otherwise. */
    public Path usualFolder() {
        return Path.of("results", String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", ""));
    }
}
