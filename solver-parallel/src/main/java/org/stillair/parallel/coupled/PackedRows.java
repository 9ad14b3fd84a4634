package org.stillair.parallel.coupled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stillair.comm.Halo;
import org.stillair.graph.Graph;
import org.stillair.linear.Distribution;
import org.stillair.linear.Sparsity;
import org.stillair.potential.terrain.Terrain;

/**
 * Lays out the unknowns of both models in rows of one size, which is what the linear algebra needs. A row holds either
 * one volume's Euler unknowns, or the potentials of as many neighbouring volumes of one block.
 */
final class PackedRows {
    static final int ABSENT = -1;

    private final Terrain terrain;
    private final Zones zones;
    private final int size;

    /** For each local volume, where its Euler unknowns begin in a state, and where its potential is. */
    private final int[] eulerAt;

    private final int[] potentialAt;
    private final List<Halo.Link> links = new ArrayList<>();
    private final int owned;
    private int rows;

    /** Collective. */
    PackedRows(Terrain terrain, Zones zones, int size) {
        this.terrain = terrain;
        this.zones = zones;
        this.size = size;
        eulerAt = new int[terrain.count()];
        potentialAt = new int[terrain.count()];
        Arrays.fill(eulerAt, ABSENT);
        Arrays.fill(potentialAt, ABSENT);
        numberOwned();
        owned = rows;
        double[] theirEuler = fromOwners(eulerAt);
        double[] theirPotential = fromOwners(potentialAt);
        for (Halo.Link link : terrain.part().halo().links()) {
            Map<Integer, Integer> renumbered = new HashMap<>();
            for (int volume : link.receive()) {
                eulerAt[volume] = adopt((int) theirEuler[volume], renumbered);
                potentialAt[volume] = adopt((int) theirPotential[volume], renumbered);
            }
            // Both ends list the same volumes in the same order, and so meet their rows in the same order.
            links.add(new Halo.Link(link.rank(), rowsOf(link.send()), rowsOf(link.receive())));
        }
    }

    int eulerAt(int volume) {
        return eulerAt[volume];
    }

    int potentialAt(int volume) {
        return potentialAt[volume];
    }

    /**
     * The system of these rows.
     *
     * @param reach joins each volume to those whose potentials its equations read
     */
    Distribution distribution(Graph reach, double[] downstream) {
        int[] volumes = volumes();
        Sparsity.Builder pattern = new Sparsity.Builder(rows);
        int[] seenFrom = new int[rows];
        Arrays.fill(seenFrom, ABSENT);
        for (int row = 0; row < rows; row++) {
            seenFrom[row] = row;
            boolean euler = eulerAt[first(volumes, row)] == row * size;
            for (int at = row * size; at < (euler ? row * size + 1 : (row + 1) * size); at++) {
                int volume = volumes[at];
                if (volume != ABSENT) {
                    join(row, euler ? potentialAt[volume] : eulerAt[volume], seenFrom, pattern);
                    join(row, reach, volume, potentialAt, seenFrom, pattern);
                    join(row, euler ? terrain.graph() : reach, volume, eulerAt, seenFrom, pattern);
                }
            }
            pattern.endRow();
        }
        Sparsity built = pattern.build();
        int[] firsts = IntStream.range(0, rows).map(row -> first(volumes, row)).toArray();
        return new Distribution(
                new Graph(built.starts(), built.columns(), new int[0]),
                size,
                owned,
                Arrays.stream(firsts)
                        .map(volume -> terrain.part().blocks()[volume])
                        .toArray(),
                Arrays.stream(firsts).mapToDouble(volume -> downstream[volume]).toArray(),
                new Halo(links),
                terrain.ranks());
    }

