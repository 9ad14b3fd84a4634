package org.stillair.launch.slurm;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where this copy of Stillair is, so that a job starts the same one. */
public final class Installation {
    private Installation() {}

    /** The launcher beside the jar, in a checkout or in the package, or else whichever the path holds. */
    public static String command() {
        Path jar = jar();
        return Stream.of("../stillair", "../bin/stillair")
                .map(launcher -> jar.resolveSibling(launcher).normalize())
                .filter(launcher -> Files.isRegularFile(launcher) && Files.isExecutable(launcher))
                .map(Path::toString)
                .findFirst()
                .orElse("stillair");
    }

    private static Path jar() {
        try {
            return Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
