package org.stillair.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Collections;
import org.stillair.launch.command.Starter;
import org.stillair.launch.command.Stillair;
import org.stillair.launch.ranks.Failures;
import org.stillair.launch.watch.Alarm;
import org.stillair.launch.watch.Signals;

/**
 * The {@code stillair} command in this JVM, with threads for ranks. It spares a test of many small runs the seconds that
 * each new JVM spends on compiling.
 *
 * @param printed the log, and then the error if there was one
 */
public record InProcess(int exitCode, String printed) {
    private static final Starter THREADS =
            (run, ranks) -> Collections.max(ThreadRanks.run(ranks.orElse(1), world -> run.run(world, new String[0])));

    public static InProcess run(Object... words) {
        PrintStream terminal = System.out;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setOut(new PrintStream(log, true, UTF_8));
        try {
            int exitCode =
                    Stillair.execute(Arrays.stream(words).map(String::valueOf).toArray(String[]::new), THREADS);
            return new InProcess(exitCode, log.toString(UTF_8));
        } catch (RuntimeException e) {
            Alarm alarm = Failures.describe(0, e);
            return new InProcess(alarm.exitCode(), log.toString(UTF_8) + alarm.text());
        } finally {
            System.setOut(terminal);
            // The command has taken over the signals, and Ctrl-C must still end the tests.
            Signals.handle(name -> System.exit(1));
        }
    }

    /** The end of what it printed, which says how the run ended. */
    @Override
    public String toString() {
        return "exit code " + exitCode + " after\n" + printed.substring(Math.max(0, printed.length() - 2500));
    }
}
