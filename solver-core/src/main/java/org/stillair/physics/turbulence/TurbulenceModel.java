package org.stillair.physics.turbulence;

import java.util.List;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.FaceShapes;
import org.stillair.physics.flux.Flux;
import org.stillair.simd.Kernels;

/**
 * An eddy-viscosity model. Each variable φ obeys ρ·Dφ/Dt = diffusion + source, and is scaled by the model to be of
 * order one in a boundary layer. The defaults are those of a model that transports nothing. An instance serves one
 * thread.
 */
public interface TurbulenceModel {
    /** What the model transports: two variables at most. */
    default List<Variable> variables() {
        return List.of();
    }

    /**
     * What the model's equations count for in norms, beside the mean flow's.
     *
     * @param thinness the sum of a volume's face areas over their edges' lengths, per area of a cube of its size
     */
    default double weight(double wallDistance, double thinness) {
        return 1;
    }

    /** Sets the eddy viscosity of the point at {@code at}, and its blending if the model has one. */
    default void close(double[] points, int at, Surroundings surroundings) {}

    /** Whether {@link #close} does without the surroundings, so that it need not wait for gradients. */
    default boolean closesLocally() {
        return false;
    }

    /** Gives the source of each variable, per volume, at a closed point off the wall. */
    default void source(double[] points, int at, Surroundings surroundings, double[] source) {}

    /** What carries the variables with the mass flux. */
    default Flux advection() {
        return new Advection(variables().size());
    }

    /** Adds the diffusion of the variables to what crosses each face. */
    default void diffuse(FaceShapes shapes, FaceBatch batch) {}

    /** The same as {@link #source}, for a batch. A model overrides this if it has a vector twin. */
    default Source sources(Kernels kernels) {
        return Source.of(this);
    }

    /** The same as {@link #diffuse}. A model overrides this if it has a vector twin. */
    default Flux diffusion(Kernels kernels) {
        return this::diffuse;
    }
}
