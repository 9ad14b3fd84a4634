package org.stillair.launch.watch;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Threads in the background, which never keep the process alive and which nobody interrupts. */
public final class Threads {
    private Threads() {}

    public static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    public static void pause(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        for (long left = time.toNanos(); left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }
}
