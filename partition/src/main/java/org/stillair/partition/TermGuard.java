package org.stillair.partition;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/**
 * Keeps SIGTERM for the JVM while native code runs. METIS takes that signal over for its own errors, so that one from a
 * scheduler would crash the process, and gives it back in a form that works only once.
 */
final class TermGuard {
    static final int SIGTERM = 15;

    /** More than any system's {@code struct sigaction}, which begins with the handler. */
    private static final int ACTION_WORDS = 32;

    private static final long PAUSE_NANOS = 20_000;
    private static final Function SIGACTION =
            NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("sigaction");

    private TermGuard() {}

    /** Makes a call that may take the signal over once, and takes it back as soon as it has. */
    static int around(IntSupplier call) {
        long[] own = action();
        CompletableFuture<Void> guarding = new CompletableFuture<>();
        CompletableFuture<Void> returned = new CompletableFuture<>();
        Runnable guard = () -> {
            while (install(own)[0] == own[0] && !returned.isDone()) {
                guarding.complete(null);
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            guarding.complete(null);
        };
        new Thread(guard, "term-guard").start();
        guarding.join();
        try {
            return call.getAsInt();
        } finally {
            install(own);
            returned.complete(null);
        }
    }

    /** What the process now does on SIGTERM. */
    static long[] action() {
        long[] action = new long[ACTION_WORDS];
        SIGACTION.invokeInt(new Object[] {SIGTERM, null, action});
        return action;
    }

    /** Returns the action that it replaces. */
    private static long[] install(long[] action) {
        long[] replaced = new long[ACTION_WORDS];
        SIGACTION.invokeInt(new Object[] {SIGTERM, action.clone(), replaced});
        return replaced;
    }
}
