package org.stillair.launch.checkpoint;

import java.util.Optional;
import org.stillair.setup.Flow;

/**
 * What a state is a state of. It has the values of each node in turn, in the order of the whole mesh.
 *
 * @param unknowns how many values each node has at one time
 * @param timeLevels at how many times it has them, the latest first. A state fits a case that has more or fewer
 */
public record Layout(MeshFingerprint mesh, int unknowns, int timeLevels, Model model) {
    /** What the unknowns mean, which their number does not tell. Files store each as its number. */
    public enum Model {
        COMPRESSIBLE(0, "compressible flow"),
        INCOMPRESSIBLE(1, "incompressible flow"),
        EULER_POTENTIAL(2, "coupled Euler and potential flow");

        final int number;
        private final String words;

        Model(int number, String words) {
            this.number = number;
            this.words = words;
        }

        public static Model of(Flow flow) {
            if (flow.equations() == Flow.Equations.EULER_POTENTIAL) {
                return EULER_POTENTIAL;
            }
            return flow.incompressible() ? INCOMPRESSIBLE : COMPRESSIBLE;
        }
    }

    /** The layout of a steady compressible flow. */
    Layout(MeshFingerprint mesh, int unknowns) {
        this(mesh, unknowns, 1, Model.COMPRESSIBLE);
    }

    /** How many values a node has in all. */
    int width() {
        return unknowns * timeLevels;
    }

    long values() {
        return (long) mesh.nodes() * width();
    }

    /** Why a state of this layout cannot start a case that needs another; empty if it can. */
    Optional<String> misfit(Layout needed) {
        if (mesh.nodes() != needed.mesh.nodes()) {
            return Optional.of("belongs to another mesh: it has " + mesh.nodes()
                    + " control volumes, and this case's has " + needed.mesh.nodes());
        }
        if (mesh.checksum() != needed.mesh.checksum()) {
            return Optional.of("belongs to another mesh: its control volumes are as many, but in other places");
        }
        if (model != needed.model) {
            return Optional.of(
                    "is of other equations: it holds " + model.words + ", and this case is " + needed.model.words);
        }
        if (unknowns != needed.unknowns) {
            return Optional.of("is of other equations: it has " + unknowns
                    + " unknowns in each volume, and this case needs " + needed.unknowns);
        }
        return Optional.empty();
    }
}
