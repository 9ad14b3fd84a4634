package org.stillair.partition;

import java.util.List;
import org.stillair.volumes.CoarseLevel;
import org.stillair.volumes.Subdomain;

/** The levels below a partitioned mesh, for multigrid or to start from. */
public interface CoarseLevels {
    /** A rank's share of each level, from the finest to the coarsest, given its share of the mesh itself. */
    List<CoarseLevel> below(Subdomain finest, int rank, double[] streamDirection);
}
