package org.stillair.launch.output;

import org.stillair.steady.Outcome;

/** What the command tells the shell. */
public final class ExitCode {
    public static final int SUCCESS = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int NOT_CONVERGED = 3;
    public static final int INTERRUPTED = 4;

    private ExitCode() {}

    public static int of(Outcome.Status status) {
        return switch (status) {
            case CONVERGED -> SUCCESS;
            case ITERATION_LIMIT, STALLED, DIVERGED -> NOT_CONVERGED;
            case INTERRUPTED -> INTERRUPTED;
        };
    }
}
