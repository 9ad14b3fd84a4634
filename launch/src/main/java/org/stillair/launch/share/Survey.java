package org.stillair.launch.share;

import java.util.List;
import java.util.function.IntFunction;
import org.stillair.comm.Communicator;
import org.stillair.comm.Solo;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.parallel.model.Costs;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.Encoding;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/** Finds what each node of the mesh will cost. That may take a solve, which the ranks share on an even partition. */
public interface Survey {
    /** For where no other rank is running. */
    Survey ALONE = new Survey() {
        @Override
        public int ranks() {
            return 1;
        }

        @Override
        public int[] costs(Case solved, int nodes, IntFunction<Subdomain> parts) {
            Subdomain whole = parts.apply(0);
            int[] costs = new int[nodes];
            place(costsOf(whole, new Solo(), solved), NodeValues.ownedIds(whole), costs);
            return costs;
        }
    };

    /** How many parts it wants the mesh in. */
    int ranks();

    int[] costs(Case solved, int nodes, IntFunction<Subdomain> parts);

    /** Rank 0's part in a survey by all ranks, which the others {@link #join} while they wait for their shares. */
    static Survey by(World world) {
        return new Survey() {
            @Override
            public int ranks() {
                return world.size();
            }

            @Override
            public int[] costs(Case solved, int nodes, IntFunction<Subdomain> parts) {
                for (int rank = 1; rank < world.size(); rank++) {
                    Packer call = new Packer().putInt(Share.SURVEY_FIRST).putText(solved.toml());
                    world.send(
                            rank,
                            call.putBytes(Encoding.encode(parts.apply(rank))).toBytes());
                }
                Subdomain own = parts.apply(0);
                int[] costs = new int[nodes];
                place(costsOf(own, world, solved), NodeValues.ownedIds(own), costs);
                for (int rank = 1; rank < world.size(); rank++) {
                    Unpacker answer = new Unpacker(world.receive(rank));
                    place(answer.getInts(), answer.getInts(), costs);
                }
                return costs;
            }
        };
    }

    static void join(World world, Unpacker call) {
        String toml = call.getText();
        Subdomain part = Encoding.decodeSubdomain(call.getBytes());
        List<String> boundaries = part.volumes().patches().stream()
                .map(ControlVolumes.Patch::name)
                .toList();
        int[] costs = costsOf(part, world, CaseFile.reread(toml, part.volumes().dimension(), boundaries));
        world.send(
                0,
                new Packer().putInts(costs).putInts(NodeValues.ownedIds(part)).toBytes());
    }

    private static int[] costsOf(Subdomain part, Communicator ranks, Case solved) {
        return Costs.of(part, ranks, solved.flowCase(), solved.settings());
    }

    private static void place(int[] values, int[] nodes, int[] all) {
        for (int k = 0; k < nodes.length; k++) {
            all[nodes[k]] = values[k];
        }
    }
}
