package org.stillair.launch.run;

import java.util.Optional;
import org.stillair.launch.output.Result;

/** Decides what the ranks solve next on the mesh that they hold. It is asked on rank 0 alone, and must not communicate. */
@FunctionalInterface
public interface Agenda {
    /** The task that follows the one which gave this result, if any does. */
    Optional<Task> after(Result result);
}
