package org.claimgate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;
import org.claimgate.servers.Loopback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A partner with an SFTP password, and MINA's client. */
abstract class SftpFixture extends IntakeFixture {

    static final String PASSWORD = "Correct-Horse-42";
    static final Duration PATIENCE = Duration.ofMinutes(1);

    private SshClient client;
    int port;

    @BeforeEach
    void setAPassword() {
        port = putOwn("/sftp/password", Map.of("password", PASSWORD))
                .then()
                .statusCode(200)
                .extract()
                .path("server.port");
        client = SshClient.setUpDefaultClient();
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyExchangeFactories(List.of(ClientBuilder.DH2KEX.apply(BuiltinDHFactories.ecdhp256)));
        client.start();
    }

    @AfterEach
    void hangUp() {
        client.stop();
    }

    ClientSession login(String user, Consumer<ClientSession> identity) throws IOException {
        ClientSession session =
                client.connect(user, Loopback.HOST, port).verify(PATIENCE).getSession();
        identity.accept(session);
        try {
            session.auth().verify(PATIENCE);
        } catch (IOException refused) {
            session.close();
            throw refused;
        }
        return session;
    }

    ClientSession login(String user, String password) throws IOException {
        return login(user, session -> session.addPasswordIdentity(password));
    }

    SftpClient sftp(String user) throws IOException {
        return SftpClientFactory.instance().createSftpClient(login(user, PASSWORD));
    }

    /** The names of the partner's submissions, oldest first. */
    List<String> submitted() {
        return database.rows("select filename from submission where partner = $1 order by number", partner).stream()
                .map(row -> row.getString(0))
                .toList();
    }

    /** Waits for the verdict on the partner's latest submission. */
    JsonPath latest() {
        return settled(submitter(partner).get("/v1/submissions").path("items[0].id"));
    }

    static void put(SftpClient sftp, String path, String text) throws IOException {
        try (OutputStream out = sftp.write(path)) {
            out.write(text.getBytes(UTF_8));
        }
    }

    static String get(SftpClient sftp, String path) throws IOException {
        try (InputStream in = sftp.read(path)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static List<String> names(SftpClient sftp, String folder) throws IOException {
        return sftp.readEntries(folder).stream()
                .map(SftpClient.DirEntry::getFilename)
                .filter(name -> !name.matches("\\.\\.?"))
                .toList();
    }
}
