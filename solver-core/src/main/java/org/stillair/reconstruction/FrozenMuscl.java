package org.stillair.reconstruction;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.stillair.physics.FaceBatch;
import org.stillair.physics.Point;

/** A reconstruction with its limiters held, which is linear, and so carries a small change of the state to the faces. */
public final class FrozenMuscl {
    private record Held(double[] left, double[] right) {}

    private final Muscl muscl;
    private final Gradients gradients;
    private final Gradients across;
    private final IdentityHashMap<FaceGroup, Held> held = new IdentityHashMap<>();
    private final double[] noZeros = new double[Point.MEAN_FLOW];

    FrozenMuscl(Muscl muscl, Gradients gradients, Gradients across) {
        this.muscl = muscl;
        this.gradients = gradients;
        this.across = across;
        Arrays.fill(noZeros, Double.NEGATIVE_INFINITY);
    }

    /** Holds the limiters of the faces that the reconstruction has just extrapolated to. */
    public void hold(FaceGroup faces) {
        held.put(
                faces,
                new Held(muscl.left.limiter().clone(), muscl.right.limiter().clone()));
    }

    /** Takes up a change, laid out as points, and finds its gradients at some volumes. */
    public void prepare(int[] volumes, double[] change) {
        gradients.update(volumes, change);
        if (across != gradients) {
            across.update(volumes, change);
        }
    }

    /** Replaces the batch's changes, which are those of the volumes, by those at the faces. */
    public void extrapolate(FaceGroup faces, FaceBatch batch) {
        Held limiters = Objects.requireNonNull(held.get(faces));
        System.arraycopy(limiters.left, 0, muscl.left.limiter(), 0, FaceBatch.CAPACITY);
        System.arraycopy(limiters.right, 0, muscl.right.limiter(), 0, FaceBatch.CAPACITY);
        muscl.project(faces, gradients, across);
        muscl.move(faces, batch, noZeros);
    }
}
