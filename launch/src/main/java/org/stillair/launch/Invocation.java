package org.stillair.launch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.stillair.input.InputException;
import org.stillair.launch.command.Starter;
import org.stillair.launch.command.Stillair;
import org.stillair.launch.option.Limits;
import org.stillair.launch.output.ExitCode;
import org.stillair.launch.ranks.Ranks;
import org.stillair.launch.run.StopRequest;
import org.stillair.launch.slurm.Allocation;
import org.stillair.launch.slurm.Allocation.Task;
import org.stillair.launch.slurm.Srun;
import org.stillair.launch.watch.Tether;
import org.stillair.launch.watch.Threads;
import org.stillair.parallel.mpj.Device;

/** Works out from how this process was started whether it solves alone, joins others, or has srun start them. */
final class Invocation {
    private static final Set<String> SOLVING = Set.of("run", "polar", "refine");

    /** Set by the launcher script if a signal came before there was a JVM to hear it. */
    private static final String EARLY_SIGNAL = "STILLAIR_EARLY_SIGNAL";

    private final String[] args;
    private final Map<String, String> environment;
    private final Optional<Allocation> allocation;

    Invocation(String[] args, Map<String, String> environment) {
        this.args = args;
        this.environment = environment;
        allocation = Allocation.of(environment);
    }

    int asRankOfMpjrun() {
        listen(args[0].equals("0"));
        if (args[2].equals(Device.MULTICORE) && taskAmongOthers().isPresent()) {
            throw new InputException("srun has started several copies of mpjrun. Use one of the two, not both.");
        }
        return Ranks.join(new CommandRank(), args, Limits.in(args).silenceSeconds());
    }

    int asCommand() {
        List<String> words = List.of(args);
        boolean solves =
                args.length > 0 && SOLVING.contains(args[0]) && !words.contains("--help") && !words.contains("-h");
        Optional<Task> task = taskAmongOthers();
        refuseCopiesFromMpirun(task.isPresent());
        if (!solves) {
            return once(task);
        }
        int silence = Limits.in(args).silenceSeconds();
        OptionalInt asked = Limits.ranksIn(args);
        if (task.isPresent()) {
            listen(task.get().index() == 0);
            return Ranks.join(new CommandRank(), args, task.get(), asked, silence);
        }
        Optional<Srun> srun = allocation.isEmpty() ? Optional.empty() : Srun.ifNeeded(allocation.get(), asked);
        if (srun.isPresent()) {
            return srun.get().run(words);
        }
        listen(true);
        return Stillair.execute(args, allocation.isEmpty() ? Starter.THREADS : Starter.within(allocation.get()));
    }

    /** What needs no ranks is done by the first task alone. */
    private int once(Optional<Task> task) {
        if (task.isPresent() && args.length > 0 && args[0].equals("scale")) {
            throw new InputException("scale starts its own ranks: call it without srun, or with --slurm");
        }
        return task.isPresent() && task.get().index() > 0 ? ExitCode.SUCCESS : Stillair.execute(args, Starter.THREADS);
    }

    private Optional<Task> taskAmongOthers() {
        Optional<Task> task =
                allocation.isEmpty() ? Optional.empty() : allocation.get().task();
        return task.isPresent() && task.get().count() > 1 ? task : Optional.empty();
    }

    /** Open MPI and Hydra set variables of their own. srun sets PMI's too, and its tasks are welcome. */
    private void refuseCopiesFromMpirun(boolean isTask) {
        boolean pmi = !isTask || environment.containsKey("MPI_LOCALNRANKS");
        String copies =
                environment.getOrDefault("OMPI_COMM_WORLD_SIZE", pmi ? environment.getOrDefault("PMI_SIZE", "1") : "1");
        if (!copies.equals("1")) {
            throw new InputException("mpirun has started " + copies + " copies, which would each solve the whole case."
                    + " Start one with --ranks " + copies + ", or use srun or mpjrun.");
        }
    }

    /** One rank's wish to stop is enough, so only the first process minds the time. */
    private void listen(boolean first) {
        StopRequest stop = StopRequest.listen();
        if (environment.containsKey(EARLY_SIGNAL)) {
            stop.receive(environment.get(EARLY_SIGNAL));
        }
        Limits.in(args).timeLimit().ifPresent(stop::limit);
        if (first) {
            Tether.heed(environment, stop::receive);
        }
        if (first && allocation.isPresent()) {
            // A busy controller can take seconds to answer.
            Threads.start("time-limit", () -> mindTime(allocation.get(), stop));
        }
    }

    private static void mindTime(Allocation allocation, StopRequest stop) {
        try {
            allocation.timeLeft().ifPresent(stop::limit);
        } catch (InputException e) {
            System.err.println("stillair: the job's time limit is unknown; give --time-limit. " + e.getMessage());
        }
    }
}
