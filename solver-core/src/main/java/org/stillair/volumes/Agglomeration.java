package org.stillair.volumes;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Coarser control volumes, each the union of up to 4 fine ones in 2D and 8 in 3D. Volumes are paired once for each
 * dimension, each time in a new direction, so a structured grid loses every other line however stretched it is.
 *
 * <p>A coarse volume's centre is the mean of its members' centres. Members lie on the same boundaries, so the centre of
 * a volume on a boundary stays on it, to within the sag of a chord.
 *
 * @param parents the coarse volume that each fine one is part of
 */
public record Agglomeration(ControlVolumes coarse, int[] parents) {
    /**
     * Agglomerates in linear time, and alike in any units.
     *
     * @param blocks a label for each fine volume; volumes with different labels are never merged
     */
    public static Agglomeration of(ControlVolumes fine, int[] blocks) {
        return inPasses(
                fine,
                (merged, pass) ->
                        Pairing.of(merged.coarse, new Affinity(fine, merged, blocks, pass == fine.dimension())));
    }

    /**
     * Agglomerates for multigrid, where a level has only to damp what the finer one's smoother leaves: along the strongest
     * couplings, and so across boundary layers first. Boundary volumes merge like any others.
     */
    public static Agglomeration directional(ControlVolumes fine, int[] blocks) {
        return inPasses(fine, (merged, pass) -> StrongPairing.of(merged.coarse, merged.shared(blocks), pass == 1));
    }

    /** In each pass, counted from 1, {@code pairing} numbers the groups of what has been merged so far. */
    private static Agglomeration inPasses(ControlVolumes fine, BiFunction<Agglomeration, Integer, int[]> pairing) {
        Agglomeration merged =
                new Agglomeration(fine, IntStream.range(0, fine.count()).toArray());
        for (int pass = 1; pass <= fine.dimension(); pass++) {
            int[] pairs = pairing.apply(merged, pass);
            int[] parents =
                    Arrays.stream(merged.parents).map(part -> pairs[part]).toArray();
            merged = new Agglomeration(Unions.of(fine, parents), parents);
        }
        return merged;
    }

    /** The mean, over each coarse volume's members, of a value such as the wall distance. Zero on a wall stays zero. */
    public double[] mean(double[] fineValues) {
        return Unions.means(fineValues, 1, parents, coarse.count());
    }

    /** The label that each coarse volume's members share. */
    public int[] shared(int[] fineLabels) {
        int[] labels = new int[coarse.count()];
        for (int volume = 0; volume < parents.length; volume++) {
            labels[parents[volume]] = fineLabels[volume];
        }
        return labels;
    }
}
