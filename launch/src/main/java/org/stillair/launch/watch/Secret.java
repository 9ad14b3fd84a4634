package org.stillair.launch.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What only the processes of one job know. They prove it to each other without sending it. */
record Secret(String digits) {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    static Secret fresh() {
        return new Secret(HexFormat.of().formatHex(randomBytes()));
    }

    /** Each end signs the other's challenge, with its own role so that no answer can be played back to its sender. */
    void prove(boolean asHub, DataInputStream in, DataOutputStream out) throws IOException {
        byte[] challenge = randomBytes();
        out.write(challenge);
        out.flush();
        out.write(sign(asHub, read(in)));
        out.flush();
        if (!MessageDigest.isEqual(read(in), sign(!asHub, challenge))) {
            throw new IOException("the other end does not know this job's secret");
        }
    }

    private byte[] sign(boolean asHub, byte[] challenge) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(digits.getBytes(UTF_8), ALGORITHM));
            mac.update((byte) (asHub ? 1 : 0));
            return mac.doFinal(challenge);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has " + ALGORITHM, e);
        }
    }

    private static byte[] read(DataInputStream in) throws IOException {
        byte[] bytes = new byte[BYTES];
        in.readFully(bytes);
        return bytes;
    }

    private static byte[] randomBytes() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
