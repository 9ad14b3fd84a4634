package org.stillair.parallel.mpj;

/** One process's ranks, dealt as hybdev deals them: in runs of equal length, and one more for the first processes. */
public record Placement(int process, int processes, int ranks) {
    public int threads() {
        return ranks / processes + (process < ranks % processes ? 1 : 0);
    }

    public int firstRank() {
        return process * (ranks / processes) + Math.min(process, ranks % processes);
    }
}
