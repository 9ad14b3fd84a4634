package org.stillair.launch.watch;

import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.List;
import java.util.stream.Stream;
import org.stillair.input.InputException;

/** The names under which other hosts may reach this one. */
public final class HostAddresses {
    private static final String CHOICE = "STILLAIR_INTERFACE";

    private HostAddresses() {}

    /** Best first: those of the interface that the user chose, or else the host's name and then all its addresses. */
    public static List<String> list() throws SocketException {
        String chosen = System.getenv().getOrDefault(CHOICE, "");
        if (chosen.isEmpty()) {
            return Stream.concat(Stream.of(Member.hostName()), addressesOf(NetworkInterface.networkInterfaces()))
                    .toList();
        }
        List<String> addresses = addressesOf(Stream.ofNullable(NetworkInterface.getByName(chosen)))
                .toList();
        if (addresses.isEmpty()) {
            throw new InputException(
                    CHOICE + "=" + chosen, Member.hostName() + " has no such interface that others could reach");
        }
        return addresses;
    }

    private static Stream<String> addressesOf(Stream<NetworkInterface> interfaces) {
        return interfaces
                .flatMap(NetworkInterface::inetAddresses)
                .filter(address -> !address.isLoopbackAddress() && !address.isLinkLocalAddress())
                .map(InetAddress::getHostAddress)
                .map(address -> address.replaceFirst("%.*", ""));
    }
}
