package org.claimgate.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.sftp.client.SftpClient;
import org.claimgate.servers.Loopback;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SftpLoginTest extends SftpFixture {

    @Test
    void aPartnerIsToldItsUserNamesAndItsPasswordIsKeptAsAHash() {
        JsonPath view =
                submitter(partner).get("/v1/partners/{id}/sftp", partner).jsonPath();

        assertThat(view.getList("users.username")).containsExactly(partner, partner + "+small");
        assertThat(view.getString("server.fingerprints[0]")).startsWith("SHA256:");
        assertThat(count(
                        "sftp_login where partner = $1 and password_hash ~ '^pbkdf2-sha512:1000:[0-9a-f:]+$'", partner))
                .isOne();
        assertProblem(submitter(enrolled()).get("/v1/partners/{id}/sftp", partner), 404, "not-found", "partner");
    }

    @Test
    void aWeakPasswordIsRefusedWithAllThatItLacks() {
        assertProblem(
                putOwn("/sftp/password", Map.of("password", "short")),
                400,
                "weak-password",
                "14 to 128 characters, and have an upper-case letter, and have a digit, and have a character");
        assertProblem(putOwn("/sftp/password", Map.of("password", "A1!" + partner)), 400, "weak-password", "user name");
    }

    @Test
    void wrongPasswordsLockThePasswordForAWhileButNotTheKeys() throws Exception {
        KeyPair key = newKey();
        putOwn("/sftp/keys", Map.of("keys", List.of(PublicKeyEntry.toString(key.getPublic()))))
                .then()
                .statusCode(200);
        for (int attempt = 0; attempt < 5; attempt++) {
            assertRefused(partner + (attempt % 2 == 0 ? "" : "+small"), "Wrong-Horse-" + attempt);
        }

        assertRefused(partner, PASSWORD);
        assertThat(count("audit where partner = $1 and action = 'sftp.lock'", partner))
                .isOne();
        assertThat(submitter(partner).get("/v1/partners/{id}/sftp", partner).<String>path("lockedUntil"))
                .isNotNull();
        assertThat(login(partner, session -> session.addPublicKeyIdentity(key)).isAuthenticated())
                .isTrue();

        database.rows("update sftp_login set locked_until = now() - interval '1 second' where partner = $1", partner);
        assertThat(login(partner, PASSWORD).isAuthenticated()).isTrue();
    }

    @Test
    void onlyAPartnersOwnCredentialsAndPacksLetItIn() throws Exception {
        KeyPair unknown = newKey();

        assertRefused(enrolled(), PASSWORD);
        assertRefused("nobody", PASSWORD);
        assertRefused(partner + "+other", PASSWORD);
        assertThatThrownBy(() -> login(partner, session -> session.addPublicKeyIdentity(unknown)))
                .isInstanceOf(SshException.class);
        assertProblem(putOwn("/sftp/keys", Map.of("keys", List.of("-----BEGIN"))), 400, "bad-key", ".pub file");
        assertProblem(
                putOwn("/sftp/keys", Map.of("keys", List.of("ssh-rsa " + "A".repeat(60)))), 400, "bad-key", "damaged");
    }

    @Test
    void takingAwayTheCredentialsStopsAnOpenSession() throws IOException {
        SftpClient sftp = sftp(partner);

        as("admin").delete("/v1/partners/{id}/sftp/password", partner).then().statusCode(200);

        assertThatThrownBy(() -> put(sftp, "inbound/a.x12", "abc")).hasMessageContaining("withdrawn");
        assertRefused(partner, PASSWORD);
    }

    @Test
    void thereAreNoCommandsAndNoForwarding() throws IOException {
        ClientSession session = login(partner, PASSWORD);
        CoreModuleProperties.REQUEST_EXEC_REPLY.set(session, true);
        SshdSocketAddress itself = new SshdSocketAddress(Loopback.HOST, port);

        assertThatThrownBy(() -> session.executeRemoteCommand("true")).isInstanceOf(IOException.class);
        assertThatThrownBy(() ->
                        session.createDirectTcpipChannel(itself, itself).open().verify(PATIENCE))
                .isInstanceOf(IOException.class);
        assertThatThrownBy(() -> session.startRemotePortForwarding(new SshdSocketAddress(Loopback.HOST, 0), itself))
                .isInstanceOf(IOException.class);
    }

    @Test
    void connectionsThatNeverLogInDoNotShutAPartnerOut() throws IOException {
        List<Socket> idle = new ArrayList<>();
        try {
            // The tests' server takes 20.
            while (idle.size() < 22) {
                Socket socket = new Socket(Loopback.HOST, port);
                idle.add(socket);
                socket.setSoTimeout((int) PATIENCE.toMillis());
                assertThat(socket.getInputStream().read()).isEqualTo('S');
            }

            assertThat(login(partner, PASSWORD).isAuthenticated()).isTrue();
            assertThat(idle.get(0).getInputStream().readAllBytes())
                    .as("All that the oldest got before it was closed")
                    .asString()
                    .startsWith("SH-2.0-Claimgate");
        } finally {
            for (Socket socket : idle) {
                socket.close();
            }
        }
    }

    private void assertRefused(String user, String password) {
        assertThatThrownBy(() -> login(user, password))
                .isInstanceOf(SshException.class)
                .hasMessageContaining("No more authentication methods");
    }

    private static KeyPair newKey() throws GeneralSecurityException {
        return KeyUtils.generateKeyPair(KeyPairProvider.ECDSA_SHA2_NISTP256, 256);
    }
}
