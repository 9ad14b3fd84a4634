package org.stillair.launch.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.launch.option.CaseArgument;
import org.stillair.launch.option.RanksOption;
import org.stillair.launch.share.BlockFolder;
import org.stillair.launch.terminal.Printer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stillair partition}. */
@Command(
        name = "partition",
        description = "Write a file for each rank ahead of a large run, in which no rank then holds the whole mesh.",
        sortOptions = false)
final class PartitionCommand implements Runnable {
    @Option(names = "--ranks", required = true, paramLabel = "N", description = "How many ranks the run will have.")
    int ranks;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the files go. Default: results/<case name>/blocks.")
    @Nullable
    Path out;

    @Mixin
    CaseArgument input = new CaseArgument();

    @Override
    public void run() {
        Path folder = out != null ? out : input.usualFolder().resolve("blocks");
        CaseFile caseFile = input.readCase();
        int[] volumes = BlockFolder.write(caseFile, RanksOption.checked(ranks), folder);
        IntSummaryStatistics sizes = Arrays.stream(volumes).summaryStatistics();
        Printer print = new Printer(System.out);
        print.line(
                "Blocks   %s: %,d control volumes on %d rank%s, %,d to %,d each",
                folder, sizes.getSum(), ranks, ranks == 1 ? "" : "s", sizes.getMin(), sizes.getMax());
        print.line("Next     run this case with --blocks %s", folder);
    }
}
