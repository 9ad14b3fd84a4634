package org.stillair.parallel.mpj;

import mpi.Datatype;
import mpi.Intracomm;
import mpi.MPI;
import mpi.Request;

/**
 * The wire on MPJ Express. MPJ keeps the rank in static fields, so ranks that share a JVM each load this class anew;
 * everything else should stay out of it.
 */
public final class MpjWire implements Wire {
    /** Long enough for a peer that is level with us. Waking a sleeping thread costs tens of microseconds. */
    private static final long POLL_NANOS = 200_000;

    private final Intracomm world;
    private final String device;
    private final boolean polls;

    /** Joins the run that the leading arguments describe: the rank, the configuration and the device. */
    public MpjWire(String[] arguments) {
        MPI.Init(arguments);
        world = MPI.COMM_WORLD;
        device = arguments[2];
        // With more ranks than cores, a rank that polls holds up the one that it is waiting for.
        polls = device.equals(Device.MULTICORE)
                && world.Size() <= Runtime.getRuntime().availableProcessors();
    }

    @Override
    public int rank() {
        return world.Rank();
    }

    @Override
    public int size() {
        return world.Size();
    }

    @Override
    public String device() {
        return device;
    }

    @Override
    public Transfer send(Object array, int offset, int count, int to, int tag) {
        Request request = world.Isend(array, offset, count, typeOf(array), to, tag);
        return () -> await(request);
    }

    @Override
    public Transfer receive(Object array, int offset, int count, int from, int tag) {
        Request request = world.Irecv(array, offset, count, typeOf(array), from, tag);
        return () -> await(request);
    }

    @Override
    public void close() {
        MPI.Finalize();
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding is a courtesy to the JIT; nothing depends on it.
    private void await(Request request) {
        if (polls) {
            long start = System.nanoTime();
            do {
                if (request.Test() != null) {
                    return;
                }
                Thread.yield();
            } while (System.nanoTime() - start < POLL_NANOS);
        }
        request.Wait();
    }

    private static Datatype typeOf(Object array) {
        if (array instanceof double[]) {
            return MPI.DOUBLE;
        }
        if (array instanceof float[]) {
            return MPI.FLOAT;
        }
        if (array instanceof byte[]) {
            return MPI.BYTE;
        }
        throw new IllegalArgumentException("cannot send a " + array.getClass().getSimpleName());
    }
}
