package org.stillair.launch;

import org.stillair.launch.output.ExitCode;
import org.stillair.launch.ranks.Failures;
import org.stillair.launch.ranks.Ranks;
import org.stillair.launch.watch.Alarm;

/** The entry point, for the {@code stillair} command and for each process that {@code srun} or {@code mpjrun} starts. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        boolean underMpjrun = Ranks.startedByMpjrun(args);
        int exitCode;
        try {
            Invocation invocation = new Invocation(args, System.getenv());
            exitCode = underMpjrun ? invocation.asRankOfMpjrun() : invocation.asCommand();
        } catch (RuntimeException | OutOfMemoryError e) {
            Alarm alarm = Failures.describe(0, e);
            alarm.print();
            exitCode = alarm.exitCode();
        }
        // The ranks of mpjrun may share this JVM, and one that succeeds must let the others close down.
        if (!underMpjrun || exitCode != ExitCode.SUCCESS) {
            System.exit(exitCode);
        }
    }
}
