package org.stillair.launch.ranks;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.stillair.input.InputException;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.watch.Alarm;

/** What the user and the program are told when a rank throws. */
public final class Failures {

    private Failures() {}

    public static Alarm describe(int rank, Throwable cause) {
        if (cause instanceof InputException) {
            return new Alarm(rank, ExitCode.BAD_INPUT, String.valueOf(cause.getMessage()));
        }
        return new Alarm(rank, ExitCode.FAILED, "rank " + rank + " " + explain(cause));
    }

    /** Lets the program record a failure. Bad input is none: it leaves no trace in the results. */
    static void record(Alarm alarm, Throwable cause, RankProgram program) {
        if (alarm.exitCode() == ExitCode.FAILED) {
            try {
                program.failed(alarm.rank(), cause);
            } catch (RuntimeException | OutOfMemoryError e) {
                System.err.println("stillair: the failure could not be recorded: " + e.getMessage());
            }
        }
    }

    /** The same for an alarm that may come from another process, of whose cause only the text travels. */
    static void record(Alarm alarm, RankProgram program) {
        record(alarm, new RemoteFailure(alarm), program);
    }

    private static String explain(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "ran out of memory (" + cause.getMessage() + ") with a heap of " + megabytes
                    + " MB. Give it more with STILLAIR_JAVA_OPTS=-Xmx<size>, or -Xmx<size> under mpjrun.";
        }
        // A full disk is no fault of the code's, so its place in the code would only hide the message.
        if (cause instanceof UncheckedIOException) {
            return "failed: " + cause.getMessage();
        }
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        return "failed: " + trace.toString().strip();
    }

    @SuppressWarnings("OverrideThrowableToString") // The class's own name would mean nothing in a summary.
    private static final class RemoteFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        RemoteFailure(Alarm alarm) {
            super(alarm.text().lines().findFirst().orElse(""), null, false, false);
        }

        @Override
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
