package org.stillair.comm;

/** A communicator that counts and times what passes through it. */
public final class Meter implements Communicator {
    private final Communicator inner;
    private long reductions;
    private long exchanges;
    private long messages;
    private long bytes;
    private long waited;
    private long since = System.nanoTime();

    public Meter(Communicator inner) {
        this.inner = inner;
    }

    /** Sets the counts and the clock to zero. */
    public void reset() {
        reductions = 0;
        exchanges = 0;
        messages = 0;
        bytes = 0;
        waited = 0;
        since = System.nanoTime();
    }

    /** The traffic of all ranks since the last reset. Collective. */
    public Traffic read() {
        double elapsed = (double) (System.nanoTime() - since);
        double[] sums = {(double) messages, (double) bytes, (double) waited, elapsed};
        inner.sum(sums, sums.length);
        double busiest = inner.max(elapsed - (double) waited);
        return new Traffic(
                reductions,
                exchanges,
                (long) sums[0],
                (long) sums[1],
                sums[2] / sums[3],
                busiest * size() / (sums[3] - sums[2]));
    }

    @Override
    public int rank() {
        return inner.rank();
    }

    @Override
    public int size() {
        return inner.size();
    }

    @Override
    public void sum(double[] values, int count) {
        reductions++;
        time(() -> inner.sum(values, count));
    }

    @Override
    public void max(double[] values, int count) {
        reductions++;
        time(() -> inner.max(values, count));
    }

    @Override
    public HaloExchange exchange(Halo halo, int width) {
        return new MeteredExchange(halo, width);
    }

    private void time(Runnable communication) {
        long start = System.nanoTime();
        communication.run();
        waited += System.nanoTime() - start;
    }

    private final class MeteredExchange implements HaloExchange {
        private final HaloExchange exchange;
        private int neighbours;
        private long entries;

        MeteredExchange(Halo halo, int width) {
            exchange = inner.exchange(halo, width);
            for (Halo.Link link : halo.links()) {
                neighbours += link.send().length > 0 ? 1 : 0;
                entries += (long) link.send().length * width;
            }
        }

        @Override
        public void start(double[] values) {
            count(Double.BYTES);
            time(() -> exchange.start(values));
        }

        @Override
        public void start(float[] values) {
            count(Float.BYTES);
            time(() -> exchange.start(values));
        }

        @Override
        public void finish(double[] values) {
            time(() -> exchange.finish(values));
        }

        @Override
        public void finish(float[] values) {
            time(() -> exchange.finish(values));
        }

        private void count(int entryBytes) {
            exchanges++;
            messages += neighbours;
            bytes += entries * entryBytes;
        }
    }
}
