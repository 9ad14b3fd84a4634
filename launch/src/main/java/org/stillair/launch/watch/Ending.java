package org.stillair.launch.watch;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** How a watched process ends: by the first alarm, or with its result. Either way it is gone in a bounded time. */
final class Ending {
    /** The time allowed for recording a failure, or for MPJ to close down, on a disk or a link that may hang. */
    private static final int LAST_TICKS = Watch.ticks(10);

    private final CompletableFuture<Runnable> lastAct = new CompletableFuture<>();
    private int exitCode;
    private int ticksLeft = Integer.MAX_VALUE;

    Ending() {
        // Started now: when the time comes, there may be no memory for a thread.
        Threads.start("ending", () -> lastAct.join().run());
    }

    /** Unless the end is already settled, acts on the alarm and then halts. */
    synchronized void by(Alarm alarm, Consumer<Alarm> act) {
        settle(alarm.exitCode(), () -> {
            try {
                act.accept(alarm);
            } finally {
                halt(alarm.exitCode());
            }
        });
    }

    /** The run has its result, so that processes which now leave are no cause for alarm. */
    synchronized void withResult(int code) {
        settle(code, () -> {});
    }

    synchronized void tick() {
        if (lastAct.isDone() && --ticksLeft == 0) {
            halt(exitCode);
        }
    }

    private void settle(int code, Runnable act) {
        if (lastAct.complete(act)) {
            exitCode = code;
            ticksLeft = LAST_TICKS;
        }
    }

    /** Not {@code exit}, whose hooks may wait for the ranks. */
    private static void halt(int code) {
        Runtime.getRuntime().halt(code);
    }
}
