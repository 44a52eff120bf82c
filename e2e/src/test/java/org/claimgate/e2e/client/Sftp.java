package org.claimgate.e2e.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;

/** A partner's SFTP session under its first pack. Opening one gives the partner a password. */
public final class Sftp implements AutoCloseable {
    public static final String PASSWORD = "Correct-Horse-42";

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Partner partner;
    private final SshClient ssh = SshClient.setUpDefaultClient();
    private final SftpClient sftp;

    public Sftp(Partner partner) throws IOException {
        this.partner = partner;
        JsonNode server = partner.api()
                .put("/v1/partners/" + partner.id() + "/sftp/password", Map.of("password", PASSWORD))
                .ok()
                .json()
                .path("server");
        ssh.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        ssh.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        ssh.setKeyExchangeFactories(List.of(ClientBuilder.DH2KEX.apply(BuiltinDHFactories.ecdhp256)));
        ssh.start();
        ClientSession session = ssh.connect(
                        partner.id(),
                        server.path("host").asText(),
                        server.path("port").asInt())
                .verify(PATIENCE)
                .getSession();
        session.addPasswordIdentity(PASSWORD);
        session.auth().verify(PATIENCE);
        sftp = SftpClientFactory.instance().createSftpClient(session);
    }

    public void put(String path, byte[] file) throws IOException {
        try (OutputStream out = sftp.write(path)) {
            out.write(file);
        }
    }

    /** Sends a file under a temporary name, renames it, and waits for its verdict. */
    public Submitted submit(String path, byte[] file) throws IOException {
        put(path + ".filepart", file);
        sftp.rename(path + ".filepart", path);
        return partner.await(partner.api()
                .get("/v1/submissions")
                .ok()
                .json()
                .at("/items/0/id")
                .asText());
    }

    public List<String> names(String folder) throws IOException {
        return sftp.readEntries(folder).stream()
                .map(SftpClient.DirEntry::getFilename)
                .filter(name -> !name.equals(".") && !name.equals(".."))
                .toList();
    }

    public String text(String path) throws IOException {
        try (InputStream in = sftp.read(path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() {
        ssh.stop();
    }
}
