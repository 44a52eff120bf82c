package org.claimgate.stack;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.claimgate.servers.Loopback;
import org.claimgate.stack.data.DataFolder;
import org.claimgate.stack.data.Preflight;

/** Where a stack's intake offers SFTP, and under which host key. */
final class SftpSetup {
    static final String PORT = "CLAIMGATE_SFTP_PORT";
    private static final int USUAL_FRONT_DOOR = 8080;
    private static final String USUAL_PORT = "2222";

    /** What stands ahead of the 32 secret bytes of any Ed25519 key in PKCS #8 (RFC 8410). */
    private static final String ED25519 = "302e020100300506032b657004220420";

    private SftpSetup() {}

    static Map<String, String> settings(StackOptions options) {
        String secret = new DataFolder(options.data()).secrets().obtain("sftp-host-key");
        String key = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(ED25519 + secret));
        return Map.of(
                PORT,
                Objects.requireNonNullElseGet(System.getenv(PORT), () -> port(options)),
                "CLAIMGATE_SFTP_HOST",
                Loopback.HOST,
                "CLAIMGATE_SFTP_HOST_KEY",
                "-----BEGIN PRIVATE KEY-----\n" + key + "\n-----END PRIVATE KEY-----\n");
    }

    /** Only the stack on the usual front door takes the usual port, so two that start together never both want it. */
    private static String port(StackOptions options) {
        return options.port() == USUAL_FRONT_DOOR
                        && Preflight.portObstacle(USUAL_PORT).isEmpty()
                ? USUAL_PORT
                : Integer.toString(Loopback.freePort());
    }
}
