package org.stillair.launch.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.stillair.input.InputException;

/** Calls one of SLURM's commands, whose own complaints go straight to the user. */
final class SlurmTool {
    private SlurmTool() {}

    /** Returns what the command printed. */
    static String call(List<String> command, String input) {
        Process process = start(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT));
        try {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            int exitCode = process.onExit().join().exitValue();
            if (exitCode != 0) {
                throw new InputException(command.get(0), "refused, with exit code " + exitCode);
            }
            return output;
        } catch (IOException e) {
            throw new InputException(command.get(0), "refused: " + e.getMessage());
        }
    }

    static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new InputException(builder.command().get(0), "cannot be started. Are SLURM's commands on the path?");
        }
    }
}
