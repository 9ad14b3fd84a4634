package org.stillair.launch.ranks;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.stillair.launch.watch.Line;

/** Tells every process the address and the ports of every other, by way of the hub. */
final class PeerTable {
    private PeerTable() {}

    static List<String> fromHub(Line hub, String ownPorts) {
        hub.sendNote(ownPorts);
        return List.of(hub.note().split(";", -1));
    }

    /** On the hub. Its own table needs no addresses that others can reach: in niodev, process 0 calls nobody. */
    static List<String> toAll(List<Line> lines, String ownPorts) {
        lines.forEach(line -> line.sendNote(String.join(";", table(lines, ownPorts, line.nearAddress()))));
        return table(lines, ownPorts, InetAddress.getLoopbackAddress());
    }

    /** Processes on the hub's host may have called it over loopback, so they get the address that the reader called. */
    private static List<String> table(List<Line> lines, String hubPorts, InetAddress hubHost) {
        List<String> table = new ArrayList<>(List.of(hubHost.getHostAddress() + "@" + hubPorts));
        for (Line line : lines) {
            InetAddress far = line.farAddress();
            boolean besideHub = far.isLoopbackAddress() || far.equals(line.nearAddress());
            table.add((besideHub ? hubHost : far).getHostAddress() + "@" + line.note());
        }
        return table;
    }
}
