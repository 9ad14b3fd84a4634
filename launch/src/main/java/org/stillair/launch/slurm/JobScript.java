package org.stillair.launch.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stillair.input.InputException;

/** A batch script that runs one command of Stillair's in the current folder, and outlasts its time limit. */
public final class JobScript {
    private static final long WARNING_SECONDS = 120;

    private static final String BODY = """
            # Stillair takes its ranks, hosts, memory and time limit from the allocation, and calls srun itself.
            # It runs in the background so that this shell can pass signals on.
            %s &
            solver=$!
            cancelled=false
            trap 'kill -USR1 "$solver"' USR1
            trap 'cancelled=true; kill -TERM "$solver"' TERM INT
            # A signal cuts a wait short.
            while kill -0 "$solver" 2>/dev/null; do wait "$solver"; done
            wait "$solver"
            status=$?

            if ((status > 128)); then
                echo "stillair: rank 0 was killed by signal $((status - 128)); lack of memory is the usual cause" >&2
                exit 1
            fi
            # 4 means that the run was interrupted, and has saved its state for the next start.
            if ((status == 4 && ${SLURM_RESTART_COUNT:-0} < %s)) && ! $cancelled; then
                scontrol requeue "$SLURM_JOB_ID"
            fi
            exit "$status"
            """;

    private final JobOptions options;
    private final String name;
    private final int ranks;
    private final List<String> arguments;

    /**
     * A job on as few nodes as hold these ranks, or on one node if the options do not say how many a node holds.
     *
     * @param arguments those of the {@code stillair} command; a run needs {@code --resume} to gain from a requeue
     */
    public JobScript(JobOptions options, String name, int ranks, List<String> arguments) {
        this.options = options;
        this.name = name;
        this.ranks = ranks;
        this.arguments = List.copyOf(arguments);
    }

    public String text() {
        if (options.requeues < 0) {
            throw new InputException("--requeues " + options.requeues, "expected 0 or more");
        }
        List<String> lines = new ArrayList<>(List.of("#!/bin/bash" + (options.modules.isEmpty() ? "" : " -l")));
        lines.addAll(directives());
        lines.add("");
        for (String module : options.modules) {
            lines.add(Quoting.shell(List.of("module", "load", module)) + " || exit 2");
        }
        lines.add(Quoting.shell(List.of("cd", Path.of("").toAbsolutePath().toString())) + " || exit 2");
        lines.add("");
        List<String> command = Stream.concat(Stream.of(Installation.command()), arguments.stream())
                .toList();
        // A command that does not resume would only run out of time again.
        lines.add(BODY.formatted(Quoting.shell(command), arguments.contains("--resume") ? options.requeues : 0));
        return String.join("\n", lines);
    }

    /** Hands the script to sbatch, to start once these jobs have ended in any way, and returns the job's number. */
    public String submit(List<String> after) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        if (!after.isEmpty()) {
            command.add("--dependency=afterany:" + String.join(":", after));
        }
        // The last line is "number" or "number;cluster". A site's filters may print before it.
        String answer = SlurmTool.call(command, text());
        return answer.substring(answer.lastIndexOf('\n') + 1).replaceFirst(";.*", "");
    }

    private List<String> directives() {
        int nodes = (ranks - 1) / options.ranksPerNode().orElse(ranks) + 1;
        List<String> lines = new ArrayList<>();
        add(lines, "job-name", name);
        add(lines, "account", options.account);
        add(lines, "partition", options.partition);
        add(lines, "nodes", nodes);
        if (ranks % nodes == 0) {
            add(lines, "ntasks-per-node", ranks / nodes);
        } else {
            add(lines, "ntasks", ranks);
        }
        add(lines, "mem", memory());
        add(lines, "time", options.time);
        add(lines, "signal", "B:USR1@" + warningSeconds());
        lines.add("#SBATCH --requeue");
        add(lines, "output", "stillair-%j.out");
        add(lines, "open-mode", "append");
        options.others.forEach(other -> lines.add(otherDirective(other)));
        return lines;
    }

    private static void add(List<String> lines, String option, @Nullable Object value) {
        if (value != null) {
            lines.add(Quoting.directive(option, value.toString()));
        }
    }

    private static String otherDirective(String option) {
        String[] parts = option.replaceFirst("^--", "").split("=", 2);
        if (!parts[0].matches("[a-z][a-z-]*")) {
            throw new InputException("--sbatch " + option, "expected a long option of sbatch, as in qos=debug");
        }
        return parts.length == 1 ? "#SBATCH --" + parts[0] : Quoting.directive(parts[0], parts[1]);
    }

    private @Nullable String memory() {
        if (options.memory != null && !options.memory.matches("(?i)\\d+([KMGT]B?)?")) {
            throw new InputException("--mem " + options.memory, "expected a size such as 500M or 64G");
        }
        return options.memory;
    }

    private long warningSeconds() {
        long limit = options.time == null
                ? Long.MAX_VALUE
                : SlurmTime.of("--time", options.time).toSeconds();
        if (options.warning == null) {
            return Math.min(WARNING_SECONDS, limit / 4);
        }
        // SLURM keeps the number in 16 bits.
        if (options.warning < 1 || options.warning >= Math.min(limit, 1 << 16)) {
            throw new InputException(
                    "--warning " + options.warning, "expected 1 to 65535 seconds, and less than the job's --time");
        }
        return options.warning;
    }
}
