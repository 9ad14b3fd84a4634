package org.stillair.launch.ranks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.watch.Alarm;
import org.stillair.launch.watch.HostAddresses;
import org.stillair.launch.watch.Invitation;
import org.stillair.launch.watch.Member;
import org.stillair.launch.watch.Switchboard;
import org.stillair.launch.watch.Watch;
import org.stillair.parallel.mpj.Device;
import org.stillair.parallel.mpj.MpjWire;
import org.stillair.parallel.mpj.Wire;
import org.stillair.parallel.mpj.WireWorld;
import org.stillair.parallel.mpj.World;

/** One rank of a run that mpjrun started. MPJ connects the ranks first, and then carries the invitation to the watch. */
final class JoinedRun {
    private final RankProgram program;
    private final String[] mainArgs;
    private final Watch watch;
    private volatile boolean leads;

    JoinedRun(RankProgram program, String[] mainArgs, int silence) {
        this.program = program;
        this.mainArgs = mainArgs;
        int rank = Integer.parseInt(mainArgs[0]);
        watch = new Watch(Member.here(rank, rank, 1), silence, !mainArgs[2].equals(Device.MULTICORE), this::report);
    }

    int run(String[] args) {
        int rank = Integer.parseInt(mainArgs[0]);
        try {
            Wire wire = new MpjWire(mainArgs);
            rank = wire.rank();
            leads = rank == 0;
            WatchedRank.answerForAllThreads(rank, watch);
            openLines(new WireWorld(wire));
            return WatchedRank.run(program, args, wire, watch);
        } catch (IOException e) {
            return watch.raise(new Alarm(rank, ExitCode.FAILED, "rank " + rank + " failed: " + e.getMessage()));
        } catch (Throwable e) {
            return watch.raise(Failures.describe(rank, e));
        }
    }

    private void openLines(World world) throws IOException {
        Member self = Member.here(world.rank(), world.rank(), 1);
        watch.identify(self);
        byte[] host = HostAddresses.list().toString().getBytes(UTF_8);
        List<byte[]> hosts = world.gather(host);
        if (!leads) {
            String invitation = new String(world.broadcast(new byte[0]), UTF_8);
            watch.add(Invitation.decode(invitation).accept(self));
            return;
        }
        boolean oneHost = hosts.stream().allMatch(other -> Arrays.equals(other, host));
        try (Switchboard switchboard = new Switchboard(self, world.size(), oneHost)) {
            watch.awaiting(() -> "no word from the ranks " + switchboard.missing());
            world.broadcast(switchboard.invitation().encode().getBytes(UTF_8));
            switchboard.gather(watch::add);
        }
    }

    private void report(Alarm alarm) {
        alarm.print();
        if (leads) {
            Failures.record(alarm, program);
        }
    }
}
