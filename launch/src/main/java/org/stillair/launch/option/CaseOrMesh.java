package org.stillair.launch.option;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.CaseFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The argument of the commands that take either a case or a bare mesh. */
public final class CaseOrMesh {
    @Parameters(
            paramLabel = "CASE-or-MESH",
            description = "A case file (.toml), an SU2 configuration (.cfg), or a mesh file.")
    Path file = Path.of("");

    @Mixin
    CaseOverrides overrides = new CaseOverrides();

    public Path file() {
        return file;
    }

    /** The case, or nothing if the file is to be read as a mesh. */
    public Optional<CaseFile> readCase() {
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(toml|cfg)")) {
            return Optional.of(CaseFile.read(file, overrides.assignments));
        } else if (!overrides.assignments.isEmpty()) {
            throw new InputException("--set changes a case, but " + file + " is a mesh");
        }
        return Optional.empty();
    }
}
