package org.stillair.launch.watch;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import org.stillair.input.InputException;

/** Where the hub listens, and the secret that admits a member. */
public final class Invitation {
    private static final String FORMAT = "stillair-invitation-1";
    private static final int CONNECT_MILLIS = 3000;

    private final Secret secret;
    private final int port;
    private final List<String> addresses;

    Invitation(Secret secret, int port, List<String> addresses) {
        this.secret = secret;
        this.port = port;
        this.addresses = addresses;
    }

    public static Invitation decode(String text) {
        List<String> words = List.of(text.strip().split(" ", -1));
        if (words.size() < 4 || !words.get(0).equals(FORMAT)) {
            throw new InputException("rank 0 runs another version of Stillair; start the same one on every host");
        }
        return new Invitation(new Secret(words.get(1)), Integer.parseInt(words.get(2)), words.subList(3, words.size()));
    }

    public String encode() {
        return FORMAT + " " + secret.digits() + " " + port + " " + String.join(" ", addresses);
    }

    /** Calls the hub at the first of its addresses that answers. */
    public Line accept(Member self) throws IOException {
        StringBuilder failures = new StringBuilder();
        for (String address : addresses) {
            Socket socket = new Socket();
            try {
                socket.connect(new InetSocketAddress(address, port), CONNECT_MILLIS);
                return new Line(socket, secret, self);
            } catch (IOException e) {
                socket.close();
                failures.append("; ").append(address).append(": ").append(e.getMessage());
            }
        }
        throw new IOException("cannot reach rank 0 on port " + port + failures);
    }
}
