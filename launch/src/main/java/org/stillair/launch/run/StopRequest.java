package org.stillair.launch.run;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.watch.Signals;

/**
 * Turns the {@link Signals} and a time limit that is near into a wish to stop, which the solve heeds when its step is
 * done. A process has one, so a signal that comes before a run, or between two, is not lost.
 */
public final class StopRequest {
    private static final StopRequest OF_PROCESS = new StopRequest();

    /** One Ctrl-C can arrive twice, from the terminal and through a wrapper that passes signals on. */
    private static final long ECHO_NANOS = TimeUnit.SECONDS.toNanos(2);

    // Guarded by this.
    private boolean made;
    private long firstNanos;
    private @Nullable Deadline deadline;

    private StopRequest() {}

    /** Takes over the signals of this process. */
    public static StopRequest listen() {
        Signals.handle(OF_PROCESS::receive);
        return OF_PROCESS;
    }

    /** Asks for the results to be on disk within this time from now. Of several limits the earliest holds. */
    public synchronized void limit(Duration left) {
        Deadline next = new Deadline(System.nanoTime(), left);
        if (deadline == null || next.isBefore(deadline)) {
            deadline = next;
        }
    }

    /** Whether to stop. The time between two calls is taken for the length of a step. */
    public synchronized boolean isMade() {
        if (!made && deadline != null && deadline.isNear(System.nanoTime())) {
            make("the time limit is near", "");
        }
        return made;
    }

    /** Acts as on the signal of this name. */
    public synchronized void receive(String name) {
        if (!made) {
            make("SIG" + name, name.equals("INT") ? " Ctrl-C again quits without them." : "");
        } else if (name.equals("INT") && System.nanoTime() - firstNanos > ECHO_NANOS) {
            Runtime.getRuntime().halt(ExitCode.FAILED);
        }
    }

    private void make(String reason, String wayOut) {
        made = true;
        firstNanos = System.nanoTime();
        System.err.println("stillair: " + reason + ": stopping after this step, to write the results." + wayOut);
    }
}
