package org.stillair.launch.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Consumer;
import org.stillair.launch.output.ExitCode;

/**
 * A caller's hold on a run that it starts, on this host or through srun on another: the run's standard input. The caller
 * names signals there, which wait until the run can hear them, and the end of that input says that the caller has died.
 */
public final class Tether {
    private static final String TETHERED = "STILLAIR_TETHERED";

    private Tether() {}

    /** Tells the run that is about to be started to {@link #heed} its input. */
    public static ProcessBuilder announce(ProcessBuilder run) {
        run.environment().put(TETHERED, "1");
        return run;
    }

    /** Passes the names of signals to such a run. */
    public static Consumer<String> to(Process run) {
        return new PrintStream(run.getOutputStream(), true, UTF_8)::println;
    }

    /** In a process that is held so: passes on the caller's signals, and ends the process if the caller dies. */
    public static void heed(Map<String, String> environment, Consumer<String> signals) {
        if (environment.containsKey(TETHERED)) {
            Threads.start("tether", () -> {
                try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
                    for (String signal = in.readLine(); signal != null; signal = in.readLine()) {
                        signals.accept(signal);
                    }
                } catch (IOException e) {
                    System.err.println("stillair: " + e.getMessage());
                }
                System.err.println("stillair: rank 0 has lost the launcher that started it, which was killed.");
                Runtime.getRuntime().halt(ExitCode.FAILED);
            });
        }
    }
}
