package org.stillair.partition.packing;

import java.util.List;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Interpolation;
import org.stillair.volumes.Stencil;
import org.stillair.volumes.Subdomain;

/** A rank's share of a coarse level as bytes, as block files store it. Stencils follow only an empty list of parents. */
public final class LevelEncoding {
    private LevelEncoding() {}

    public static void put(Packer out, CoarseLevel level) {
        out.putBytes(Encoding.encode(level.part())).putInts(level.parents());
        level.stencils()
                .ifPresent(all -> List.of(all.down(), all.up(), all.sums()).forEach(stencil -> put(out, stencil)));
    }

    public static CoarseLevel get(Unpacker in) {
        Subdomain part = Encoding.decodeSubdomain(in.getBytes());
        int[] parents = in.getInts();
        return parents.length > 0
                ? new CoarseLevel(part, parents)
                : new CoarseLevel(part, new CoarseLevel.Stencils(getStencil(in), getStencil(in), getStencil(in)));
    }

    private static void put(Packer out, Stencil stencil) {
        Interpolation rows = stencil.rows();
        out.putInts(rows.starts()).putInts(rows.donors()).putDoubles(rows.weights());
        Encoding.putHalo(out.putInt(stencil.owned()), stencil.halo());
    }

    private static Stencil getStencil(Unpacker in) {
        return new Stencil(
                new Interpolation(in.getInts(), in.getInts(), in.getDoubles()), in.getInt(), Encoding.getHalo(in));
    }
}
