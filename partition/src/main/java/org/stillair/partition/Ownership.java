package org.stillair.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stillair.comm.Halo;
import org.stillair.volumes.Interpolation;
import org.stillair.volumes.Stencil;
import org.stillair.volumes.Subdomain;

/** Who owns the volumes of one mesh, as seen from one rank, whose share is {@code part}. */
record Ownership(Partition partition, Subdomain part, int rank) {
    /** The donors that pass between this rank and another. Both list them by global number, and so agree unasked. */
    private record Traffic(BitSet send, BitSet receive) {}

    /** This rank's rows of an interpolation to this mesh from another. */
    Stencil rowsOf(Interpolation whole, Ownership source) {
        Map<Integer, Integer> local = new HashMap<>();
        for (int volume = 0; volume < source.part.owned(); volume++) {
            local.put(source.part.globalIds()[volume], volume);
        }
        List<Halo.Link> links = new ArrayList<>();
        traffic(whole, source).forEach((other, traffic) -> {
            int first = local.size();
            traffic.receive.stream().forEachOrdered(donor -> local.put(donor, local.size()));
            links.add(new Halo.Link(
                    other,
                    traffic.send.stream()
                            .map(donor -> local.getOrDefault(donor, -1))
                            .toArray(),
                    IntStream.range(first, local.size()).toArray()));
        });
        int[] rows = Arrays.copyOf(part.globalIds(), part.owned());
        int[] starts = new int[rows.length + 1];
        for (int k = 0; k < rows.length; k++) {
            starts[k + 1] = starts[k] + whole.starts()[rows[k] + 1] - whole.starts()[rows[k]];
        }
        int[] entries = Arrays.stream(rows)
                .flatMap(row -> IntStream.range(whole.starts()[row], whole.starts()[row + 1]))
                .toArray();
        Interpolation own = new Interpolation(
                starts,
                Arrays.stream(entries)
                        .map(at -> local.getOrDefault(whole.donors()[at], -1))
                        .toArray(),
                Arrays.stream(entries).mapToDouble(at -> whole.weights()[at]).toArray());
        return new Stencil(own, source.part.owned(), new Halo(List.copyOf(links)));
    }

    private Map<Integer, Traffic> traffic(Interpolation whole, Ownership source) {
        Map<Integer, Traffic> byRank = new TreeMap<>();
        for (int row = 0; row < whole.rows(); row++) {
            int taker = partition.rankOf(row);
            for (int at = whole.starts()[row]; at < whole.starts()[row + 1]; at++) {
                int donor = whole.donors()[at];
                int giver = source.partition.rankOf(donor);
                if ((taker == rank) != (giver == rank)) {
                    Traffic traffic = byRank.computeIfAbsent(
                            taker == rank ? giver : taker, other -> new Traffic(new BitSet(), new BitSet()));
                    (giver == rank ? traffic.send : traffic.receive).set(donor);
                }
            }
        }
        return byRank;
    }
}
