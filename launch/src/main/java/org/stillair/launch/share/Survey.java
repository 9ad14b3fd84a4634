package org.stillair.launch.share;

import java.util.Optional;
import java.util.function.IntFunction;
import org.stillair.comm.Communicator;
import org.stillair.comm.Solo;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.parallel.model.Forecast;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.Encoding;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.volumes.Subdomain;

/**
 * The {@link Forecast} of a whole mesh, on rank 0. It may take a solve, which the ranks share on an even partition: the
 * others {@link #join} while they wait for their shares.
 */
final class Survey {
    private final int[] costs;
    private final double[] state;
    private final int width;
    private final Optional<StoredState> guess;

    /** {@code world} is empty where no other rank is running. {@code parts} gives each rank's share of the volumes. */
    Survey(Optional<World> world, Case solved, int volumes, IntFunction<Subdomain> parts) {
        world.ifPresent(all -> call(all, solved, parts));
        Subdomain part = parts.apply(0);
        Forecast own = forecast(part, world.isPresent() ? world.get() : new Solo(), solved);
        width = own.state().length / part.owned();
        costs = new int[volumes];
        state = new double[width * volumes];
        enter(NodeValues.ownedIds(part), own.costs(), own.state());
        world.ifPresent(this::collect);
        guess = width == 0
                ? Optional.empty()
                : Optional.of(new HeldState(
                        "the rough potential flow that the blocks were balanced by", state, width, own.memory()));
    }

    static void join(World world, Unpacker call) {
        String toml = call.getText();
        Subdomain part = Encoding.decodeSubdomain(call.getBytes());
        Forecast own = forecast(part, world, Share.caseOn(part, toml));
        Packer answer = new Packer().putInts(NodeValues.ownedIds(part)).putInts(own.costs());
        world.send(0, answer.putDoubles(own.state()).toBytes());
    }

    int[] costs() {
        return costs;
    }

    /** The flow that was solved for the costs, which the run need not solve again. */
    Optional<StoredState> guess() {
        return guess;
    }

    private static void call(World world, Case solved, IntFunction<Subdomain> parts) {
        for (int rank = 1; rank < world.size(); rank++) {
            Packer call = new Packer().putInt(Share.SURVEY_FIRST).putText(solved.toml());
            world.send(rank, call.putBytes(Encoding.encode(parts.apply(rank))).toBytes());
        }
    }

    private void collect(World world) {
        for (int rank = 1; rank < world.size(); rank++) {
            Unpacker answer = new Unpacker(world.receive(rank));
            enter(answer.getInts(), answer.getInts(), answer.getDoubles());
        }
    }

    private void enter(int[] volumes, int[] theirCosts, double[] theirState) {
        for (int k = 0; k < volumes.length; k++) {
            costs[volumes[k]] = theirCosts[k];
        }
        NodeValues.place(theirState, width, volumes, state);
    }

    private static Forecast forecast(Subdomain part, Communicator ranks, Case solved) {
        return Forecast.of(part, ranks, solved.flowCase(), solved.settings());
    }
}
