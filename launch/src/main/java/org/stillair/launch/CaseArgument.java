package org.stillair.launch;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The case that a command works on. */
final class CaseArgument {
    @Parameters(paramLabel = "CASE", description = "The case file, or an SU2 configuration (.cfg).")
    Path file = Path.of("");

    @Mixin
    CaseOverrides overrides = new CaseOverrides();

    /** Where its results go unless the user says otherwise. */
    Path usualFolder() {
        return Path.of("results", String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", ""));
    }
}
