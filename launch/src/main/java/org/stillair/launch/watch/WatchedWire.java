package org.stillair.launch.watch;

import java.time.Duration;
import org.stillair.parallel.mpj.Wire;

/** A wire that shows the watch whether its rank is working or has been waiting for one and the same message. */
final class WatchedWire implements Wire {
    /** A broken wire is the effect of a death elsewhere. This lets the watch name the cause first. */
    private static final Duration CAUSE_FIRST = Duration.ofSeconds(2);

    private static final int NOBODY = -1;

    private final Wire wire;

    // Written by the rank's thread.
    private volatile int awaited = NOBODY;
    private volatile long completed;

    // The watch's own.
    private long lastSeen = -1;

    WatchedWire(Wire wire) {
        this.wire = wire;
    }

    /** What the rank has been waiting for ever since the last call, or nothing. */
    String waits() {
        int peer = awaited;
        long seen = lastSeen;
        lastSeen = completed;
        return peer == NOBODY || seen != lastSeen ? "" : "rank " + rank() + " for " + peer;
    }

    @Override
    public int rank() {
        return wire.rank();
    }

    @Override
    public int size() {
        return wire.size();
    }

    @Override
    public String device() {
        return wire.device();
    }

    @Override
    public Transfer send(Object array, int offset, int count, int to, int tag) {
        // Even the start of a send blocks when the socket is full.
        awaited = to;
        try {
            return watched(wire.send(array, offset, count, to, tag), to);
        } catch (RuntimeException e) {
            throw afterTheCause(e);
        } finally {
            awaited = NOBODY;
        }
    }

    @Override
    public Transfer receive(Object array, int offset, int count, int from, int tag) {
        try {
            return watched(wire.receive(array, offset, count, from, tag), from);
        } catch (RuntimeException e) {
            throw afterTheCause(e);
        }
    }

    @Override
    public void close() {
        wire.close();
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes.
    private Transfer watched(Transfer transfer, int peer) {
        return () -> {
            awaited = peer;
            try {
                transfer.await();
            } catch (RuntimeException e) {
                throw afterTheCause(e);
            }
            awaited = NOBODY;
            completed++;
        };
    }

    private static RuntimeException afterTheCause(RuntimeException effect) {
        Threads.pause(CAUSE_FIRST);
        return effect;
    }
}
