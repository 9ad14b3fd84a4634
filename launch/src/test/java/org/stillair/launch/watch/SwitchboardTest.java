package org.stillair.launch.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.stillair.input.InputException;

@Timeout(60)
class SwitchboardTest {
    private static final Member HUB = Member.here(0, 0, 1);
    private static final Member CALLER = Member.here(1, 1, 1);

    @Test
    void admitsOnlyThoseWhoKnowTheSecret() throws Exception {
        try (Switchboard switchboard = new Switchboard(HUB, 2, true)) {
            CompletableFuture<List<Line>> lines = CompletableFuture.supplyAsync(() -> switchboard.gather(line -> {}));
            String text = switchboard.invitation().encode();
            int port = Integer.parseInt(text.split(" ")[2]);
            Invitation otherJobs = new Invitation(Secret.fresh(), port, List.of("127.0.0.1"));

            try (Socket mute = new Socket(InetAddress.getLoopbackAddress(), port)) {
                assertThatThrownBy(() -> otherJobs.accept(CALLER))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining("secret");
                assertThat(switchboard.missing()).containsExactly(1);

                assertThat(Invitation.decode(text).accept(CALLER).peer()).isEqualTo(HUB);
                assertThat(lines.get()).extracting(Line::peer).containsExactly(CALLER);
                assertThat(mute.isConnected()).isTrue();
            }
        }
    }

    @Test
    void anInvitationHasAVersion() {
        String first = "stillair-invitation-1 00ff 40123 node1 192.0.2.1";

        assertThat(Invitation.decode(first).encode()).isEqualTo(first);
        assertThatThrownBy(() -> Invitation.decode(first.replace("-1 ", "-2 ")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another version");
    }
}
