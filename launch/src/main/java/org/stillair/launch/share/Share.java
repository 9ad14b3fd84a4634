package org.stillair.launch.share;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.casefile.CaseFile;
import org.stillair.parallel.mpj.World;
import org.stillair.partition.packing.BlockFile;
import org.stillair.partition.packing.Encoding;
import org.stillair.partition.packing.LevelEncoding;
import org.stillair.partition.packing.Packer;
import org.stillair.partition.packing.Unpacker;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * One rank's part of the mesh, which serves any number of solves.
 *
 * @param levels the coarse levels, finest first: multigrid's, or those to start from, which the first solve uses up
 */
public record Share(Subdomain subdomain, Deque<CoarseLevel> levels, Piece piece) {
    private static final int ENCLOSED = 0;
    private static final int IN_FILE = 1;

    /** Marks a message that comes ahead of a share, and calls its rank to a {@link Survey}. */
    static final int SURVEY_FIRST = 2;

    void send(World world, int rank) {
        world.send(rank, pack(new Packer().putInt(ENCLOSED)).toBytes());
    }

    /** Has a rank read its share from a block file, whose content must have this checksum. */
    static void refer(World world, int rank, Path file, int checksum) {
        Packer out = new Packer().putInt(IN_FILE).putText(file.toAbsolutePath().toString());
        world.send(rank, out.putInt(checksum).toBytes());
    }

    public static Share receive(World world) {
        Unpacker in = new Unpacker(world.receive(0));
        int kind = in.getInt();
        if (kind == SURVEY_FIRST) {
            Survey.join(world, in);
            return receive(world);
        }
        return kind == ENCLOSED ? unpack(in) : read(Path.of(in.getText()), in.getInt());
    }

    static Share read(Path file, int checksum) {
        byte[] content = BlockFile.read(file);
        if (BlockFile.checksum(content) != checksum) {
            throw BlockFile.refusal(file, "this block file does not belong with the index beside it");
        }
        return unpack(new Unpacker(content));
    }

    /** Reads {@link Case#toml} back, on a rank that has nothing else of the mesh than this part. */
    public static Case caseOn(Subdomain part, String toml) {
        ControlVolumes volumes = part.volumes();
        List<String> boundaries =
                volumes.patches().stream().map(ControlVolumes.Patch::name).toList();
        return CaseFile.reread(toml, volumes.dimension(), boundaries);
    }

    /** Block files store this form: a change to it needs a new format of theirs. */
    Packer pack(Packer out) {
        out.putBytes(Encoding.encode(subdomain)).putInt(levels.size());
        levels.forEach(level -> LevelEncoding.put(out, level));
        piece.pack(out);
        return out;
    }

    private static Share unpack(Unpacker in) {
        return new Share(
                Encoding.decodeSubdomain(in.getBytes()),
                new ArrayDeque<>(in.getList(() -> LevelEncoding.get(in))),
                Piece.unpack(in));
    }
}
