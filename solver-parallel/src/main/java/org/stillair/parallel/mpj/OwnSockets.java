package org.stillair.parallel.mpj;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The sockets of this process, as Linux lists them. */
final class OwnSockets {
    private OwnSockets() {}

    /** Whether a connection that came in over loopback was made by this process. */
    static boolean holdOtherEnd(Socket accepted) throws IOException {
        Set<String> held = descriptors();
        String from = ":%04X".formatted(accepted.getPort());
        String to = ":%04X".formatted(accepted.getLocalPort());
        for (Path table : List.of(Path.of("/proc/self/net/tcp6"), Path.of("/proc/self/net/tcp"))) {
            for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                // Columns 1, 2 and 9 hold the local end, the remote end and the inode.
                String[] cells = row.strip().split(" +", -1);
                if (cells[1].endsWith(from) && cells[2].endsWith(to) && held.contains("socket:[" + cells[9] + "]")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Set<String> descriptors() throws IOException {
        Set<String> targets = new HashSet<>();
        try (DirectoryStream<Path> links = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
            for (Path link : links) {
                try {
                    targets.add(Files.readSymbolicLink(link).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // Another thread's file, and no socket of the device's.
                }
            }
        }
        return targets;
    }
}
