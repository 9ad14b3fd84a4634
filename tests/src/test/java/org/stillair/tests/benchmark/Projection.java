package org.stillair.tests.benchmark;

/**
 * A model of a run on many ranks, from one on two. It charges every rank for the most neighbours that any has, sends
 * their messages one after the other, and gives no credit for overlap. It leaves out imbalance and contention.
 *
 * @param secondsPerNode the processor time of the whole solve, without communication
 * @param bytesPerHaloVolume what all exchanges together send for one volume of a halo
 * @param haloFactor a block's halo over its size to the power 2/3
 */
record Projection(
        Network network,
        double secondsPerNode,
        double exchanges,
        double reductions,
        double bytesPerHaloVolume,
        double haloFactor,
        int neighbours) {
    /** From a run on two ranks with those halos, and the halos of many blocks, of which most are inside the mesh. */
    static Projection of(Network network, StillairRun run, Halos two, Halos many) {
        double nodes = run.number("control_volumes");
        double working = run.number("phase_seconds", "solve") * (1 - run.number("communication", "seconds_share"));
        return new Projection(
                network,
                two.blocks() * working / nodes,
                run.number("communication", "exchanges"),
                run.number("communication", "reductions"),
                run.number("communication", "bytes") / two.volumes(),
                (double) many.volumes() / many.blocks() / surface(nodes / many.blocks()),
                many.mostLinks());
    }

    double computing(double nodes, int ranks) {
        return secondsPerNode * nodes / ranks;
    }

    double exchanging(double nodes, int ranks) {
        return exchanges * neighbours * network.latency()
                + bytesPerHaloVolume * haloFactor * surface(nodes / ranks) / network.bandwidth();
    }

    /** By recursive doubling, with two more rounds for the ranks beyond a power of two. */
    double reducing(int ranks) {
        int rounds =
                Integer.numberOfTrailingZeros(Integer.highestOneBit(ranks)) + (Integer.bitCount(ranks) > 1 ? 2 : 0);
        return reductions * rounds * network.latency();
    }

    double efficiency(double nodes, int ranks) {
        return computing(nodes, ranks) / (computing(nodes, ranks) + exchanging(nodes, ranks) + reducing(ranks));
    }

    private static double surface(double nodes) {
        return Math.pow(nodes, 2.0 / 3);
    }
}
