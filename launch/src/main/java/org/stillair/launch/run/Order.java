package org.stillair.launch.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.share.Share;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.volumes.Subdomain;

/**
 * What every rank is told of a solve.
 *
 * @param out the output folder, as an absolute path
 * @param memory that of the state which rank 0 is about to hand out, if the solve starts from one
 */
record Order(Case solved, Path out, Optional<Map<String, Double>> memory) {
    private static final byte[] NONE = {};

    void announce(World world) {
        Packer packer = new Packer().putText(solved.toml()).putText(out.toString());
        packer.putInt(memory.isPresent() ? 1 : 0);
        memory.ifPresent(values -> packer.putMap(values, value -> packer.putDoubles(new double[] {value})));
        world.broadcast(packer.toBytes());
    }

    static void announceEnd(World world) {
        world.broadcast(NONE);
    }

    /** Waits for rank 0's next order; empty when there are no more. */
    static Optional<Order> await(World world, Subdomain part) {
        byte[] message = world.broadcast(NONE);
        if (message.length == 0) {
            return Optional.empty();
        }
        Unpacker in = new Unpacker(message);

        return Optional.of(new Order(
                Share.caseOn(part, in.getText()),
                Path.of(in.getText()),
                in.getInt() == 0 ? Optional.empty() : Optional.of(in.getMap(() -> in.getDoubles()[0]))));
    }
}
