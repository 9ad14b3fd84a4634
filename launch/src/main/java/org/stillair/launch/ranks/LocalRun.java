package org.stillair.launch.ranks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.watch.Alarm;
import org.stillair.parallel.mpj.Device;
import org.stillair.parallel.mpj.Wire;
import org.stillair.parallel.mpj.WireWorld;

/** A run whose ranks are threads of this JVM, watched by the thread that starts it. */
final class LocalRun {
    /** How long the other ranks get to unwind after a failure, freeing their memory and leaving the files alone. */
    private static final long UNWIND_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Device device;
    private final RankProgram program;
    private final String[] args;
    private final Thread[] threads;

    // Guarded by this. Plain fields, because a rank that is out of memory must report without allocating.
    private int finished;
    private int exitCode;
    private int failedRank;
    private @Nullable Throwable cause;

    LocalRun(int ranks, RankProgram program, String[] args) {
        device = Device.multicore(ranks);
        this.program = program;
        this.args = args;
        threads = new Thread[ranks];
    }

    int run() {
        Arrays.setAll(threads, rank -> device.newThread(rank, () -> runRank(rank)));
        for (int rank = 0; rank < threads.length; rank++) {
            try {
                threads[rank].start();
            } catch (OutOfMemoryError e) {
                fail(rank, e);
                break;
            }
        }
        try {
            return awaitRanks();
        } catch (InterruptedException e) {
            interruptRanks();
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for the ranks", e);
        }
    }

    private void runRank(int rank) {
        try {
            Wire wire = device.connect(rank);
            int code = program.run(new WireWorld(wire), args.clone());
            wire.close();
            finish(code);
        } catch (Throwable e) {
            fail(rank, e);
        }
    }

    private synchronized void finish(int code) {
        finished++;
        exitCode = Math.max(exitCode, code);
        notifyAll();
    }

    /** Keeps the first failure: later ones follow from it. */
    private synchronized void fail(int rank, Throwable thrown) {
        if (cause == null) {
            failedRank = rank;
            cause = thrown;
            notifyAll();
        }
    }

    private int awaitRanks() throws InterruptedException {
        int rank;
        Throwable thrown;
        synchronized (this) {
            while (cause == null) {
                if (finished == threads.length) {
                    return exitCode;
                }
                wait();
            }
            rank = failedRank;
            thrown = cause;
        }
        interruptRanks();
        long deadline = System.nanoTime() + UNWIND_NANOS;
        for (Thread thread : threads) {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        }
        Alarm alarm = Failures.describe(rank, thrown);
        alarm.print();
        Failures.record(alarm, thrown, program);
        return alarm.exitCode();
    }

    /** MPJ throws from any wait that is interrupted. */
    private void interruptRanks() {
        for (Thread thread : threads) {
            thread.interrupt();
        }
    }
}
