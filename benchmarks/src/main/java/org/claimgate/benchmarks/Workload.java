package org.claimgate.benchmarks;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.stream.Stream;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.packs.PackCatalog;

/** The generated files that the benchmarks share. They are the same in every run of one day. */
final class Workload {

    /** The size of the file on which speeds are compared. */
    static final int CLAIMS = 50_000;

    private Workload() {}

    static Pack pack(String id) {
        return PackCatalog.load(null).find(id).orElseThrow();
    }

    /** Varied professional claims, two in a hundred with a mistake. */
    static Generating claims(long count) {
        return Generating.of("837p", count, 1, LocalDate.now(ZoneOffset.UTC)).withFaults(2);
    }

    /** Pharmacy billings, as many with a mistake. */
    static Generating prescriptions(long count) {
        return Generating.of("b1", count, 1, LocalDate.now(ZoneOffset.UTC)).withFaults(2);
    }

    static byte[] bytes(Pack pack, Generating request) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        pack.generator().orElseThrow().write(request, file);
        return file.toByteArray();
    }

    static Path file(Pack pack, Generating request, Path folder) throws IOException {
        Generator generator = pack.generator().orElseThrow();
        Path file = folder.resolve(generator.fileName(request));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            generator.write(request, out);
        }
        return file;
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
