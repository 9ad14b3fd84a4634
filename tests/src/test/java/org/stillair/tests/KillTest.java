package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stillair.tests.Workplace.CASE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills runs at random moments, and resumes each on a random number of ranks. {@code -Dstillair.kills=100} sets how many;
 * each takes a few seconds.
 */
class KillTest {
    private static final int KILLS = Integer.getInteger("stillair.kills", 3);
    private static final String WHOLE = "whole";

    /** When a run is killed. */
    private enum Moment {
        DURING_A_CHECKPOINT,
        AFTER_A_STEP,
        AT_ANY_TIME
    }

    private static final List<Moment> TURNS =
            List.of(Moment.DURING_A_CHECKPOINT, Moment.AFTER_A_STEP, Moment.AT_ANY_TIME, Moment.DURING_A_CHECKPOINT);

    private final Random random = new Random(KILLS);

    @Test
    void everyKilledRunResumesToTheSameForces(@TempDir Path folder) throws Exception {
        Workplace work = new Workplace(folder);
        long began = System.nanoTime();
        work.run(command(WHOLE), 0);
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
        int steps = (int) work.number(WHOLE, "iterations");
        int kills = 0;
        int cutShort = 0;
        for (int trial = 0; kills < KILLS; trial++) {
            String out = "trial" + trial;
            Path draft = work.path(out + "/.checkpoint.part");
            Shell.Job job = work.start(command(out));
            Moment moment = TURNS.get(trial % TURNS.size());
            if (moment == Moment.AT_ANY_TIME) {
                Thread.sleep(random.nextLong(millis));
            } else {
                work.awaitSteps(job, out, 1 + random.nextInt(steps));
            }
            while (moment == Moment.DURING_A_CHECKPOINT && job.process().isAlive() && !Files.exists(draft)) {
                Thread.onSpinWait();
            }
            job.process().destroyForcibly();
            // A run that was over by then does not count.
            if (job.finish().exitCode() != 0) {
                kills++;
                cutShort += Files.exists(draft) ? 1 : 0;
                resume(work, out);
            }
        }
        System.out.println(kills + " killed runs resumed; " + cutShort + " had died with a checkpoint half written");
    }

    private void resume(Workplace work, String out) throws Exception {
        boolean saved = Files.exists(work.path(out + "/checkpoint"));
        if (Files.exists(work.path(out + "/summary.json"))
                && !"failed".equals(work.summary(out).get("status"))) {
            work.assertSameForces(out, WHOLE);
        }

        Shell.Result resumed = work.run(command(out), 0);

        assertThat(resumed.err()).doesNotContain("checkpoint");
        assertThat(resumed.out().contains("Restart  " + out + "/checkpoint")).isEqualTo(saved);
        work.assertSameForces(out, WHOLE);
        double[] numbers = work.column(out + "/history.csv", "iteration");
        assertThat(numbers)
                .containsExactly(IntStream.rangeClosed(1, numbers.length)
                        .asDoubleStream()
                        .toArray());
    }

    private String command(String out) {
        return "run " + CASE + " --resume --checkpoint-interval 0 --out " + out + " --ranks " + (1 + random.nextInt(3));
    }
}
