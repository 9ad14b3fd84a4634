package org.stillair.launch.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.stillair.launch.casefile.ImportedCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code stillair import}. */
@Command(name = "import", description = "Print the case file that matches an SU2 configuration.")
final class ImportCommand implements Runnable {
    @Parameters(paramLabel = "FILE.cfg", description = "The SU2 configuration.")
    Path file = Path.of("");

    @Override
    public void run() {
        // A case file is in UTF-8, whatever the terminal's encoding.
        System.out.writeBytes(new ImportedCase(file).toToml().getBytes(UTF_8));
        System.out.flush();
    }
}
