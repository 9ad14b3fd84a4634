package org.stillair.parallel.coupled;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stillair.physics.Vectors;
import org.stillair.potential.Shocks;
import org.stillair.potential.Velocities;
import org.stillair.potential.terrain.Islands;
import org.stillair.potential.terrain.Terrain;
import org.stillair.setup.Region;

/** Chooses the volumes that the Euler equations are solved on, from the field's present velocities. All is collective. */
public final class Regions {
    /** The layers of volumes between the fast flow and the potential's. */
    private static final int MARGIN = 2;

    /** Flow is fast once it has less than this share left of the free stream's way to Mach 1. */
    private static final double NEARLY_SONIC = 0.4;

    /** The stream enters by a face that it meets at more than this sine. */
    private static final double ENTERING = 0.1;

    private final Shocks shocks;
    private final Velocities field;
    private final Terrain terrain;

    public Regions(Shocks shocks) {
        this.shocks = shocks;
        field = shocks.field();
        terrain = field.terrain();
    }

    /** The volumes in a part of space, {@link #completed}. */
    public BitSet given(Region region) {
        BitSet inside = new BitSet();
        IntStream.range(0, terrain.count())
                .filter(volume -> region.contains(terrain.volumes().centers(), 3 * volume))
                .forEach(inside::set);
        return completed(inside);
    }

    /** A region that holds {@code least}, the fast flow and all downstream of that. */
    public BitSet roundShocks(BitSet least) {
        BitSet region = terrain.widened(Plume.of(field, fast()), MARGIN);
        region.or(least);
        return completed(region);
    }

    /** Where shocks may come to stand, with a margin. */
    public BitSet transonic() {
        return terrain.widened(fast(), 2 * MARGIN);
    }

    /** Whether there is supersonic flow outside a region, or in the overlap on its edge. */
    public boolean isOutgrown(BitSet region) {
        BitSet edge = terrain.widened(Zones.outside(terrain, region), 1);
        edge.and(shocks.fasterThan(1));
        return terrain.total(edge) > 0;
    }

    /**
     * A region with what a coupled flow cannot do without. If it holds any of a trailing edge, the potential has no Kutta
     * condition there, so it must hold that wake too. And a potential flow that the free stream does not feed would have
     * nothing to fix its circulation or its entropy.
     */
    public BitSet completed(BitSet region) {
        BitSet whole = (BitSet) region.clone();
        long before = -1;
        while (before < terrain.total(whole)) {
            before = terrain.total(whole);
            whole.or(terrain.widened(field.wake().behind(whole), MARGIN));
            whole.or(cutOff(Zones.outside(terrain, whole)));
        }
        return whole;
    }

    private BitSet fast() {
        return shocks.fasterThan(1 - NEARLY_SONIC * (1 - shocks.gas().streamMach()));
    }

    private BitSet cutOff(BitSet outside) {
        int[] islands = Islands.label(terrain, outside);
        List<double[]> own = terrain.faces(Terrain::isOpen).stream()
                .filter(face -> Vectors.dot(Terrain.unit(face.area()), field.frame().stream()) < -ENTERING)
                .map(face -> islands[face.volume()])
                .distinct()
                .map(label -> new double[] {label})
                .toList();
        Set<Integer> fed =
                terrain.gather(own, 1).stream().map(row -> (int) row[0]).collect(Collectors.toSet());
        BitSet unfed = new BitSet();
        outside.stream().filter(volume -> !fed.contains(islands[volume])).forEach(unfed::set);
        return unfed;
    }
}
