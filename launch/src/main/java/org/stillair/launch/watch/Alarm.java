package org.stillair.launch.watch;

/**
 * Why a run must end.
 *
 * @param rank the rank at fault
 * @param text what to tell the user; a long one is cut short on the way to another process
 */
public record Alarm(int rank, int exitCode, String text) {

    private static final int LONGEST = 8192;

    public void print() {
        System.err.println("stillair: " + text);
    }

    String encode() {
        return rank + " " + exitCode + " " + text.substring(0, Math.min(text.length(), LONGEST));
    }

    static Alarm decode(String message) {
        String[] parts = message.split(" ", 3);
        return new Alarm(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), parts[2]);
    }
}
