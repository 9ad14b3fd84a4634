package org.stillair.launch.share;

import java.util.Optional;
import java.util.OptionalInt;
import org.stillair.launch.checkpoint.StoredState;
import org.stillair.launch.output.Timeline;
import org.stillair.parallel.mpj.World;

/** Where the ranks' shares come from: the whole mesh, or block files. Only rank 0 has one. */
public interface Geometry {
    /**
     * What rank 0 is left with.
     *
     * @param guess a flow of this case that was solved on the way, to start from
     */
    record Deal(Share share, Optional<StoredState> guess) {}

    Outline outline();

    /** The number of ranks that it has already been cut for, if it has. */
    OptionalInt ranks();

    /**
     * Lets every other rank {@link Share#receive} its share, and returns rank 0's own. It can be done only once.
     *
     * @param cold whether the solve starts from nothing, and so has a use for coarse levels
     */
    Deal deal(World world, boolean cold, Timeline watch);
}
