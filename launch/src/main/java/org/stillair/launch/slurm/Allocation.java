package org.stillair.launch.slurm;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stillair.input.InputException;

/** The job that this process is part of, as SLURM's environment describes it. */
public final class Allocation {
    /** SLURM numbers its own steps, such as the batch script and salloc's shell, from here. */
    private static final long FIRST_SPECIAL_STEP = 0xFFFFFFF0L;

    private final Map<String, String> environment;

    /**
     * One of the processes that a call of srun started.
     *
     * @param step a name for that call which no other job, or start of this job, shares
     */
    public record Task(String step, int index, int count, int cpus, boolean oneHost) {}

    private Allocation(Map<String, String> environment) {
        this.environment = environment;
    }

    public static Optional<Allocation> of(Map<String, String> environment) {
        return environment.getOrDefault("SLURM_JOB_ID", "").isEmpty()
                ? Optional.empty()
                : Optional.of(new Allocation(environment));
    }

    /** This process's place in a step, unless it comes from a batch script or an interactive shell. */
    public Optional<Task> task() {
        String step = text("SLURM_STEP_ID");
        if (!step.matches("\\d{1,10}")
                || Long.parseLong(step) >= FIRST_SPECIAL_STEP
                || environment.containsKey("SLURM_PTY_PORT")) {
            return Optional.empty();
        }
        return Optional.of(new Task(
                number("SLURM_JOB_ID").orElse(0) + "."
                        + number("SLURM_RESTART_COUNT").orElse(0) + "." + step,
                number("SLURM_PROCID").orElse(0),
                number("SLURM_STEP_NUM_TASKS", "SLURM_NTASKS").orElse(1),
                cpusPerTask(),
                number("SLURM_STEP_NUM_NODES", "SLURM_NNODES").orElse(1) == 1));
    }

    /** How many ranks the user asked SLURM for, on each node: a rank for each processor of each task. */
    public List<Integer> ranksPerNode() {
        Optional<Task> task = task();
        if (task.isPresent()) {
            return List.of(task.get().cpus());
        }
        OptionalInt tasks = number("SLURM_NTASKS");
        List<Integer> slots = counts(countsRanks() ? "SLURM_TASKS_PER_NODE" : "SLURM_JOB_CPUS_PER_NODE");
        if (slots.isEmpty()) {
            slots = List.of(tasks.orElse(number("SLURM_CPUS_ON_NODE").orElse(1)));
        }
        return slots.stream().map(count -> count * cpusPerTask()).toList();
    }

    /** Whether the job names its tasks or processors, and has not merely been given some. */
    public boolean countsRanks() {
        return number("SLURM_NTASKS", "SLURM_NTASKS_PER_NODE", "SLURM_CPUS_PER_TASK")
                .isPresent();
    }

    /** Whether this is the shell of salloc on a login node, where nothing should be solved. */
    boolean isElsewhere() {
        return environment.containsKey("SLURM_SUBMIT_HOST") && !environment.containsKey("SLURMD_NODENAME");
    }

    /** The time until the job's limit, if it has one. Before version 23.02, only the controller knows. */
    public Optional<Duration> timeLeft() {
        String end = text("SLURM_JOB_END_TIME");
        if (end.matches("[1-9]\\d{0,11}")) {
            return Optional.of(Duration.between(Instant.now(), Instant.ofEpochSecond(Long.parseLong(end))));
        }
        List<String> query = List.of("squeue", "--noheader", "--format=%A %L", "--jobs=" + text("SLURM_JOB_ID"));
        // The number of an array's last job also stands for the whole array.
        String prefix = text("SLURM_JOB_ID") + " ";
        return SlurmTool.call(query, "")
                .lines()
                .filter(line -> line.startsWith(prefix))
                .findFirst()
                .flatMap(line -> SlurmTime.parse(line.substring(prefix.length())));
    }

    private int cpusPerTask() {
        return Math.max(1, number("SLURM_CPUS_PER_TASK").orElse(1));
    }

    /** A list such as {@code 4(x2),3}. */
    private List<Integer> counts(String variable) {
        List<Integer> counts = new ArrayList<>();
        Matcher entry = Pattern.compile("(\\d{1,6})(?:\\(x(\\d{1,6})\\))?").matcher(text(variable));
        while (entry.find()) {
            int repeats = entry.group(2) == null ? 1 : Integer.parseInt(entry.group(2));
            counts.addAll(Collections.nCopies(repeats, Integer.parseInt(entry.group(1))));
        }
        return counts;
    }

    /** The value of the first of these variables that is set. */
    private OptionalInt number(String... variables) {
        for (String variable : variables) {
            String value = text(variable);
            if (value.matches("\\d{1,9}")) {
                return OptionalInt.of(Integer.parseInt(value));
            }
            if (!value.isEmpty()) {
                throw new InputException(variable + "=" + value, "expected a whole number");
            }
        }
        return OptionalInt.empty();
    }

    private String text(String variable) {
        return environment.getOrDefault(variable, "");
    }
}
