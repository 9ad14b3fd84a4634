package org.stillair.launch.watch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stillair.launch.output.ExitCode;

/**
 * One process of a run, or under mpjrun one rank. Member 0 is the hub, to which all others have a line.
 *
 * @param place its host and process number, for the user
 */
public record Member(int index, int firstRank, int ranks, String place) {
    /** The member that runs in this process. */
    public static Member here(int index, int firstRank, int ranks) {
        return new Member(
                index, firstRank, ranks, "process " + ProcessHandle.current().pid() + " on " + hostName());
    }

    /** Without asking a name server, where the system allows. */
    static String hostName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            return ManagementFactory.getRuntimeMXBean().getName().replaceFirst(".*@", "");
        }
    }

    /** An alarm that blames this member. */
    Alarm blame(String cause) {
        String others = ranks > 1 ? ", which holds ranks " + firstRank + " to " + (firstRank + ranks - 1) : "";
        return new Alarm(firstRank, ExitCode.FAILED, "rank " + firstRank + " (" + place + others + ") " + cause);
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeInt(index);
        out.writeInt(firstRank);
        out.writeInt(ranks);
        out.writeUTF(place);
    }

    static Member readFrom(DataInput in) throws IOException {
        return new Member(in.readInt(), in.readInt(), in.readInt(), in.readUTF());
    }
}
