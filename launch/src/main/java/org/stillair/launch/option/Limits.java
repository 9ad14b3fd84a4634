package org.stillair.launch.option;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.slurm.SlurmTime;
import picocli.CommandLine.Option;

/**
 * The options that a process needs before it has joined the others. Only rank 0 parses the whole command line, and only
 * afterwards, so every process picks these out by name.
 */
public final class Limits {
    private static final String TIME_LIMIT = "--time-limit";
    private static final String SILENCE = "--silence";
    private static final int SILENCE_SECONDS = 60;

    @Option(
            names = TIME_LIMIT,
            paramLabel = "[D-]HH:MM:SS",
            description = "Stop in time to have written the results by then. A SLURM job's own limit holds anyway.")
    @Nullable
    String timeLimit;

    @Option(
            names = SILENCE,
            paramLabel = "SECONDS",
            description = "End the run when another process has given no sign of life for so long. Default: 60.")
    @Nullable
    String silence;

    public static Limits in(String[] args) {
        Limits limits = new Limits();
        limits.timeLimit = valueOf(TIME_LIMIT, args);
        limits.silence = valueOf(SILENCE, args);
        return limits;
    }

    /** The value of {@code --ranks}. */
    public static OptionalInt ranksIn(String[] args) {
        String ranks = valueOf("--ranks", args);
        return ranks != null && ranks.matches("0*[1-9]\\d{0,8}")
                ? OptionalInt.of(Integer.parseInt(ranks))
                : OptionalInt.empty();
    }

    public Optional<Duration> timeLimit() {
        return timeLimit == null ? Optional.empty() : Optional.of(SlurmTime.of(TIME_LIMIT, timeLimit));
    }

    public int silenceSeconds() {
        if (silence == null) {
            return SILENCE_SECONDS;
        }
        if (!silence.matches("[1-9]\\d{0,6}s?")) {
            throw new InputException(SILENCE + " " + silence, "expected a whole number of seconds, from 1 up");
        }
        return Integer.parseInt(silence.replace("s", ""));
    }

    private static @Nullable String valueOf(String option, String[] args) {
        for (int k = 0; k < args.length; k++) {
            if (args[k].startsWith(option + "=")) {
                return args[k].substring(option.length() + 1);
            }
            if (args[k].equals(option) && k + 1 < args.length) {
                return args[k + 1];
            }
        }
        return null;
    }
}
