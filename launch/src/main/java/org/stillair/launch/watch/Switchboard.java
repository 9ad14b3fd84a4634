package org.stillair.launch.watch;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hub's port, which the system chooses and which is open only until every member has called. */
public final class Switchboard implements Closeable {
    private final Member self;
    private final Secret secret = Secret.fresh();
    private final List<String> addresses;
    private final ServerSocket server;
    private final List<CompletableFuture<Line>> lines;

    /** For this many members, the hub among them. On one host it listens only on loopback. */
    public Switchboard(Member self, int members, boolean oneHost) throws IOException {
        this.self = self;
        InetAddress loopback = InetAddress.getLoopbackAddress();
        addresses = oneHost ? List.of(loopback.getHostAddress()) : HostAddresses.list();
        server = new ServerSocket(0, Math.max(50, members), oneHost ? loopback : null);
        lines = Stream.generate(CompletableFuture<Line>::new).limit(members - 1).toList();
    }

    public Invitation invitation() {
        return new Invitation(secret, server.getLocalPort(), addresses);
    }

    /** Waits for all other members, passes on each line as it opens, and returns them in order. */
    public List<Line> gather(Consumer<Line> opened) {
        Threads.start("switchboard", () -> answer(opened));
        return lines.stream().map(CompletableFuture::join).toList();
    }

    /** The members that have yet to call. */
    public List<Integer> missing() {
        return IntStream.rangeClosed(1, lines.size())
                .filter(member -> !lines.get(member - 1).isDone())
                .boxed()
                .toList();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void answer(Consumer<Line> opened) {
        try {
            while (true) {
                Socket caller = server.accept();
                // A thread each, so that a caller who says nothing holds up nobody.
                Threads.start("caller", () -> admit(caller, opened));
            }
        } catch (IOException e) {
            lines.forEach(line -> line.completeExceptionally(e));
        }
    }

    private void admit(Socket caller, Consumer<Line> opened) {
        try {
            Line line = new Line(caller, secret, self);
            int index = line.peer().index();
            if (index >= 1 && index <= lines.size() && lines.get(index - 1).complete(line)) {
                opened.accept(line);
            } else {
                caller.close();
            }
        } catch (IOException stranger) {
            // Port scanners and other jobs are no concern of this run's.
        }
    }
}
