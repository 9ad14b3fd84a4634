package org.stillair.launch.watch;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stillair.launch.output.ExitCode;
import org.stillair.parallel.mpj.Wire;

/**
 * One member's watch over a run, which MPJ would let hang for ever. Signs of life come from a thread of their own, so
 * a slow rank gives them as well as a fast one. The hub hears every alarm, reports the first and passes it on; a member
 * that loses the hub ends by itself.
 *
 * <p>Time is counted in ticks and never read from a clock, so a job that is suspended as a whole has not been silent.
 */
public final class Watch {
    private static final int TICKS_PER_SECOND = 2;
    private static final Duration TICK = Duration.ofSeconds(1).dividedBy(TICKS_PER_SECOND);

    /** However short the silence allowed, JVMs get this long to start and find each other. */
    private static final int LEAST_START_SECONDS = 20;

    /** Lets the plain silence of one member be noticed before what follows from it. */
    private static final int MARGIN_SECONDS = 2;

    private final int silence;
    private final int ranks;
    private final boolean ownProcess;
    private final Consumer<Alarm> report;
    private final Optional<Long> launcher = parent();
    private final Ending ending = new Ending();
    private final List<Line> lines = new CopyOnWriteArrayList<>();
    private final List<CompletableFuture<Void>> hangUps = new CopyOnWriteArrayList<>();
    private final List<WatchedWire> wires = new CopyOnWriteArrayList<>();
    private volatile Member self;
    private volatile @Nullable Line hub;
    private volatile Supplier<String> awaited = () -> "MPJ Express has not connected the ranks";
    private int startTicks;
    private int stuckTicks;

    /**
     * @param silence the seconds after which a member that gives no sign of life is taken for dead
     * @param ownProcess whether other members live in other processes, and so can freeze or go missing on their own
     * @param report tells of the alarm that ends the run, on the hub or on a member that has none
     */
    public Watch(Member self, int silence, boolean ownProcess, Consumer<Alarm> report) {
        this.self = self;
        this.silence = silence;
        this.ownProcess = ownProcess;
        this.report = report;
        ranks = self.ranks();
        Threads.start("watch", this::keep);
    }

    /** Corrects the member, whose rank under mpjrun is known only once MPJ has started. */
    public void identify(Member member) {
        self = member;
    }

    /** Says what the start is waiting for, in case it takes too long. */
    public void awaiting(Supplier<String> what) {
        awaited = what;
    }

    public void add(Line line) {
        if (line.peer().index() == 0) {
            hub = line;
        }
        CompletableFuture<Void> hangUp = new CompletableFuture<>();
        hangUps.add(hangUp);
        lines.add(line);
        Threads.start("line-" + line.peer().index(), () -> {
            line.listen(line.peer().index() == 0 ? verdict -> ending.by(verdict, quietly -> {}) : this::end);
            end(line.peer()
                    .blame("was killed or has crashed. If nobody killed it, its host may have run out of memory."));
            hangUp.complete(null);
        });
    }

    /** The wire for one of this member's ranks to use. The start is complete when each has one. */
    public Wire follow(Wire wire) {
        WatchedWire watched = new WatchedWire(wire);
        wires.add(watched);
        return watched;
    }

    /** Ends the whole run. Never returns. */
    public int raise(Alarm alarm) {
        pass(alarm);
        while (true) {
            Threads.pause(TICK);
        }
    }

    /** Says that every rank has finished. The process has a few seconds left in which to close down. */
    public void conclude(int exitCode) {
        ending.withResult(exitCode);
    }

    /** Waits a moment for the members at the other ends to exit. */
    public void seeOff() {
        CompletableFuture.allOf(hangUps.toArray(CompletableFuture[]::new))
                .completeOnTimeout(null, MARGIN_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    static int ticks(int seconds) {
        return seconds * TICKS_PER_SECOND;
    }

    private void pass(Alarm alarm) {
        Line line = hub;
        if (line == null) {
            end(alarm);
        } else {
            line.send(alarm);
        }
    }

    /** Also tells a hub that is taken for dead, which may yet wake and should then record the true cause. */
    private void end(Alarm cause) {
        ending.by(cause, alarm -> {
            try {
                report.accept(alarm);
            } finally {
                lines.forEach(line -> line.send(alarm));
            }
        });
    }

    private void keep() {
        Optional<Guardian> guardian = ownProcess ? hireGuardian() : Optional.empty();
        while (true) {
            try {
                ending.tick();
                guardian.ifPresent(Guardian::reassure);
                tick();
            } catch (OutOfMemoryError e) {
                // A rank will meet it too, and say so. If memory stays short, the silence speaks.
            }
            Threads.pause(TICK);
        }
    }

    private Optional<Guardian> hireGuardian() {
        try {
            return Optional.of(new Guardian(silence + MARGIN_SECONDS));
        } catch (IOException e) {
            System.err.println("stillair: if this process freezes, it will be left behind: " + e.getMessage());
            return Optional.empty();
        }
    }

    private void tick() {
        String waits = wires.size() < ranks ? "" : together(wires.stream().map(WatchedWire::waits));
        for (Line line : lines) {
            if (line.beat(waits) > ticks(silence) + 1) {
                end(line.peer()
                        .blame("has been silent for " + silence + " s: it is frozen, or the link to it is cut."
                                + " --silence sets this limit."));
            }
        }
        if (hub == null) {
            noticeStandstill(
                    together(Stream.concat(Stream.of(waits), lines.stream().map(Line::waits))));
        }
        int patience = Math.max(silence, LEAST_START_SECONDS);
        if (ownProcess && wires.size() < ranks && ++startTicks == ticks(patience)) {
            pass(self.blame(
                    "could not start within " + patience + " s: " + awaited.get() + ". --silence raises this limit."));
        }
        if (!parent().equals(launcher)) {
            pass(self.blame("has lost the launcher that started it, which was killed."));
        }
    }

    /** Finds a link that is cut between two members which both still reach the hub. */
    private void noticeStandstill(String waits) {
        stuckTicks = waits.isEmpty() ? 0 : stuckTicks + 1;
        if (stuckTicks > ticks(silence + MARGIN_SECONDS)) {
            end(new Alarm(
                    self.firstRank(),
                    ExitCode.FAILED,
                    "every rank has waited " + silence + " s for a message (" + waits
                            + "): a link between them is cut. --silence sets this limit."));
        }
    }

    /** The first few waits, or nothing unless all are waiting. */
    private static String together(Stream<String> waits) {
        List<String> all = waits.collect(Collectors.toList());
        return all.contains("") ? "" : String.join(", ", all.subList(0, Math.min(all.size(), 8)));
    }

    private static Optional<Long> parent() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }
}
