package org.stillair.tests.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.stillair.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** What {@code tests/benchmark} starts. Each part prints tables in Markdown, for docs/performance.md. */
@Command(
        name = "tests/benchmark",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Measures speed. Run it on an idle machine.",
        subcommands = {
            PeerComparison.class,
            KernelTable.class,
            BlockStudy.class,
            SizeStudy.class,
            MethodStudy.class,
            ModelStudy.class
        })
public final class Benchmarks {
    static final Path ROOT =
            Path.of(System.getProperty("stillair.root", "..")).toAbsolutePath().normalize();

    /** The acceptance suite, with the cases, their meshes and SU2's settings. */
    static final Path SHARED = ROOT.resolveSibling("shared");

    /** The files of the last run of each kind stay here, logs included. */
    static final Path WORK = ROOT.resolve("target/benchmark");

    static final Path WING = ROOT.resolve("cases/onera-m6.toml");

    private Benchmarks() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        CommandLine command = new CommandLine(new Benchmarks()).setExecutionExceptionHandler((thrown, line, parsed) -> {
            if (!(thrown instanceof InputException)) {
                throw thrown;
            }
            System.err.println("benchmark: " + thrown.getMessage());
            return 2;
        });
        System.exit(command.execute(args.length == 0 ? new String[] {"peer"} : args));
    }

    /** A case file, or else the case of that name in the acceptance suite. */
    static Path caseFile(String name) {
        Path file = Files.isRegularFile(Path.of(name)) ? Path.of(name) : SHARED.resolve("cases/" + name + ".toml");
        if (!Files.isRegularFile(file)) {
            throw new InputException(name + " is neither a file nor a case in " + SHARED.resolve("cases"));
        }
        return file.toAbsolutePath();
    }
}
