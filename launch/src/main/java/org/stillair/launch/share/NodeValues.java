package org.stillair.launch.share;

import java.util.Arrays;
import org.stillair.volumes.Subdomain;

/** Moves values between numberings of the nodes. An array holds {@code width} values for each node in turn. */
public final class NodeValues {
    private NodeValues() {}

    /** The numbers in the whole mesh of the nodes that a rank owns. */
    public static int[] ownedIds(Subdomain subdomain) {
        return Arrays.copyOf(subdomain.globalIds(), subdomain.owned());
    }

    /** The values of the given nodes, in that order. */
    public static double[] pick(double[] values, int width, int[] nodes) {
        double[] picked = new double[width * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            System.arraycopy(values, width * nodes[k], picked, width * k, width);
        }
        return picked;
    }

    /** The reverse of {@link #pick}. */
    public static void place(double[] picked, int width, int[] nodes, double[] values) {
        for (int k = 0; k < nodes.length; k++) {
            System.arraycopy(picked, width * k, values, width * nodes[k], width);
        }
    }
}
