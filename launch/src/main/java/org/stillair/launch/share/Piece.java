package org.stillair.launch.share;

import java.util.Arrays;
import org.stillair.comm.Communicator;
import org.stillair.comm.Halo;
import org.stillair.mesh.Submesh;
import org.stillair.partition.packing.Encoding;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.results.Field;

/**
 * The cells whose flow one rank writes. Some of their nodes belong to other ranks, and may lie beyond the solver's
 * halo (a hexahedron's far corner is three edges away), so a piece has a halo of its own.
 *
 * @param slots where each node of the piece is, in a list of the rank's own volumes followed by those that it borrows
 * @param halo who lends which, in that numbering
 */
public record Piece(Submesh cells, int[] slots, Halo halo) {
    /** Turns a field on the rank's own volumes into one on the piece's nodes. Collective. */
    public Field atNodes(Field field, int owned, Communicator ranks) {
        int width = field.components();
        int borrowed =
                halo.links().stream().mapToInt(link -> link.receive().length).sum();
        double[] extended = Arrays.copyOf(field.values(), width * (owned + borrowed));
        ranks.exchange(halo, width).refresh(extended);
        return new Field(field.name(), width, NodeValues.pick(extended, width, slots));
    }

    void pack(Packer out) {
        Encoding.putHalo(out.putBytes(Encoding.encode(cells)).putInts(slots), halo);
    }

    static Piece unpack(Unpacker in) {
        return new Piece(Encoding.decodeSubmesh(in.getBytes()), in.getInts(), Encoding.getHalo(in));
    }
}
