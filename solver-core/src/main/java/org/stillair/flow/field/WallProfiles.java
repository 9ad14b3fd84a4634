package org.stillair.flow.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stillair.comm.Communicator;
import org.stillair.graph.Graph;
import org.stillair.physics.Vectors;

/**
 * Wall-normal profiles on an unstructured mesh: each wall face of the whole mesh has one, made of the volumes that are
 * nearest to it. They are numbered alike on all ranks, and do not depend on the partition.
 */
final class WallProfiles {
    /** A profile ends at this share of the walls' extent. Further out, a slight vorticity would outweigh the layer's. */
    private static final double REACH = 0.1;

    /** The least cosine of the angle between a face's normal and a volume that stands over it. */
    private static final double OVERHEAD = 0.7;

    /** The foot of a profile. {@code volume} is local, and negative if another rank owns it. */
    private record Foot(int globalId, int volume, double[] position, double[] normal) {}

    private final List<Foot> feet;
    private final int[] profiles;
    private final double[] heights;
    private final int[][] memberships;

    /** Collective. */
    WallProfiles(Domain domain, Communicator communicator) {
        feet = gather(domain, communicator);
        int count = domain.volumes().count();
        profiles = new int[count];
        heights = new double[count];
        boolean[] member = new boolean[count];
        PointTree tree = new PointTree(feet.stream().map(Foot::position).toArray(double[][]::new));
        double reach = REACH * extent();
        for (int volume = 0; volume < count; volume++) {
            double[] position = Vectors.at(domain.volumes().centers(), 3 * volume);
            profiles[volume] = facing(tree.nearest(position), position);
            double rise = rise(profiles[volume], position);
            double distance = domain.part().wallDistance()[volume];
            boolean overhead = rise > OVERHEAD * distance;
            heights[volume] = overhead ? distance : Math.abs(rise);
            member[volume] = overhead && distance > 0 && distance < reach;
        }
        memberships = new int[domain.part().owned()][];
        Arrays.setAll(memberships, volume -> member[volume] ? around(domain.graph(), volume, member) : new int[0]);
    }

    int count() {
        return feet.size();
    }

    /** The wall volume that a profile stands on; negative if this rank does not own it. */
    int foot(int profile) {
        return feet.get(profile).volume;
    }

    /** The profile that a volume takes its outer layer from. */
    int of(int volume) {
        return profiles[volume];
    }

    /** A volume's distance from the wall or, past the wall's edge, from its extension. */
    double height(int volume) {
        return heights[volume];
    }

    /** The profiles whose maxima an owned volume counts for: none in a wake. */
    int[] memberships(int volume) {
        return memberships[volume];
    }

    /** A volume counts for its neighbours' profiles too, which fills the gaps where grid lines lean. */
    private int[] around(Graph graph, int volume, boolean[] member) {
        IntStream neighbours = graph.neighboursOf(volume);
        return IntStream.concat(IntStream.of(volume), neighbours)
                .filter(other -> member[other])
                .map(other -> profiles[other])
                .distinct()
                .toArray();
    }

    /** Of the faces that share the point of {@code first}, the one that a position is highest over. */
    private int facing(int first, double[] position) {
        int best = first;
        for (int face = first + 1; face < count() && feet.get(face).globalId == feet.get(first).globalId; face++) {
            best = rise(face, position) > rise(best, position) ? face : best;
        }
        return best;
    }

    private double rise(int profile, double[] position) {
        Foot foot = feet.get(profile);
        return Vectors.dot(Vectors.plus(position, -1, foot.position), foot.normal);
    }

    /** Twice the distance from the walls' mean point to their furthest. */
    private double extent() {
        double[] mean = feet.stream()
                .map(foot -> Vectors.scaled(1.0 / count(), foot.position))
                .reduce(new double[3], (a, b) -> Vectors.plus(a, 1, b));
        return feet.stream()
                .mapToDouble(foot -> 2 * Vectors.length(Vectors.plus(foot.position, -1, mean)))
                .max()
                .orElseThrow();
    }

    private static List<Foot> gather(Domain domain, Communicator communicator) {
        List<WallFace> own = WallFace.owned(domain);
        int width = 9;
        double[] rows = new double[width * own.size()];
        for (int k = 0; k < own.size(); k++) {
            WallFace face = own.get(k);
            int at = width * k;
            rows[at] = domain.part().globalIds()[face.volume()];
            rows[at + 1] = communicator.rank();
            rows[at + 2] = face.volume();
            System.arraycopy(face.position(), 0, rows, at + 3, 3);
            System.arraycopy(Vectors.scaled(-1 / Vectors.length(face.area()), face.area()), 0, rows, at + 6, 3);
        }
        double[] all = communicator.gather(rows);
        return IntStream.iterate(0, at -> at < all.length, at -> at + width)
                .mapToObj(at -> new Foot(
                        (int) all[at],
                        all[at + 1] == communicator.rank() ? (int) all[at + 2] : -1,
                        Vectors.at(all, at + 3),
                        Vectors.at(all, at + 6)))
                .sorted(Comparator.comparingInt(Foot::globalId))
                .toList();
    }
}
