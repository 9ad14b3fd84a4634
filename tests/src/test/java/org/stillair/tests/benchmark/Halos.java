package org.stillair.tests.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.stillair.comm.Halo;
import org.stillair.partition.Partition;
import org.stillair.volumes.ControlVolumes;

/**
 * The halos of a mesh that is cut into one block for each rank.
 *
 * @param links the messages of one exchange, over all ranks
 * @param mostLinks those of the rank with the most neighbours
 * @param volumes the volumes in all halos
 */
record Halos(int blocks, long links, int mostLinks, long volumes) {
    static Halos of(ControlVolumes whole, int blocks) {
        Partition partition = Partition.of(whole, blocks, blocks);
        double[] wallDistance = new double[whole.count()];
        List<List<Halo.Link>> all = IntStream.range(0, blocks)
                .mapToObj(rank -> partition
                        .subdomain(rank, wallDistance, new double[] {1, 0, 0})
                        .halo()
                        .links())
                .toList();
        return new Halos(
                blocks,
                all.stream().mapToLong(List::size).sum(),
                all.stream().mapToInt(List::size).max().orElseThrow(),
                all.stream()
                        .flatMap(List::stream)
                        .mapToLong(link -> link.send().length)
                        .sum());
    }
}
