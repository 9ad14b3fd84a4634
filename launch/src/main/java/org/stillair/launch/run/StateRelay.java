package org.stillair.launch.run;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.share.NodeValues;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;

/**
 * Passes a state between the ranks and a checkpoint on rank 0, one window of consecutive nodes at a time, so that rank 0
 * never holds all of it. No rank sends before it is asked: MPJ would pile such messages up on rank 0.
 */
final class StateRelay {
    /** Some 15 MB of state. */
    private static final int LONGEST_WINDOW = 1 << 18;

    /** Each window costs a message from each rank, so a small state is not cut finer than this. */
    private static final int FEW_WINDOWS = 4;

    private static final byte[] ASK = {};

    private final World world;
    private final int unknowns;
    private final int nodes;
    private final int length;
    private final int[] globalIds;

    /** The owned volumes in each window. */
    private final int[][] members;

    /** Collective. {@code globalIds} are the owned volumes' numbers in the whole mesh. */
    StateRelay(World world, int[] globalIds, int unknowns) {
        this.world = world;
        this.unknowns = unknowns;
        this.globalIds = globalIds;
        nodes = (int) world.sum(globalIds.length);
        length = Math.min(LONGEST_WINDOW, (nodes - 1) / FEW_WINDOWS + 1);
        int[] sizes = new int[(nodes - 1) / length + 1];
        for (int volume = 0; volume < globalIds.length; volume++) {
            sizes[globalIds[volume] / length]++;
        }
        members = new int[sizes.length][];
        Arrays.setAll(members, window -> new int[sizes[window]]);
        for (int volume = 0; volume < globalIds.length; volume++) {
            int window = globalIds[volume] / length;
            members[window][--sizes[window]] = volume;
        }
    }

    /** On rank 0: the windows of the whole state in turn, each fetched when it is wanted. The others {@link #offer}. */
    Iterator<double[]> collect(double[] owned) {
        return IntStream.range(0, members.length)
                .mapToObj(window -> collect(window, owned))
                .iterator();
    }

    void offer(double[] owned) {
        for (int window = 0; window < members.length; window++) {
            world.broadcast(ASK);
            double[] values = NodeValues.pick(owned, unknowns, members[window]);
            world.send(
                    0, new Packer().putDoubles(values).putInts(places(window)).toBytes());
        }
    }

    /** On rank 0: hands a state out, and returns the owned volumes' part. The others {@link #fetch} theirs. */
    double[] serve(StoredState state) {
        return assemble(window -> {
            double[] values = state.read(window * length, lengthOf(window));
            for (int rank = 1; rank < world.size(); rank++) {
                int[] places = new Unpacker(world.receive(rank)).getInts();
                world.send(
                        rank,
                        new Packer()
                                .putDoubles(NodeValues.pick(values, unknowns, places))
                                .toBytes());
            }
            return NodeValues.pick(values, unknowns, places(window));
        });
    }

    double[] fetch() {
        return assemble(window -> {
            world.send(0, new Packer().putInts(places(window)).toBytes());
            return new Unpacker(world.receive(0)).getDoubles();
        });
    }

    private double[] collect(int window, double[] owned) {
        world.broadcast(ASK);
        double[] values = new double[unknowns * lengthOf(window)];
        NodeValues.place(NodeValues.pick(owned, unknowns, members[window]), unknowns, places(window), values);
        for (int rank = 1; rank < world.size(); rank++) {
            Unpacker in = new Unpacker(world.receive(rank));
            NodeValues.place(in.getDoubles(), unknowns, in.getInts(), values);
        }
        return values;
    }

    private double[] assemble(IntFunction<double[]> valuesOfMembers) {
        double[] owned = new double[unknowns * globalIds.length];
        for (int window = 0; window < members.length; window++) {
            NodeValues.place(valuesOfMembers.apply(window), unknowns, members[window], owned);
        }
        return owned;
    }

    /** Where a window's members are in it. */
    private int[] places(int window) {
        return Arrays.stream(members[window])
                .map(volume -> globalIds[volume] % length)
                .toArray();
    }

    private int lengthOf(int window) {
        return Math.min(length, nodes - window * length);
    }
}
