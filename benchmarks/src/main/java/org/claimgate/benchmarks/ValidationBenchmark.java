package org.claimgate.benchmarks;

import com.imsweb.x12.reader.X12Reader;
import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One thread on one 837P in memory: our whole job, against the best open readers and against a bare scan. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx6g", "-XX:+UseSerialGC"})
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 8, time = 2)
public class ValidationBenchmark {

    private static final String PHARMACY = "relayhealth";

    private final Pack pack = Workload.pack("hipaa");
    private final Pack pharmacy = Workload.pack(PHARMACY);
    private byte[] file = new byte[0];
    private byte[] batch = new byte[0];

    @Setup
    public void generate() throws IOException {
        file = Workload.bytes(pack, Workload.claims(Workload.CLAIMS));
        batch = Workload.bytes(pharmacy, Workload.prescriptions(Workload.CLAIMS));
    }

    /** SNIP types 1 to 4, then the 999 and the 277CA. */
    @Benchmark
    public long claimgate() throws IOException {
        Submission submission = Submission.offline("claims.edi", Instant.now());
        return validate(pack, file, Judging.of(submission).upToSnip(4), Workload.CLAIMS);
    }

    /** Reading and checking as many pharmacy claims in one batch. */
    @Benchmark
    public long ncpdp() throws IOException {
        Judging judging = Judging.of(Submission.offline("claims.ncpdp", Instant.now()));
        try (Results results = Steps.judge(pharmacy, new ByteArrayInputStream(batch), judging)) {
            if (results.counts().received() != Workload.CLAIMS || results.status() != Status.PARTIALLY_ACCEPTED) {
                throw new IllegalStateException("The batch was not judged as it was made: " + results.counts());
            }
            return results.counts().accepted();
        }
    }

    /** Judges and answers a file that has some faulty records, and gives the number of the others. */
    static long validate(Pack pack, byte[] file, Judging judging, long records) throws IOException {
        Responding responding = new Responding(
                judging.submission(), ZonedDateTime.now(ZoneOffset.UTC), new AtomicLong()::incrementAndGet);
        try (Results results = Steps.judge(pack, new ByteArrayInputStream(file), judging)) {
            pack.respond(results, responding, response -> OutputStream.nullOutputStream());
            if (results.counts().received() != records || results.status() != Status.PARTIALLY_ACCEPTED) {
                throw new IllegalStateException("The file was not judged as it was made: " + results.counts());
            }
            return results.counts().accepted();
        }
    }

    /** Events only: no schema, and no value is turned into a string. */
    @Benchmark
    public long staediTokenising() throws IOException, EDIStreamException {
        long events = 0;
        try (EDIStreamReader reader =
                EDIInputFactory.newFactory().createEDIStreamReader(new ByteArrayInputStream(file))) {
            while (reader.hasNext()) {
                events += reader.next().ordinal();
            }
        }
        return events;
    }

    /** One pass takes many seconds, so there are few. */
    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public int imswebParsing() throws IOException {
        return parseWithImsweb(file);
    }

    @Benchmark
    public int bareScan() {
        int segments = 0;
        for (byte next : file) {
            segments += next == '~' ? 1 : 0;
        }
        return segments;
    }

    static int parseWithImsweb(byte[] file) throws IOException {
        X12Reader reader = new X12Reader(X12Reader.FileType.ANSI837_5010_X222, new ByteArrayInputStream(file));
        if (!reader.getFatalErrors().isEmpty()) {
            throw new IllegalStateException(
                    "x12-parser gave up: " + reader.getFatalErrors().get(0));
        }
        return reader.getLoops().size();
    }

    static void compare() throws RunnerException, IOException {
        double megabytes = Workload.bytes(Workload.pack("hipaa"), Workload.claims(Workload.CLAIMS)).length / 1e6;
        Map<String, Result<?>> seconds = new TreeMap<>();
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(ValidationBenchmark.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            seconds.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult());
        }
        double batchSeconds = Objects.requireNonNull(seconds.remove("ncpdp")).getScore();
        double staedi = Objects.requireNonNull(seconds.get("staediTokenising")).getScore();
        System.out.printf(
                "%n%,d claims, %.1f MB%n%-18s %10s %12s %12s%n",
                Workload.CLAIMS, megabytes, "", "MB/s", "claims/s", "x StAEDI");
        seconds.forEach((name, time) -> System.out.printf(
                "%-18s %,10.1f %,12.0f %12.2f%n",
                name, megabytes / time.getScore(), Workload.CLAIMS / time.getScore(), staedi / time.getScore()));
        double batchRate = Workload.bytes(Workload.pack(PHARMACY), Workload.prescriptions(Workload.CLAIMS)).length
                / 1e6
                / batchSeconds;
        double claimRate =
                megabytes / Objects.requireNonNull(seconds.get("claimgate")).getScore();
        System.out.printf(
                "NCPDP, read and checked: %,.1f MB/s, %,.0f claims/s, %.2f times the 837P's bytes a second%n",
                batchRate, Workload.CLAIMS / batchSeconds, batchRate / claimRate);
    }
}
