package org.stillair.launch.checkpoint;

import java.util.Map;

/**
 * What a checkpoint says besides the state itself, which may be too large for one rank to hold.
 *
 * @param memory the solver's own named values
 */
public record Checkpoint(Layout layout, Map<String, Double> memory) {}
