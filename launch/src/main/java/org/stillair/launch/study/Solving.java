package org.stillair.launch.study;

import org.stillair.launch.run.Run;

/** Runs what is ready on as many ranks as the user wants, and returns the exit code. */
@FunctionalInterface
public interface Solving {
    int solve(Run run);
}
