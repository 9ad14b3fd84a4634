package org.stillair.volumes;

import java.util.function.BiConsumer;
import org.stillair.comm.Communicator;
import org.stillair.comm.Halo;
import org.stillair.comm.HaloExchange;

/**
 * One rank's rows of an interpolation between two partitioned meshes. It has a halo of its own, so the result does not
 * depend on how either mesh is cut.
 *
 * @param rows one for each volume of the target that the rank owns. Donors are numbered as the source's owned volumes
 *     are, and go on with those that the halo brings
 * @param owned how many volumes of the source the rank owns
 */
public record Stencil(Interpolation rows, int owned, Halo halo) {
    /** What sets the target's owned entries from the source's, with {@code width} values to a volume. Collective. */
    public BiConsumer<double[], double[]> on(Communicator communicator, int width) {
        int received =
                halo.links().stream().mapToInt(link -> link.receive().length).sum();
        double[] donors = new double[width * (owned + received)];
        HaloExchange exchange = communicator.exchange(halo, width);
        return (source, target) -> {
            System.arraycopy(source, 0, donors, 0, width * owned);
            exchange.refresh(donors);
            rows.apply(donors, target, width);
        };
    }
}
