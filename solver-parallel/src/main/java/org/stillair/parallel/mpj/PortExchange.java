package org.stillair.parallel.mpj;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.function.Function;

/**
 * Stands in for mpjrun towards the niodev of this process, which reports its two ports to a server and is told
 * everybody's. niodev cannot prove who it is, so this listens on loopback and admits only this very process.
 */
public final class PortExchange implements Closeable {
    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

    public PortExchange() throws IOException {}

    String host() {
        return server.getInetAddress().getHostAddress();
    }

    int port() {
        return server.getLocalPort();
    }

    /**
     * Waits for the device, and answers it.
     *
     * @param allPeers takes this process's ports, and returns {@code address@ports} for each process in order
     */
    public void serve(Function<String, List<String>> allPeers) throws IOException {
        try (Socket device = acceptOwn()) {
            DataInputStream in = new DataInputStream(device.getInputStream());
            in.readUTF();
            int writePort = in.readInt();
            int readPort = in.readInt();
            in.readInt();
            StringBuilder table = new StringBuilder("#Peer Information");
            int process = 0;
            for (String peer : allPeers.apply(readPort + "@" + writePort)) {
                table.append(';').append(peer).append('@').append(process++);
            }
            new DataOutputStream(device.getOutputStream()).writeUTF(table.toString());
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private Socket acceptOwn() throws IOException {
        while (true) {
            Socket caller = server.accept();
            if (OwnSockets.holdOtherEnd(caller)) {
                return caller;
            }
            caller.close();
        }
    }
}
