package org.stillair.launch.option;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;
import org.stillair.launch.run.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every command which solves shares. */
public final class SolveOptions {
    private static final Pattern INTERVAL = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+) ?(s|m|min|h)?");

    @Mixin
    CaseArgument input = new CaseArgument();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go. Default: results/<case name>.")
    @Nullable
    Path out;

    @Option(
            names = "--restart",
            paramLabel = "DIR",
            description = "Start from the checkpoint of the run in this folder, on the same mesh.")
    @Nullable
    Path restart;

    @Option(
            names = "--resume",
            description = "Go on from the newest sound checkpoint in the output folder, if there is one."
                    + " polar and refine always do.")
    boolean resume;

    @Option(
            names = "--checkpoint-interval",
            paramLabel = "TIME",
            description = "The time between checkpoints, as in 90, 90s, 10m or 2h; 0 for one after every step."
                    + " Default: a minute, or longer if they are slow to write.")
    @Nullable
    String checkpointInterval;

    public Request request() {
        return request(Optional.empty());
    }

    public Request request(BlocksOption blocks) {
        return request(Optional.ofNullable(blocks.folder));
    }

    private Request request(Optional<Path> blocks) {
        return new Request(
                input.file,
                input.overrides.assignments,
                blocks,
                Optional.ofNullable(checkpointInterval).map(SolveOptions::interval));
    }

    public boolean resume() {
        return resume;
    }

    public Path folder() {
        return out != null ? out : input.usualFolder();
    }

    public Optional<Path> restart() {
        return Optional.ofNullable(restart);
    }

    private static Duration interval(String text) {
        Matcher parts = INTERVAL.matcher(text);
        if (!parts.matches()) {
            throw new InputException("--checkpoint-interval " + text, "expected a time such as 90, 90s, 10m or 2h");
        }
        int unitSeconds =
                switch (Objects.requireNonNullElse(parts.group(2), "s")) {
                    case "h" -> 3600;
                    case "m", "min" -> 60;
                    default -> 1;
                };
        return Duration.ofMillis(Math.round(1e3 * unitSeconds * Double.parseDouble(parts.group(1))));
    }
}
