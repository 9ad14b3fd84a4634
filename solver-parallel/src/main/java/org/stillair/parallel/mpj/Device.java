package org.stillair.parallel.mpj;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stillair.input.InputException;

/**
 * One of MPJ's devices, loaded from {@code $MPJ_HOME} for those ranks of a run that are threads of this JVM.
 *
 * <p>MPJ's own starter loads the whole application once for each rank, so the JIT compiles it once for each rank. Here a
 * rank has its own copy only of the classes that keep the rank in static fields, MPJ's upper layers, and of the {@link
 * MpjWire} that calls them. Below those lies one loader for the device, and below that the application's.
 */
public final class Device {
    /** MPJ's name for threads of one JVM. */
    public static final String MULTICORE = "smpdev";

    /** MPJ's name for one rank in each process, with sockets between them. */
    public static final String SOCKETS = "niodev";

    /** MPJ's name for threads within each process, and sockets between the processes. */
    public static final String HYBRID = "hybdev";

    // By name: a class literal would load it here, where MPJ is absent.
    private static final String WIRE_CLASS = "org.stillair.parallel.mpj.MpjWire";

    /**
     * Messages up to this size leave without a handshake. That spares halos a round trip, and a deadlock: niodev's one
     * reading thread also writes the handshakes, and blocks if the socket is full. Only the pieces of a long message
     * are larger, and they go one way at a time.
     */
    private static final int EAGER_BYTES = WireWorld.CHUNK_BYTES - 1024;

    private final ClassLoader loader;
    private final URL[] rankJars;
    private final IntFunction<String[]> arguments;

    private Device(ClassLoader loader, IntFunction<String[]> arguments) {
        this.loader = loader;
        this.arguments = arguments;
        rankJars = jars("mpi.jar", "mpjdev.jar");
    }

    /** For a run with no other process. It opens no port. */
    public static Device multicore(int ranks) {
        // The same split as under mpjrun. The device calls into mpi.jar only to read constants, which are inlined.
        URL[] jars = jars("smpdev.jar", "xdev.jar", "mpjbuf.jar", "mpiExp.jar", "log4j*.jar");
        return new Device(
                new URLClassLoader("mpj-device", jars, ClassLoader.getPlatformClassLoader()),
                thread -> words(thread, ranks, MULTICORE));
    }

    /** For one of several processes, which learns of the others through the exchange. */
    public static Device sockets(Placement placement, boolean oneHost, PortExchange exchange) {
        URL[] jars =
                jars("niodev.jar", "hybdev.jar", "smpdev.jar", "xdev.jar", "mpjbuf.jar", "mpiExp.jar", "log4j*.jar");
        ClassLoader loader = oneHost
                ? new LoopbackLoader(jars)
                : new URLClassLoader("mpj-device", jars, ClassLoader.getPlatformClassLoader());
        int process = placement.process();
        int processes = placement.processes();
        String settings = "#Number of Processes;" + processes + ";#Protocol Switch Limit;" + EAGER_BYTES
                + ";#Server Name;" + exchange.host() + ";#Server Port;" + exchange.port();
        if (placement.ranks() == processes) {
            return new Device(loader, thread -> words(process, settings, SOCKETS));
        }
        return new Device(
                loader,
                thread -> words(
                        thread, placement.threads(), HYBRID, placement.ranks(), processes, process, settings, SOCKETS));
    }

    /** A thread for one rank. The device tells ranks apart by their thread groups. */
    public Thread newThread(int rank, Runnable work) {
        String name = "rank-" + rank;
        Thread thread = new Thread((ThreadGroup) construct(loader, "xdev.smpdev.SMPDevProcess", name), work, name);
        thread.setContextClassLoader(new RankLoader(name, rankJars, loader));
        // A rank that is busy when another fails must not keep the JVM alive.
        thread.setDaemon(true);
        return thread;
    }

    /** Joins the run from a thread that {@link #newThread} made, counted within this JVM. Waits for all other ranks. */
    public Wire connect(int thread) {
        return (Wire) construct(Thread.currentThread().getContextClassLoader(), WIRE_CLASS, arguments.apply(thread));
    }

    private static String[] words(Object... values) {
        return Stream.of(values).map(Object::toString).toArray(String[]::new);
    }

    private static Object construct(ClassLoader loader, String name, Object argument) {
        try {
            return loader.loadClass(name).getConstructor(argument.getClass()).newInstance(argument);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof OutOfMemoryError lack) {
                throw lack;
            }
            throw new IllegalStateException("MPJ Express did not start: " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("MPJ_HOME does not hold MPJ Express 0.44: " + e, e);
        }
    }

    private static URL[] jars(String... patterns) {
        String home = System.getenv("MPJ_HOME");
        if (home == null || home.isEmpty()) {
            throw new InputException("MPJ_HOME is not set. Start with launch/stillair, which finds MPJ Express.");
        }
        Path lib = Path.of(home, "lib");
        List<URL> jars = new ArrayList<>();
        for (String pattern : patterns) {
            try (DirectoryStream<Path> matches = Files.newDirectoryStream(lib, pattern)) {
                int before = jars.size();
                for (Path jar : matches) {
                    jars.add(jar.toUri().toURL());
                }
                if (jars.size() == before) {
                    throw new InputException(lib.toString(), "has no " + pattern + ". Correct MPJ_HOME, or unset it.");
                }
            } catch (IOException e) {
                throw new InputException(lib.toString(), "cannot be read. Correct MPJ_HOME, or unset it.");
            }
        }
        return jars.toArray(URL[]::new);
    }

    /** Defines MPJ's upper layers and the wire for one rank, and takes the rest of Stillair from the application. */
    private static final class RankLoader extends URLClassLoader {
        RankLoader(String name, URL[] jars, ClassLoader device) {
            super(name, jars, device);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ClassLoader application = Device.class.getClassLoader();
            if (!name.equals(WIRE_CLASS)) {
                return name.startsWith("org.stillair.") ? application.loadClass(name) : super.findClass(name);
            }
            try (InputStream in = application.getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] code = in.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
