package org.stillair.launch.watch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A connection between the hub and another member, on which both have proved that they belong to the job. */
public final class Line {
    private static final int HANDSHAKE_MILLIS = 20_000;

    // The kinds of message. Each is followed by a text.
    private static final int BEAT = 1;
    private static final int NOTE = 2;
    private static final int ALARM = 3;

    private final Socket socket;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final Member peer;
    private final AtomicInteger silentTicks = new AtomicInteger();
    private final CompletableFuture<String> note = new CompletableFuture<>();
    private volatile String waits = "";

    /** Takes over the socket, and closes it if the other end is a stranger. */
    Line(Socket socket, Secret secret, Member self) throws IOException {
        this.socket = socket;
        try {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(HANDSHAKE_MILLIS);
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
            out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
            secret.prove(self.index() == 0, in, out);
            self.writeTo(out);
            out.flush();
            peer = Member.readFrom(in);
            socket.setSoTimeout(0);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    Member peer() {
        return peer;
    }

    /** This end's address, as the other end reaches it. */
    public InetAddress nearAddress() {
        return socket.getLocalAddress();
    }

    public InetAddress farAddress() {
        return socket.getInetAddress();
    }

    /** Sends the one note that each end has for the other. */
    public void sendNote(String text) {
        send(NOTE, text);
    }

    /** Waits for it. If it never comes, the watch ends the process. */
    public String note() {
        return note.join();
    }

    void send(Alarm alarm) {
        send(ALARM, alarm.encode());
    }

    /** Sends a sign of life, with what this end's ranks are stuck on, and returns the ticks since one came back. */
    int beat(String ownWaits) {
        send(BEAT, ownWaits);
        return silentTicks.incrementAndGet();
    }

    /** What the other end's ranks were last stuck on, or nothing if any of them was getting on. */
    String waits() {
        return waits;
    }

    /** Takes in messages until the line breaks. */
    void listen(Consumer<Alarm> alarms) {
        try {
            while (true) {
                int kind = in.readByte();
                String text = in.readUTF();
                silentTicks.set(0);
                switch (kind) {
                    case BEAT -> waits = text;
                    case NOTE -> note.complete(text);
                    default -> alarms.accept(Alarm.decode(text));
                }
            }
        } catch (IOException broken) {
            // However it broke, the other end is gone, which the return says.
        }
    }

    private synchronized void send(int kind, String text) {
        try {
            out.writeByte(kind);
            out.writeUTF(text);
            out.flush();
        } catch (IOException broken) {
            // The listening thread finds out too, once it has read the other end's last words.
        }
    }
}
