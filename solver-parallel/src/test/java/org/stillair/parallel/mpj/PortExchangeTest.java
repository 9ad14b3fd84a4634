package org.stillair.parallel.mpj;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(60)
@EnabledOnOs(OS.LINUX)
class PortExchangeTest {
    @Test
    void answersThisProcessAndHangsUpOnAnother() throws Exception {
        try (PortExchange exchange = new PortExchange()) {
            String call = "exec 3<>/dev/tcp/" + exchange.host() + "/" + exchange.port() + "; echo; cat <&3";
            Process other = new ProcessBuilder("bash", "-c", call).start();
            assertThat(other.getInputStream().read()).as("it has called first").isEqualTo('\n');

            try (Socket device = new Socket(exchange.host(), exchange.port())) {
                DataOutputStream out = new DataOutputStream(device.getOutputStream());
                out.writeUTF("Sending Info");
                for (int number : new int[] {30_001, 30_002, 1}) {
                    out.writeInt(number);
                }
                exchange.serve(ports -> List.of("a@1@2", "b@" + ports));

                assertThat(new DataInputStream(device.getInputStream()).readUTF())
                        .isEqualTo("#Peer Information;a@1@2@0;b@30002@30001@1");
                assertThat(other.getInputStream().readAllBytes()).isEmpty();
            }
        }
    }
}
