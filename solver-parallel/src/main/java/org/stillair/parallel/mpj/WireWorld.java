package org.stillair.parallel.mpj;

import java.nio.ByteBuffer;
import org.stillair.comm.Halo;
import org.stillair.comm.HaloExchange;

/** One rank's view of the world, built from the messages of a wire. For use by one thread. */
public final class WireWorld implements World {
    /** MPJ stages each message in a pooled direct buffer whose size is a power of two, and never shrinks the pool. */
    static final int CHUNK_BYTES = (1 << 20) - 256;

    private final Wire wire;
    private final Reduction reduction;

    public WireWorld(Wire wire) {
        this.wire = wire;
        reduction = new Reduction(wire);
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
    public String transport() {
        return wire.device();
    }

    @Override
    public void sum(double[] values, int count) {
        reduction.combine(values, count, Double::sum);
    }

    @Override
    public void max(double[] values, int count) {
        reduction.combine(values, count, Math::max);
    }

    @Override
    public HaloExchange exchange(Halo halo, int width) {
        return new WireExchange(wire, halo, width);
    }

    @Override
    public void send(int to, byte[] message) {
        requireOther(to);
        byte[] length =
                ByteBuffer.allocate(Integer.BYTES).putInt(message.length).array();
        wire.send(length, 0, length.length, to, Tag.BYTES).await();
        for (int sent = 0; sent < message.length; sent += chunk(message, sent)) {
            wire.send(message, sent, chunk(message, sent), to, Tag.BYTES).await();
        }
    }

    @Override
    public byte[] receive(int from) {
        requireOther(from);
        byte[] length = new byte[Integer.BYTES];
        wire.receive(length, 0, length.length, from, Tag.BYTES).await();
        byte[] message = new byte[ByteBuffer.wrap(length).getInt()];
        for (int received = 0; received < message.length; received += chunk(message, received)) {
            wire.receive(message, received, chunk(message, received), from, Tag.BYTES)
                    .await();
        }
        return message;
    }

    private static int chunk(byte[] message, int done) {
        return Math.min(CHUNK_BYTES, message.length - done);
    }

    /** A rank that sent to itself would wait for ever. */
    private void requireOther(int peer) {
        if (peer == rank() || peer < 0 || peer >= size()) {
            throw new IllegalArgumentException("rank " + rank() + " of " + size() + " has no peer " + peer);
        }
    }
}
