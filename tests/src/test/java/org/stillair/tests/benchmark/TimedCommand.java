package org.stillair.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stillair.input.InputException;

/** A whole command, timed from before it starts until it has ended. */
record TimedCommand(double seconds, int exitCode, Path log) {
    static TimedCommand run(List<String> words, Path folder, String name) throws IOException, InterruptedException {
        Path log = Files.createDirectories(folder).resolve(name + ".log");
        ProcessBuilder command = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // Open MPI's consent to run in a container.
        command.environment().putIfAbsent("OMPI_ALLOW_RUN_AS_ROOT", "1");
        command.environment().putIfAbsent("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");
        long start = System.nanoTime();
        int exitCode = command.start().waitFor();
        return new TimedCommand(1e-9 * (System.nanoTime() - start), exitCode, log);
    }

    TimedCommand requireSuccess() {
        if (exitCode != 0) {
            throw new InputException(log.toString(), "the run ended with exit code " + exitCode);
        }
        return this;
    }
}
