package org.stillair.potential.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stillair.mesh.DisjointSets;
import org.stillair.volumes.ControlVolumes;

/** Tells apart the connected parts of a set of volumes, across all ranks. */
public final class Islands {
    /** The label of a volume outside the set. */
    public static final int NONE = -1;

    private Islands() {}

    /** For each local volume, the lowest number in the whole mesh of any volume of its part. Collective. */
    public static int[] label(Terrain terrain, BitSet members) {
        int[] roots = localRoots(terrain, members);
        double[] labels = new double[roots.length];
        Arrays.setAll(labels, volume -> members.get(volume) ? terrain.part().globalIds()[volume] : NONE);
        boolean changed = true;
        while (terrain.ranks().max(changed ? 1 : 0) > 0) {
            double[] before = labels.clone();
            members.stream().forEach(volume -> labels[roots[volume]] = Math.min(labels[roots[volume]], labels[volume]));
            members.stream().forEach(volume -> labels[volume] = labels[roots[volume]]);
            terrain.refresh(labels);
            changed = !Arrays.equals(before, labels);
        }
        return Arrays.stream(labels).mapToInt(label -> (int) label).toArray();
    }

    /** For each member, the first of those that it is joined to on this rank. */
    private static int[] localRoots(Terrain terrain, BitSet members) {
        DisjointSets sets = new DisjointSets(terrain.count());
        ControlVolumes.Faces faces = terrain.volumes().faces();
        for (int face = 0; face < faces.count(); face++) {
            if (members.get(faces.left()[face]) && members.get(faces.right()[face])) {
                sets.join(faces.left()[face], faces.right()[face]);
            }
        }
        return IntStream.range(0, terrain.count()).map(sets::find).toArray();
    }
}
