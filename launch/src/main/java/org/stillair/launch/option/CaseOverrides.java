package org.stillair.launch.option;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that every command which reads a case shares. */
public final class CaseOverrides {
    @Option(
            names = "--set",
            paramLabel = "SECTION.KEY=VALUE",
            description = "Change a key of the case, as in flow.alpha=3. Repeatable; quotes are optional.")
    List<String> assignments = new ArrayList<>();

    /** Each {@code section.key=value}. */
    public List<String> assignments() {
        return List.copyOf(assignments);
    }
}
