package org.stillair.launch.watch;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;

/**
 * A shell that ends this process if it freezes, which neither the process nor another host can do. It first tries to
 * wake it, so that it can hear the verdict and exit with the run's code. The shell ends with the process.
 */
final class Guardian {
    /** It counts its own timeouts and reads no clock, so a job that is suspended as a whole can go on. */
    private static final String SCRIPT = """
            trap '' TERM INT USR1 HUP
            missed=0
            while :; do
                if read -r -t 1; then missed=0; continue; elif (($? <= 128)); then exit; fi
                ((++missed == $2)) && kill -CONT "$1"
                ((missed == $2 + 5)) && kill -KILL "$1"
            done
            """;

    private final OutputStream pipe;

    Guardian(long silentSeconds) throws IOException {
        String process = Long.toString(ProcessHandle.current().pid());
        pipe = new ProcessBuilder("bash", "-c", SCRIPT, "stillair-guardian", process, Long.toString(silentSeconds))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start()
                .getOutputStream();
    }

    void reassure() {
        try {
            pipe.write('\n');
            pipe.flush();
        } catch (IOException gone) {
            // The run is sound without it.
        }
    }
}
