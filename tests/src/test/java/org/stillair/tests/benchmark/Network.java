package org.stillair.tests.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.stillair.comm.Halo;
import org.stillair.comm.HaloExchange;
import org.stillair.parallel.mpj.Device;
import org.stillair.parallel.mpj.Placement;
import org.stillair.parallel.mpj.PortExchange;
import org.stillair.parallel.mpj.WireWorld;
import org.stillair.parallel.mpj.World;

/**
 * What MPJ Express's sockets cost between two ranks on this machine, which is all of a cluster's cost but the wire.
 *
 * @param latency the seconds for an exchange of one number
 * @param bandwidth the bytes a second, each way, in an exchange of many
 */
record Network(double latency, double bandwidth) {
    private static final int MANY = 20_000;

    static Network measure() throws IOException {
        List<CompletableFuture<String>> ports = List.of(new CompletableFuture<>(), new CompletableFuture<>());
        CompletableFuture<Network> result = new CompletableFuture<>();
        try (PortExchange first = new PortExchange();
                PortExchange second = new PortExchange()) {
            for (int rank : new int[] {0, 1}) {
                PortExchange exchange = rank == 0 ? first : second;
                Device device = Device.sockets(new Placement(rank, 2, 2), true, exchange);
                device.newThread(rank, () -> result.complete(between(new WireWorld(device.connect(0)))))
                        .start();
                new Thread(() -> introduce(exchange, ports.get(rank), ports)).start();
            }
            return result.orTimeout(2, TimeUnit.MINUTES).join();
        }
    }

    private static void introduce(
            PortExchange exchange, CompletableFuture<String> own, List<CompletableFuture<String>> all) {
        try {
            exchange.serve(ports -> {
                own.complete("127.0.0.1@" + ports);
                return all.stream().map(CompletableFuture::join).toList();
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Network between(World world) {
        double latency = secondsToExchange(world, 1, 5000);
        return new Network(latency, MANY * Double.BYTES / (secondsToExchange(world, MANY, 500) - latency));
    }

    /** The median of several rounds, of which the first are spent compiling. */
    private static double secondsToExchange(World world, int width, int repeats) {
        HaloExchange exchange =
                world.exchange(new Halo(List.of(new Halo.Link(1 - world.rank(), new int[] {0}, new int[] {1}))), width);
        double[] values = new double[2 * width];
        List<Double> rounds = new ArrayList<>();
        while (rounds.size() < 9) {
            long start = System.nanoTime();
            for (int repeat = 0; repeat < repeats; repeat++) {
                exchange.start(values);
                exchange.finish(values);
            }
            rounds.add(1e-9 * (System.nanoTime() - start) / repeats);
        }
        return Sample.of(rounds, Double::doubleValue).median();
    }
}
