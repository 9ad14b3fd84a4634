package org.stillair.launch.run;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stillair.input.InputException;
import org.stillair.launch.casefile.Case;
import org.stillair.launch.share.Outline;
import org.stillair.parallel.Footprint;
import org.stillair.parallel.mpj.Device;
import org.stillair.parallel.mpj.World;
import org.stillair.volumes.ControlVolumes;
import org.stillair.volumes.Subdomain;

/**
 * Fits the heap to the mesh. The launcher sets only its ceiling, from the machine's or the job's limit, since it knows
 * no mesh. Left to itself the JVM would grow by many collections, and keep the garbage of the set-up resident.
 */
final class Heap {
    private static final String LEAST_FREE = "MinHeapFreeRatio";
    private static final String MOST_FREE = "MaxHeapFreeRatio";

    /** Below this need a collection costs more than the memory that it saves. */
    private static final long SMALL = 200_000_000;

    /** Tells this JVM from the others of a run. */
    private static final int PROCESS = new SplittableRandom().nextInt();

    private final long need;

    private Heap(long need) {
        this.need = need;
    }

    /** Refuses a mesh that cannot fit however it is cut, before any work is spent on it. */
    static void requireRoom(Outline mesh, Case solved, World world) {
        long fewestFaces = (long) mesh.dimension() * mesh.volumes();
        long whole = new Footprint(
                        mesh.volumes(),
                        fewestFaces,
                        mesh.dimension(),
                        solved.flowCase().flow(),
                        solved.settings())
                .bytes();
        new Heap(world.transport().equals(Device.MULTICORE) ? whole : whole / world.size()).require();
    }

    /** The heap of this process, for all the ranks in it. Refuses a share that cannot fit. Collective. */
    static Heap of(Subdomain part, Case solved, World world) {
        ControlVolumes volumes = part.volumes();
        long own = new Footprint(
                        volumes.count(),
                        volumes.faces().count(),
                        volumes.dimension(),
                        solved.flowCase().flow(),
                        solved.settings())
                .bytes();
        // Each rank's process, then each rank's need.
        double[] table = new double[2 * world.size()];
        table[world.rank()] = PROCESS;
        table[world.size() + world.rank()] = (double) own;
        world.sum(table, table.length);
        int[] housemates = IntStream.range(0, world.size())
                .filter(rank -> table[rank] == PROCESS)
                .toArray();
        Heap heap = new Heap(Arrays.stream(housemates)
                .mapToLong(rank -> (long) table[world.size() + rank])
                .sum());
        heap.require();
        return world.rank() == housemates[0] ? heap : new Heap(0);
    }

    /** Collects the garbage, and leaves the heap as large as the solve can need. Pages that it never uses cost nothing. */
    void fit() {
        if (need < SMALL) {
            return;
        }
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        long used = runtime.totalMemory() - runtime.freeMemory();
        collectLeavingFree(Math.min(99, 100 * need / (need + used)));
    }

    /** Makes the room of a finished solve serve what comes after it. */
    void release() {
        if (need >= SMALL) {
            System.gc();
        }
    }

    private void require() {
        long ceiling = Runtime.getRuntime().maxMemory();
        if (need > ceiling) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "this case needs a heap of %,d MB in one process, and this machine or job allows %,d MB. Ask for more"
                            + " memory, spread the ranks over more hosts, or set STILLAIR_JAVA_OPTS=-Xmx<size>.",
                    need / 1_000_000,
                    ceiling / 1_000_000));
        }
    }

    /** The one way to size a running JVM's heap is by the share that a collection must leave free. */
    private static void collectLeavingFree(long percent) {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            String least = vm.getVMOption(LEAST_FREE).getValue();
            String most = vm.getVMOption(MOST_FREE).getValue();
            vm.setVMOption(MOST_FREE, "100");
            vm.setVMOption(LEAST_FREE, Long.toString(percent));
            System.gc();
            vm.setVMOption(LEAST_FREE, least);
            vm.setVMOption(MOST_FREE, most);
        } catch (IllegalArgumentException notHotSpot) {
            // Another JVM grows its heap in its own way.
        }
    }
}
