package org.stillair.parallel.mpj;

import java.net.InetAddress;
import java.net.InetSocketAddress;

/** What {@link LoopbackLoader} gives niodev in place of its superclass. It has the two constructors that niodev calls. */
public final class LoopbackAddress extends InetSocketAddress {
    private static final long serialVersionUID = 1L;

    /** To listen on. The superclass would listen on every interface. */
    public LoopbackAddress(int port) {
        super(InetAddress.getLoopbackAddress(), port);
    }

    /** To connect to. */
    public LoopbackAddress(String host, int port) {
        super(host, port);
    }
}
