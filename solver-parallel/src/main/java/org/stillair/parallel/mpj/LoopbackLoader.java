package org.stillair.parallel.mpj;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Loads MPJ's devices so that they listen only on loopback. niodev has no setting for that, so its one reference to the
 * class of socket addresses is pointed at {@link LoopbackAddress} as it loads. MPJ's files stay as they are.
 */
final class LoopbackLoader extends URLClassLoader {
    private static final String LISTENER = "xdev.niodev.NIODevice";

    LoopbackLoader(URL[] jars) {
        super("mpj-device", jars, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.equals(LoopbackAddress.class.getName())) {
            return LoopbackAddress.class;
        }
        if (!name.equals(LISTENER)) {
            return super.findClass(name);
        }
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            String stock = new String(in.readAllBytes(), ISO_8859_1);
            if (!stock.contains(constant(InetSocketAddress.class))) {
                throw new ClassNotFoundException(name + " is not that of MPJ Express 0.44");
            }
            byte[] code = stock.replace(constant(InetSocketAddress.class), constant(LoopbackAddress.class))
                    .getBytes(ISO_8859_1);
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    /** A name in a class file's constant pool: the tag 1, two bytes of length, and the text (JVMS 4.4.7). */
    private static String constant(Class<?> type) {
        return "\1\0" + (char) type.getName().length() + type.getName().replace('.', '/');
    }
}
