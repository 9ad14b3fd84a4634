package org.stillair.launch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.option.CaseOverrides;
import org.stillair.launch.slurm.JobOptions;
import org.stillair.launch.slurm.JobScript;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stillair slurm}. */
@Command(name = "slurm", description = "Print, or submit, a job script that solves one case.", sortOptions = false)
final class SlurmCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
    Path caseFile = Path.of("");

    @Parameters(index = "1..*", paramLabel = "-- OPTION", description = "Further options of run, after two hyphens.")
    List<String> further = new ArrayList<>();

    @Option(names = "--nodes", paramLabel = "N", description = "How many nodes to solve on. Default: 1.")
    int nodes = 1;

    @Mixin
    JobOptions job = new JobOptions();

    @Option(names = "--job-name", paramLabel = "NAME", description = "Default: the name of the case file.")
    @Nullable
    String name;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go. Default: results/<case name>.")
    @Nullable
    Path out;

    @Mixin
    CaseOverrides overrides = new CaseOverrides();

    @Option(names = "--submit", description = "Hand the script to sbatch instead of printing it.")
    boolean submit;

    @Override
    public void run() {
        int ranksPerNode = job.ranksPerNode()
                .orElseThrow(() -> new InputException("give --ranks-per-node: as a rule, the cores of one node"));
        if (nodes < 1 || nodes > Integer.MAX_VALUE / ranksPerNode) {
            throw new InputException("--nodes " + nodes, "expected a number of nodes, from 1 up");
        }
        // A slip in the case or the options should not have to wait in the queue to be found.
        CaseFile.read(caseFile, overrides.assignments()).meshSource();
        List<String> arguments = arguments();
        new CommandLine(new RunCommand(Starter.THREADS))
                .setExpandAtFiles(false)
                .parseArgs(arguments.stream().skip(1).toArray(String[]::new));

        String jobName = name != null ? name : String.valueOf(caseFile.getFileName());
        JobScript script = new JobScript(job, jobName, nodes * ranksPerNode, arguments);
        if (submit) {
            String number = script.submit(List.of());
            System.out.println("Submitted batch job " + number);
        } else {
            System.out.print(script.text());
        }
    }

    private List<String> arguments() {
        List<String> arguments =
                new ArrayList<>(List.of("run", caseFile.toAbsolutePath().toString(), "--resume"));
        if (out != null) {
            arguments.add("--out=" + out);
        }
        overrides.assignments().forEach(assignment -> arguments.add("--set=" + assignment));
        arguments.addAll(further);
        return arguments;
    }
}
