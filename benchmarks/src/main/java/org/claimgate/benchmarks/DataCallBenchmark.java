package org.claimgate.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Submission;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.datacall.Quarter;
import org.claimgate.packs.definition.Demo;
import org.claimgate.stack.client.Api;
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
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** A million Delaware records: offline against the 837P in the same run, and then through the stack. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx6g", "-XX:+UseSerialGC"})
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class DataCallBenchmark {

    private static final String PACK = "de-medical-call";
    private static final int RECORDS = 1_000_000;
    private static final double LEAST_RATIO = 0.25;

    private final Pack pack = Workload.pack(PACK);
    private final Generating request = Generating.of("bill-line", RECORDS, 1, LocalDate.now(ZoneOffset.UTC))
            .withFaults(2);
    private final String name = pack.generator().orElseThrow().fileName(request);
    private byte[] file = new byte[0];

    @Setup
    public void generate() throws IOException {
        file = Workload.bytes(pack, request);
    }

    /** Every rule that needs no stored data, then the notice, the returned records and the quality report. */
    @Benchmark
    public long delaware() throws IOException {
        return ValidationBenchmark.validate(pack, file, Judging.of(Submission.offline(name, Instant.now())), RECORDS);
    }

    static void offline() throws RunnerException, IOException {
        DataCallBenchmark call = new DataCallBenchmark();
        call.generate();
        Map<String, Double> seconds = new Runner(new OptionsBuilder()
                        .include(DataCallBenchmark.class.getName())
                        .include(ValidationBenchmark.class.getName() + ".claimgate$")
                        .shouldFailOnError(true)
                        .build())
                .run().stream()
                        .map(RunResult::getPrimaryResult)
                        .collect(Collectors.toMap(time -> time.getLabel(), time -> time.getScore()));
        double claims = Workload.bytes(Workload.pack("hipaa"), Workload.claims(Workload.CLAIMS)).length
                / 1e6
                / Objects.requireNonNull(seconds.get("claimgate"));
        double records = call.file.length / 1e6 / Objects.requireNonNull(seconds.get("delaware"));
        System.out.printf(
                "%n837P: %.1f MB/s%n%,d Delaware records: %.1f MB/s, %.2f of the 837P's, which %s the %.2f required%n",
                claims,
                RECORDS,
                records,
                records / claims,
                records / claims >= LEAST_RATIO ? "meets" : "MISSES",
                LEAST_RATIO);
    }

    /** From the first byte of the upload to the verdict with its responses, and then the quarter's totals. */
    static void throughStack(Gateway gateway) throws IOException {
        DataCallBenchmark call = new DataCallBenchmark();
        call.generate();
        Demo demo = Demo.of(PackCatalog.of(null).pack(PACK).definition()).orElseThrow();
        String operations = "/v1/packs/" + PACK + "/operations/";
        Api provider =
                gateway.enroll(demo.partner().id(), demo.partner().senderIds().get(0), PACK);
        demo.tables()
                .forEach((table, rows) -> gateway.admin()
                        .post(operations + "load-" + table, Gateway.FILE, rows.bytes())
                        .ok());
        long start = System.nanoTime();
        String id = provider.post("/v1/submissions?pack=" + PACK + "&filename=" + call.name, Gateway.FILE, call.file)
                .ok()
                .json()
                .path("id")
                .asText();
        JsonNode state = awaitEnd(gateway, id);
        long judged = System.nanoTime();
        Quarter quarter = Quarter.of(call.request.today()).previous();
        String asked = "{\"group\": \"99990\", \"year\": \"%d\", \"quarter\": \"%d\"}"
                .formatted(quarter.year(), quarter.number());
        JsonNode totals = gateway.admin()
                .post(operations + "show-quarter-end", "application/json", asked)
                .ok()
                .json()
                .at("/tables/0/rows/0");
        System.out.printf(
                "%s: %s, %s, %.0f MB, %.0f s%nquarter-end: %s, %.2f s%n",
                PACK,
                state.path("status").asText(),
                state.path("counts"),
                call.file.length / 1e6,
                (judged - start) / 1e9,
                totals,
                (System.nanoTime() - judged) / 1e9);
    }

    /** It takes a new token each time, since the wait may outlast one. */
    private static JsonNode awaitEnd(Gateway gateway, String submission) {
        JsonNode state;
        do {
            state = gateway.admin()
                    .get("/v1/submissions/" + submission + "?wait=20")
                    .ok()
                    .json();
        } while (Set.of("received", "processing").contains(state.path("status").asText()));
        return state;
    }
}
