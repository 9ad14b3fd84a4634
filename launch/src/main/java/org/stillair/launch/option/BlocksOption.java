package org.stillair.launch.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that can solve on a mesh that was cut beforehand. */
public final class BlocksOption {
    @Option(
            names = "--blocks",
            paramLabel = "DIR",
            description = "Have each rank read its part of the mesh from the files that partition wrote here.")
    @Nullable
    Path folder;
}
