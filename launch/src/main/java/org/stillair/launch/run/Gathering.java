package org.stillair.launch.run;

import java.util.Arrays;
import java.util.List;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.results.WallValues;
import org.stillair.volumes.Subdomain;

/** Brings the ranks' wall values to rank 0, numbered as in the whole mesh. Collective; the other ranks get nothing back. */
final class Gathering {
    private Gathering() {}

    static List<WallValues> walls(World world, Subdomain subdomain, List<WallValues> owned) {
        Packer out = new Packer().putInt(owned.size());
        for (WallValues wall : owned) {
            int[] ids = Arrays.stream(wall.volumes())
                    .map(volume -> subdomain.globalIds()[volume])
                    .toArray();
            out.putInt(wall.patch()).putInts(ids);
            out.putDoubles(wall.cp()).putDoubles(wall.friction()).putDoubles(wall.yPlus());
        }
        return world.gather(out.toBytes()).stream()
                .map(Unpacker::new)
                .flatMap(in -> in.getList(() -> wall(in)).stream())
                .toList();
    }

    private static WallValues wall(Unpacker in) {
        return new WallValues(in.getInt(), in.getInts(), in.getDoubles(), in.getDoubles(), in.getDoubles());
    }
}
