package org.stillair.parallel.coupled;

import java.util.BitSet;
import org.stillair.potential.terrain.Terrain;

/**
 * Which unknowns each local volume has. The two models overlap in the Euler region's outermost volumes, which have both.
 *
 * @param euler the volumes that have the Euler equations' unknowns
 * @param potential those that have a potential
 */
record Zones(BitSet euler, BitSet potential) {

    /** Collective. */
    static Zones of(Terrain terrain, BitSet euler) {
        return new Zones(euler, terrain.widened(outside(terrain, euler), 1));
    }

    static BitSet outside(Terrain terrain, BitSet region) {
        BitSet rest = (BitSet) region.clone();
        rest.flip(0, terrain.count());
        return rest;
    }
}
