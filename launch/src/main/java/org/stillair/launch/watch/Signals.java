package org.stillair.launch.watch;

import java.util.List;
import java.util.function.Consumer;

/** The signals by which users and schedulers ask a run to stop. */
public final class Signals {
    private Signals() {}

    /**
     * Takes over SIGTERM, SIGINT, SIGUSR1 and SIGHUP, unless the process was started with them ignored.
     * The handler gets the name without "SIG".
     */
    public static void handle(Consumer<String> handler) {
        for (String name : List.of("TERM", "INT", "USR1", "HUP")) {
            try {
                // The JDK exports this class for want of a standard one. A shutdown hook would race with MPJ's own.
                sun.misc.Signal.handle(new sun.misc.Signal(name), signal -> handler.accept(name));
            } catch (IllegalArgumentException reserved) {
                System.err.println("stillair: this JVM keeps SIG" + name + " to itself: it will end the run unsaved");
            }
        }
    }
}