    /** The volume of each entry of a state. One that fills up a pack, or whose volume is not here, has none. */
    int[] volumes() {
        int[] volumes = new int[rows * size];
        Arrays.fill(volumes, ABSENT);
        for (int volume = 0; volume < eulerAt.length; volume++) {
            if (eulerAt[volume] != ABSENT) {
                Arrays.fill(volumes, eulerAt[volume], eulerAt[volume] + size, volume);
            }
            if (potentialAt[volume] != ABSENT) {
                volumes[potentialAt[volume]] = volume;
            }
        }
        return volumes;
    }

    private int first(int[] volumes, int row) {
        int at = row * size;
        while (volumes[at] == ABSENT) {
            at++;
        }
        return volumes[at];
    }

    private void join(int row, Graph graph, int volume, int[] places, int[] seenFrom, Sparsity.Builder pattern) {
        for (int k = graph.starts()[volume]; k < graph.starts()[volume + 1]; k++) {
            join(row, places[graph.neighbours()[k]], seenFrom, pattern);
        }
    }

    private void join(int row, int place, int[] seenFrom, Sparsity.Builder pattern) {
        if (place != ABSENT && seenFrom[place / size] != row) {
            seenFrom[place / size] = row;
            pattern.add(place / size);
        }
    }

    /** Keeps the volumes' own order, in which neighbours lie close. */
    private void numberOwned() {
        for (int volume = 0; volume < terrain.part().owned(); volume++) {
            if (zones.euler().get(volume)) {
                eulerAt[volume] = size * rows++;
            }
            if (isLoose(volume, volume)) {
                pack(volume, size * rows++);
            }
        }
    }

    /** Grows a pack from its first volume, by the nearest loose neighbour each time, so that it spans thin layers. */
    private void pack(int first, int start) {
        int[] members = new int[size];
        members[0] = first;
        potentialAt[first] = start;
        for (int count = 1; count < size; count++) {
            int next = nearestLoose(members, count);
            // A pack that is hemmed in takes the next loose volume in order, which is not far off.
            for (int volume = first; next == ABSENT && volume < terrain.part().owned(); volume++) {
                next = isLoose(volume, first) ? volume : ABSENT;
            }
            if (next == ABSENT) {
                return;
            }
            members[count] = next;
            potentialAt[next] = start + count;
        }
    }

    private int nearestLoose(int[] members, int count) {
        Graph graph = terrain.graph();
        double[] centers = terrain.volumes().centers();
        int nearest = ABSENT;
        double least = Double.POSITIVE_INFINITY;
        for (int m = 0; m < count; m++) {
            for (int k = graph.starts()[members[m]]; k < graph.starts()[members[m] + 1]; k++) {
                int other = graph.neighbours()[k];
                double spread = isLoose(other, members[0]) ? 0 : Double.POSITIVE_INFINITY;
                for (int at = 0; at < 3 * count && spread < least; at++) {
                    double offset = centers[3 * other + at % 3] - centers[3 * members[at / 3] + at % 3];
                    spread += offset * offset;
                }
                if (spread < least) {
                    least = spread;
                    nearest = other;
                }
            }
        }
        return nearest;
    }

    private boolean isLoose(int volume, int first) {
        return volume < terrain.part().owned()
                && potentialAt[volume] == ABSENT
                && zones.potential().get(volume)
                && terrain.part().blocks()[volume] == terrain.part().blocks()[first];
    }

    private double[] fromOwners(int[] places) {
        double[] values = Arrays.stream(places).asDoubleStream().toArray();
        terrain.refresh(values);
        return values;
    }

    private int adopt(int theirs, Map<Integer, Integer> renumbered) {
        return theirs == ABSENT
                ? ABSENT
                : size * renumbered.computeIfAbsent(theirs / size, row -> rows++) + theirs % size;
    }

    private int[] rowsOf(int[] volumes) {
        return Arrays.stream(volumes)
                .flatMap(volume -> IntStream.of(eulerAt[volume], potentialAt[volume]))
                .filter(place -> place != ABSENT)
                .map(place -> place / size)
                .distinct()
                .toArray();
    }
}
