package org.stillair.launch.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The variables and the forms of time are those of the manual pages of sbatch and srun. */
class AllocationTest {
    @ParameterizedTest
    @CsvSource({"30, PT30M", "30:15, PT30M15S", "2:03:04, PT2H3M4S", "1-2, PT26H", "1-2:03, PT26H3M", "1-0:0:5, PT24H5S"
    })
    void readsEachFormOfTime(String text, Duration time) {
        assertThat(SlurmTime.parse(text)).contains(time);
    }

    @Test
    void countsARankForEachProcessorOfEachTask() {
        assertThat(of("NTASKS=11 TASKS_PER_NODE=4(x2),3").ranksPerNode()).containsExactly(4, 4, 3);
        assertThat(of("NTASKS=2 TASKS_PER_NODE=1(x2) CPUS_PER_TASK=8").ranksPerNode())
                .containsExactly(8, 8);
        assertThat(of("TASKS_PER_NODE=1(x2) JOB_CPUS_PER_NODE=64(x2)").ranksPerNode())
                .containsExactly(64, 64);
    }

    @Test
    void onlyATaskOfSrunIsOne() {
        assertThat(of("STEP_ID=2 PROCID=1 STEP_NUM_TASKS=3 NTASKS=8 STEP_NUM_NODES=2 RESTART_COUNT=1")
                        .task())
                .contains(new Allocation.Task("7.1.2", 1, 3, 1, false));
        assertThat(of("PROCID=0 NTASKS=8").task()).as("a batch script").isEmpty();
        assertThat(of("STEP_ID=4294967290 NTASKS=8").task())
                .as("salloc's shell")
                .isEmpty();
        assertThat(of("STEP_ID=0 NTASKS=8 PTY_PORT=4000").task())
                .as("srun --pty")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "4(x3), , --nodes=3 --ntasks=3 --cpus-per-task=4",
        "4(x3), 6, --nodes=2 --ntasks=2 --cpus-per-task=4",
        "'4,3', , --nodes=2 --ntasks=7 --cpus-per-task=1",
        "4(x3), 4, ",
        "12, , "
    })
    void srunIsCalledForRanksThatThisNodeCannotHold(String tasks, Integer asked, String shape) {
        var srun = Srun.ifNeeded(
                of("NTASKS=12 TASKS_PER_NODE=" + tasks), asked == null ? OptionalInt.empty() : OptionalInt.of(asked));

        assertThat(srun.map(it -> String.join(" ", it.command(List.of()).subList(1, 4)))
                        .orElse(null))
                .isEqualTo(shape);
    }

    private static Allocation of(String settings) {
        Map<String, String> environment = new HashMap<>(Map.of("SLURM_JOB_ID", "7"));
        for (String setting : settings.split(" ")) {
            environment.put("SLURM_" + setting.split("=")[0], setting.split("=")[1]);
        }
        return Allocation.of(environment).orElseThrow();
    }
}
