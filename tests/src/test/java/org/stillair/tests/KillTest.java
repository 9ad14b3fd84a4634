package org.stillair.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stillair.tests.Workplace.CASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills runs at random moments, and resumes each on a random number of ranks. Every other run is two processes, of which
 * one is killed and the other must end by itself. {@code -Dstillair.kills=100} sets how many; each takes a few seconds.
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
    private final Workplace work;

    KillTest(@TempDir Path folder) throws IOException {
        work = new Workplace(folder);
    }

    @Test
    void everyKilledRunResumesToTheSameForces() throws Exception {
        long began = System.nanoTime();
        work.run(onSomeRanks(WHOLE), 0);
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
        int kills = 0;
        int cutShort = 0;
        int survived = 0;
        for (int trial = 0; kills < KILLS; trial++) {
            String out = "trial" + trial;
            // The shift after each round of turns gives both kinds of run every moment.
            boolean alone = (trial + trial / TURNS.size()) % 2 == 0;
            List<Shell.Job> processes =
                    alone ? List.of(work.start(onSomeRanks(out))) : List.of(task(out, trial, 0), task(out, trial, 1));
            await(TURNS.get(trial % TURNS.size()), processes.get(0), out, millis);
            // A run that was over by then does not count.
            if (killOneOf(processes) != 0) {
                kills++;
                cutShort += Files.exists(draftIn(out)) ? 1 : 0;
                survived += alone ? 0 : 1;
                resume(out);
            }
        }
        System.out.println(kills + " killed runs resumed; " + cutShort + " had died with a checkpoint half written; "
                + survived + " had a second process, which ended by itself");
    }

    /** One of two processes, as srun would start it on one host. */
    private Shell.Job task(String out, int step, int index) {
        String settings = "SLURM_JOB_ID=7 SLURM_JOB_END_TIME=99999999999 SLURM_NTASKS=2 SLURM_STEP_ID=" + step
                + " SLURM_PROCID=" + index;
        String script = settings + " exec \"$0\" " + command(out) + " --silence 20";
        return work.shell().start("bash", "-c", script, Shell.ROOT.resolve("launch/stillair"));
    }

    private void await(Moment moment, Shell.Job first, String out, long millisOfARun) throws Exception {
        if (moment == Moment.AT_ANY_TIME) {
            Thread.sleep(random.nextLong(millisOfARun));
        } else {
            work.awaitSteps(first, out, 1 + random.nextInt((int) work.number(WHOLE, "iterations")));
        }
        Path draft = draftIn(out);
        while (moment == Moment.DURING_A_CHECKPOINT && first.process().isAlive() && !Files.exists(draft)) {
            Thread.onSpinWait();
        }
    }

    /** Returns the run's exit code, which is that of its first process, once all have ended. */
    private int killOneOf(List<Shell.Job> processes) throws Exception {
        Shell.Job victim = processes.get(random.nextInt(processes.size()));
        victim.process().destroyForcibly();
        for (Shell.Job process : processes) {
            Shell.Result result = process.finish();
            if (!process.equals(victim) && result.exitCode() != 0) {
                assertThat(result.exitCode()).as("%s", result).isEqualTo(1);
                assertThat(result.err()).containsPattern("stillair: .*rank \\d");
            }
        }
        return processes.get(0).process().exitValue();
    }

    private void resume(String out) throws Exception {
        boolean saved = Files.exists(work.path(out + "/checkpoint"));
        if (Files.exists(work.path(out + "/summary.json"))
                && !"failed".equals(work.summary(out).get("status"))) {
            work.assertSameForces(out, WHOLE);
        }

        Shell.Result resumed = work.run(onSomeRanks(out), 0);

        assertThat(resumed.err()).doesNotContain("checkpoint");
        assertThat(resumed.out().contains("Restart  " + out + "/checkpoint")).isEqualTo(saved);
        work.assertSameForces(out, WHOLE);
        double[] numbers = work.column(out + "/history.csv", "iteration");
        assertThat(numbers)
                .containsExactly(IntStream.rangeClosed(1, numbers.length)
                        .asDoubleStream()
                        .toArray());
    }

    private Path draftIn(String out) {
        return work.path(out + "/.checkpoint.part");
    }

    private String onSomeRanks(String out) {
        return command(out) + " --ranks " + (1 + random.nextInt(3));
    }

    private static String command(String out) {
        return "run " + CASE + " --resume --checkpoint-interval 0 --out " + out;
    }
}
