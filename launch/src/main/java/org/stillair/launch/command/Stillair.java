package org.stillair.launch.command;

import java.util.Optional;
import org.stillair.input.InputException;
import org.stillair.input.Suggestions;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.output.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line. */
@Command(
        name = "stillair",
        description = "Steady-state aerodynamics on unstructured meshes.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:converged",
            "1:failed: a rank died, memory ran out, or a fault of Stillair's",
            "2:bad input or missing set-up: nothing was solved or overwritten",
            "3:not converged: the last good state is written, and marked so",
            "4:interrupted: the results so far and a checkpoint are written"
        })
public final class Stillair {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /**
     * Does what the arguments say, and returns the exit code. What a command throws is left to the caller, who may have
     * other ranks to stop.
     */
    public static int execute(String[] args, Starter starter) {
        CommandLine line = commands(args, starter).setExpandAtFiles(false);
        line.getCommandSpec().version("Stillair " + Version.current());
        if (args.length == 0) {
            line.usage(System.err);
            return ExitCode.BAD_INPUT;
        }
        try {
            return new CommandLine.RunLast().execute(line.parseArgs(args));
        } catch (ParameterException e) {
            throw new InputException(e.getMessage() + advice(e));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    static CommandLine commands(String[] args, Starter starter) {
        CommandLine line = new CommandLine(new Stillair()).addSubcommand(new RunCommand(starter));
        // Each command is loaded and reflected on, and a run should not wait for the others.
        if (args.length > 0 && args[0].equals("run")) {
            return line;
        }
        return line.addSubcommand(new CheckCommand())
                .addSubcommand(new MeshCommand())
                .addSubcommand(new ImportCommand())
                .addSubcommand(new ReportCommand())
                .addSubcommand(new SlurmCommand())
                .addSubcommand(new PolarCommand(starter))
                .addSubcommand(new ScaleCommand())
                .addSubcommand(new RefineCommand(starter))
                .addSubcommand(new PartitionCommand())
                .addSubcommand(new CompletionCommand(line));
    }

    private static String advice(ParameterException e) {
        CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
        Optional<String> nearest = Optional.empty();
        if (e instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            nearest = Suggestions.nearest(
                    word, (word.startsWith("-") ? command.optionsMap() : command.subcommands()).keySet());
        }
        return nearest.map(word -> "; did you mean " + word + "?")
                .orElse("; see " + command.qualifiedName() + " --help");
    }
}
