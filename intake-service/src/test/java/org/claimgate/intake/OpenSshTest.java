package org.claimgate.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quarkus.test.junit.QuarkusTest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.claimgate.servers.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The client that most partners use. It reads no settings or keys of this machine's user. */
@QuarkusTest
class OpenSshTest extends SftpFixture {

    @Test
    void itsSftpSendsRenamesListsFetchesAndRemoves(@TempDir Path folder) throws Exception {
        assumeTrue(isInstalled("sftp") && isInstalled("ssh-keygen"), "OpenSSH's sftp is not installed.");
        run(folder, List.of("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-C", "test", "-f", "key"));
        String fingerprint = putOwn("/sftp/keys", Map.of("keys", List.of(Files.readString(folder.resolve("key.pub")))))
                .path("server.fingerprints[0]");
        byte[] claims = new byte[3_000_000];
        new Random(1).nextBytes(claims);
        Files.write(folder.resolve("claims"), claims);

        sftp(folder, "cd inbound", "put -pf claims claims.x12.tmp", "rename claims.x12.tmp claims.x12");
        assertThat(latest().getString("filename")).isEqualTo("claims.x12");
        String listing = sftp(folder, "ls -l outbound", "get outbound/*.999", "rm outbound/*");

        assertThat(listing).containsPattern("3000000 .* claims.x12.999");
        assertThat(folder.resolve("claims.x12.999")).hasBinaryContent(claims);
        assertThat(mailbox("collected=false").getList("items")).isEmpty();
        assertThat(run(folder, List.of("ssh-keygen", "-l", "-f", "hosts"))).contains(fingerprint);
    }

    private String sftp(Path folder, String... commands) throws IOException, InterruptedException {
        Files.write(folder.resolve("batch"), List.of(commands));
        String line = "sftp -F none -i key -b batch -o IdentitiesOnly=yes -o IdentityAgent=none"
                + " -o UserKnownHostsFile=hosts -o StrictHostKeyChecking=accept-new -P " + port + " " + partner + "@"
                + Loopback.HOST;
        return run(folder, List.of(line.split(" ")));
    }

    private static String run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
            return Files.readString(output);
        } finally {
            process.destroy();
        }
    }

    private static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
