package org.stillair.tests;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.stillair.launch.ranks.Ranks;
import org.stillair.launch.slurm.Allocation;
import org.stillair.parallel.mpj.Device;
import org.stillair.parallel.mpj.Placement;
import org.stillair.parallel.mpj.PortExchange;

/** Programs for the cluster, which do what a solve cannot be made to do on cue. */
final class ClusterProbes {
    private ClusterProbes() {}

    static String command(Class<?> probe) {
        return "java -XX:TieredStopAtLevel=1 -cp \"$PROBES:$JAR\" '" + probe.getName() + "'";
    }

    /** A task of srun. Rank 1 computes for three times the silence allowed, while the others wait for it. */
    public static final class Laggard {
        public static void main(String[] args) {
            Allocation allocation = Allocation.of(System.getenv()).orElseThrow();
            System.out.println(
                    "minutes left " + allocation.timeLeft().orElseThrow().toMinutes());
            System.exit(Ranks.join(
                    (world, none) -> {
                        long end = System.nanoTime() + 6_000_000_000L;
                        while (world.rank() == 1 && System.nanoTime() < end) {
                            Thread.onSpinWait();
                        }
                        System.out.println("sum " + world.sum(1));
                        return 0;
                    },
                    args,
                    allocation.task().orElseThrow(),
                    OptionalInt.empty(),
                    2));
        }
    }

    /** Lists this process's ports at the one moment when niodev's are open, which it is then left waiting in. */
    public static final class Listeners {
        public static void main(String[] args) throws IOException {
            try (PortExchange exchange = new PortExchange()) {
                Device device = Device.sockets(new Placement(0, 2, 2), true, exchange);
                device.newThread(0, () -> device.connect(0)).start();
                exchange.serve(ports -> {
                    list();
                    Runtime.getRuntime().halt(0);
                    return List.of();
                });
            }
        }

        private static void list() {
            String script = "ss -Hltnp | awk '/pid=" + ProcessHandle.current().pid() + ",/ {print $4}'";
            try {
                new ProcessBuilder("bash", "-c", script).inheritIO().start().waitFor();
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
