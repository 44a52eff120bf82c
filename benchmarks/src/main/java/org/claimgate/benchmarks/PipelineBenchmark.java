package org.claimgate.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.definition.Demo;
import org.claimgate.stack.client.Api;

/** Files through the whole stack, from the first byte of the upload to the last of the 277CA. */
final class PipelineBenchmark {

    private static final int VIRGINIA_FILES = 10;
    private static final int TENNESSEE_CLAIMS = 250_000;
    private static final int PHARMACY_CLAIMS = 350_000;

    private record Upload(String name, byte[] bytes) {}

    /** A pack's demo partner, with its reference data loaded. */
    private record Partner(Pack pack, String senderId, Api api) {

        Upload generate(long claims, long seed, UnaryOperator<Generating> change) throws IOException {
            return generate("837p", claims, seed, change);
        }

        Upload generate(String kind, long claims, long seed, UnaryOperator<Generating> change) throws IOException {
            Generating usual = Generating.of(kind, claims, seed, LocalDate.now(ZoneOffset.UTC));
            Generating request = change.apply(usual.from(senderId, Usage.TEST));
            return new Upload(pack.generator().orElseThrow().fileName(request), Workload.bytes(pack, request));
        }

        String submit(Upload file) {
            String route = "/v1/submissions?pack=" + pack.info().id() + "&filename=" + Api.encode(file.name());
            return api.post(route, Gateway.FILE, file.bytes())
                    .ok()
                    .json()
                    .path("id")
                    .asText();
        }

        String status(String submission) {
            return api.get("/v1/submissions/" + submission)
                    .ok()
                    .json()
                    .path("status")
                    .asText();
        }

        /** Waits for the verdict, fetches the 277CA or the NCPDP response, and gives the number of accepted claims. */
        long collect(String submission) {
            JsonNode state = api.awaitVerdict(submission);
            for (JsonNode response : state.path("responses")) {
                if (List.of("277ca", "ncpdp-response")
                        .contains(response.path("kind").asText())) {
                    api.get(response.path("href").asText()).ok();
                    return state.path("counts").path("accepted").asLong();
                }
            }
            throw new IllegalStateException("There is no such response: " + state);
        }
    }

    private final Gateway gateway;

    private PipelineBenchmark(Gateway gateway) {
        this.gateway = gateway;
    }

    static void run() throws IOException, InterruptedException {
        double peer = peerClaimsPerSecond();
        try (Gateway gateway = new Gateway()) {
            PipelineBenchmark benchmark = new PipelineBenchmark(gateway);
            Partner clinic = benchmark.partner("hipaa");
            compare(clinic, 1, peer);
            compare(benchmark.partner("va-encounters"), VIRGINIA_FILES, peer);
            Partner plan = benchmark.partner("tn-encounters");
            large(plan, plan.generate(TENNESSEE_CLAIMS, 1, Generating::withLongRecords), clinic);
            large(plan, plan.generate("ncpdp", PHARMACY_CLAIMS, 1, UnaryOperator.identity()), clinic);
            DataCallBenchmark.throughStack(gateway);
        }
    }

    /** The second of two passes, before the stack starts, so that it has the machine to itself. */
    private static double peerClaimsPerSecond() throws IOException {
        byte[] file = Workload.bytes(Workload.pack("hipaa"), Workload.claims(Workload.CLAIMS));
        ValidationBenchmark.parseWithImsweb(file);
        long start = System.nanoTime();
        ValidationBenchmark.parseWithImsweb(file);
        double rate = Workload.CLAIMS / secondsSince(start);
        System.out.printf("x12-parser only parsing: %,.0f claims/s%n", rate);
        return rate;
    }

    /** The first round meets services that have not compiled this work yet. */
    private static void compare(Partner partner, int files, double peer) throws IOException, InterruptedException {
        for (int round = 0; round < 3; round++) {
            List<Upload> uploads = new ArrayList<>();
            for (int file = 1; file <= files; file++) {
                uploads.add(partner.generate(
                        Workload.CLAIMS / files, (long) round * files + file, request -> request.withFaults(2)));
            }
            long start = System.nanoTime();
            long accepted = uploads.stream().map(partner::submit).toList().stream()
                    .mapToLong(partner::collect)
                    .sum();
            double seconds = secondsSince(start);
            System.out.printf(
                    "%s, round %d: %,d claims (%,d accepted) in %d file(s), %.1f s, %,.0f claims/s, %.1f times x12-parser%n",
                    partner.pack().info().id(),
                    round + 1,
                    Workload.CLAIMS,
                    accepted,
                    files,
                    seconds,
                    Workload.CLAIMS / seconds,
                    Workload.CLAIMS / seconds / peer);
            // What follows a verdict, such as the hand-over, should not count against the next round.
            Thread.sleep(10_000);
        }
    }

    private static void large(Partner plan, Upload large, Partner other) throws IOException, InterruptedException {
        Upload small = other.generate(3, 99, UnaryOperator.identity());
        long start = System.nanoTime();
        String submission = plan.submit(large);
        while (plan.status(submission).equals("received")) {
            Thread.sleep(100);
        }
        long meanwhile = System.nanoTime();
        other.collect(other.submit(small));
        System.out.printf(
                "Another partner's small file took %.1f s, and the large one was then still %s%n",
                secondsSince(meanwhile), plan.status(submission));
        while (plan.status(submission).equals("processing")) {
            Thread.sleep(500);
        }
        long accepted = plan.collect(submission);
        System.out.printf(
                "%s: %,d claims accepted, %.0f MB as sent, %.0f s%n",
                large.name(), accepted, large.bytes().length / 1e6, secondsSince(start));
    }

    private Partner partner(String pack) {
        Demo demo = PackCatalog.of(null).demos().stream()
                .filter(one -> one.pack().equals(pack))
                .findFirst()
                .orElseThrow();
        demo.members().forEach(table -> gateway.load("members", table.bytes()));
        demo.providers().forEach(table -> gateway.load("providers", table.bytes()));
        String senderId = demo.partner().senderIds().get(0);
        return new Partner(
                Workload.pack(pack), senderId, gateway.enroll(demo.partner().id(), senderId, pack));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
