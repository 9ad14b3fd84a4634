package org.stillair.launch.ranks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.stillair.input.InputException;
import org.stillair.launch.ranks.MeetingFile.Notice;
import org.stillair.launch.slurm.Allocation.Task;
import org.stillair.launch.watch.Alarm;
import org.stillair.launch.watch.Line;
import org.stillair.launch.watch.Member;
import org.stillair.launch.watch.Switchboard;
import org.stillair.launch.watch.Threads;
import org.stillair.launch.watch.Watch;
import org.stillair.parallel.mpj.Device;
import org.stillair.parallel.mpj.Placement;
import org.stillair.parallel.mpj.PortExchange;

/** One process of a run that srun started. The watch connects the processes first, and then carries MPJ's ports. */
final class TaskRun {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(100);

    private final RankProgram program;
    private final Task task;
    private final Placement placement;
    private final Member self;
    private final MeetingFile meeting;
    private final Watch watch;

    TaskRun(RankProgram program, Task task, int ranks, int silence) {
        this.program = program;
        this.task = task;
        placement = new Placement(task.index(), task.count(), ranks);
        self = Member.here(task.index(), placement.firstRank(), placement.threads());
        meeting = new MeetingFile(task.step());
        watch = new Watch(self, silence, true, this::report);
    }

    /**
     * Only the first task returns the run's exit code, and it returns last: a site may have srun kill the other tasks
     * as soon as one exits with anything but 0.
     */
    int run(String[] args) {
        WatchedRank.answerForAllThreads(self.firstRank(), watch);
        try {
            String command = Integer.toString(Arrays.hashCode(args));
            int exitCode = solve(args, task.index() == 0 ? invite(command) : call(command));
            if (task.index() > 0) {
                return 0;
            }
            watch.seeOff();
            return exitCode;
        } catch (IOException e) {
            return watch.raise(Failures.describe(self.firstRank(), new UncheckedIOException(e.getMessage(), e)));
        } catch (Throwable e) {
            return watch.raise(Failures.describe(self.firstRank(), e));
        }
    }

    /** Returns the way from this process's ports to everybody's. */
    private Function<String, List<String>> invite(String command) throws IOException {
        try (Switchboard switchboard = new Switchboard(self, task.count(), task.oneHost());
                meeting) {
            watch.awaiting(() -> "no word from the tasks " + switchboard.missing() + " of srun");
            meeting.post(new Notice(switchboard.invitation(), command));
            List<Line> lines = switchboard.gather(watch::add);
            return ports -> PeerTable.toAll(lines, ports);
        }
    }

    private Function<String, List<String>> call(String command) throws IOException {
        watch.awaiting(() -> "rank 0 has not written " + meeting + ", or the hosts do not share that folder");
        Optional<Notice> notice = meeting.read();
        while (notice.isEmpty()) {
            Threads.pause(LOOK_AGAIN);
            notice = meeting.read();
        }
        Line hub = notice.get().invitation().accept(self);
        watch.add(hub);
        if (!notice.get().command().equals(command)) {
            throw new InputException("the tasks of one srun join into one run, but task " + task.index()
                    + " has other arguments than task 0. Start each case with an srun of its own.");
        }
        return ports -> PeerTable.fromHub(hub, ports);
    }

    private int solve(String[] args, Function<String, List<String>> allPeers) throws IOException {
        List<CompletableFuture<Integer>> exitCodes = new ArrayList<>();
        try (PortExchange exchange = new PortExchange()) {
            Device device = Device.sockets(placement, task.oneHost(), exchange);
            for (int thread = 0; thread < placement.threads(); thread++) {
                exitCodes.add(start(device, thread, args.clone()));
            }
            exchange.serve(allPeers);
        }
        watch.awaiting(() -> "MPJ Express cannot connect the hosts; its ports are 25000 to 40000");
        return exitCodes.stream().map(CompletableFuture::join).reduce(0, Math::max);
    }

    private CompletableFuture<Integer> start(Device device, int thread, String[] args) {
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Runnable work = () -> exitCode.complete(WatchedRank.run(program, args, device.connect(thread), watch));
        device.newThread(self.firstRank() + thread, work).start();
        return exitCode;
    }

    private void report(Alarm alarm) {
        alarm.print();
        if (task.index() == 0) {
            Failures.record(alarm, program);
            try {
                meeting.close();
            } catch (IOException e) {
                System.err.println("stillair: cannot remove " + meeting);
            }
        }
    }
}
