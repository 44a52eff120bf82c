package org.claimgate.e2e.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.Part;

/** The migrations in the source tree, and the checksums of those that are released. */
public final class Migrations {
    /** Holds the checksums, and each service's dump of the first schema. */
    public static final Path STORED = LocalStack.project().resolve("e2e/src/test/schema");

    private static final Path CHECKSUMS = STORED.resolve("migrations.sha256");

    private Migrations() {}

    public static void assertUnchanged() throws IOException {
        assertThat(checksums())
                .as(
                        "A released migration has changed or is gone. Undo that, and add a new migration instead. If the first"
                                + " schema is not released yet, run e2e/record-schema, which makes the dumps and checksums anew")
                .containsAll(Files.readAllLines(CHECKSUMS));
    }

    static boolean areUnchanged() throws IOException {
        return checksums().containsAll(Files.readAllLines(CHECKSUMS));
    }

    public static void recordChecksums() throws IOException {
        Files.createDirectories(STORED);
        Files.write(CHECKSUMS, checksums());
    }

    /** The text of the migration that Flyway's history names so. */
    static String script(String name) throws IOException {
        Path file = Path.of(name).getFileName();
        return Files.readString(
                all().stream().filter(path -> path.endsWith(file)).findFirst().orElseThrow());
    }

    /** As sha256sum prints them. */
    private static List<String> checksums() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path path : all()) {
            lines.add(sha256(Files.readAllBytes(path)) + "  "
                    + LocalStack.project().relativize(path));
        }
        return lines;
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Path> all() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String module : Stream.concat(
                        Stream.of("platform"), Part.SERVICES.stream().map(part -> part + "-service"))
                .toList()) {
            try (Stream<Path> paths =
                    Files.walk(LocalStack.project().resolve(module).resolve("src/main/resources/db"))) {
                paths.filter(Files::isRegularFile).sorted().forEach(found::add);
            }
        }
        return found;
    }
}
