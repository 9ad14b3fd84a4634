package org.stillair.partition;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.junit.jupiter.api.Test;

class TermGuardTest {
    private static final Pointer IGNORE = new Pointer(1);

    @Test
    void theSignalIsTakenBackWhileTheCallStillRuns() {
        long handler = TermGuard.action()[0];
        long limit = System.nanoTime() + 30_000_000_000L;

        int takenBack = TermGuard.around(() -> {
            NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
                    .getFunction("signal")
                    .invokePointer(new Object[] {TermGuard.SIGTERM, IGNORE});
            while (TermGuard.action()[0] != handler && System.nanoTime() < limit) {
                Thread.onSpinWait();
            }
            return TermGuard.action()[0] == handler ? 1 : 0;
        });

        assertThat(takenBack).isOne();
    }
}
