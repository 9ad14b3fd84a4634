package org.stillair.comm;

/** A communicator whose sums carry one more value along, which so gets summed without a reduction of its own. */
public final class LateSum implements Communicator {
    private final Communicator inner;
    private double[] carrier = new double[0];
    private double offered;
    private double total;

    public LateSum(Communicator inner) {
        this.inner = inner;
    }

    /** Gives this rank's part of the value, for the next sum to carry. */
    public void offer(double part) {
        offered = part;
    }

    /** The value that the last sum carried. */
    public double total() {
        return total;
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
        if (carrier.length <= count) {
            carrier = new double[2 * count + 1];
        }
        System.arraycopy(values, 0, carrier, 0, count);
        carrier[count] = offered;
        inner.sum(carrier, count + 1);
        System.arraycopy(carrier, 0, values, 0, count);
        total = carrier[count];
        offered = 0;
    }

    @Override
    public void max(double[] values, int count) {
        inner.max(values, count);
    }

    @Override
    public HaloExchange exchange(Halo halo, int width) {
        return inner.exchange(halo, width);
    }
}
