package org.claimgate.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.Part;

/** A 270 against the simplest thing that the same service does, reading one member. Tokens are checked and both are audited. */
final class RealTimeBenchmark {

    private static final int MEMBERS = 1_000_000;
    private static final int MAX_WARM_UP_ROUNDS = 30;
    private static final int ROUND_SECONDS = 10;
    private static final int ROUNDS = 3;
    private static final String PARTNER = "benchmark";

    private final Gateway gateway;
    private final Members members = new Members();

    private RealTimeBenchmark(Gateway gateway) {
        this.gateway = gateway;
    }

    static void run() throws IOException, InterruptedException, ExecutionException {
        try (Gateway gateway = new Gateway()) {
            new RealTimeBenchmark(gateway).measure();
        }
    }

    private void measure() throws InterruptedException, ExecutionException {
        // At half load one core is just enough, so any burst of an idle neighbour's compiler would become our tail.
        Stream.of(Part.VALIDATION, Part.REPORTING, Part.PORTAL).forEach(gateway.stack()::stop);
        gateway.enroll(PARTNER, Members.SENDER, "hipaa");
        gateway.admin()
                .put(
                        "/v1/plans/" + Members.PLAN,
                        Map.of(
                                "name",
                                "BENCHMARK PPO",
                                "insuranceType",
                                "PR",
                                "benefits",
                                List.of(
                                        Map.of("kind", "deductible", "amount", 1000),
                                        Map.of("kind", "out-of-pocket", "network", "in", "amount", 4000),
                                        Map.of("kind", "copay", "serviceType", "98", "network", "in", "amount", 25),
                                        Map.of(
                                                "kind",
                                                "coinsurance",
                                                "serviceType",
                                                "48",
                                                "network",
                                                "in",
                                                "amount",
                                                0.2))))
                .ok();
        gateway.load("members", Members.table(0, MEMBERS / 10));
        gateway.vacuum(Part.ELIGIBILITY);
        reads(MEMBERS / 10).flatOut(ROUND_SECONDS);
        warmUp(inquiries(MEMBERS / 10));
        double tenth = medianRates(inquiries(MEMBERS / 10))[0];
        System.out.printf("%,d members: %,.0f inquiries/s%n", MEMBERS / 10, tenth);

        long start = System.nanoTime();
        gateway.load("members", Members.table(MEMBERS / 10, MEMBERS));
        System.out.printf(
                "Loading %,d more members took %.0f s%n", MEMBERS - MEMBERS / 10, (System.nanoTime() - start) / 1e9);
        gateway.vacuum(Part.ELIGIBILITY);
        warmUp(reads(MEMBERS));
        warmUp(inquiries(MEMBERS));
        double[] rates = medianRates(inquiries(MEMBERS), reads(MEMBERS));
        System.out.printf(
                "%,d members: %,.0f inquiries/s and %,.0f reads/s, a ratio of %.2f%n",
                MEMBERS, rates[0], rates[1], rates[0] / rates[1]);
        System.out.printf("Ten times the members cost %+.0f%% a request%n", (tenth / rates[0] - 1) * 100);

        // Flat out, the compiler gets little time, and catches up only once there is room.
        inquiries(MEMBERS).paced(2 * ROUNDS * ROUND_SECONDS, rates[0] / 2);
        Load inquiries = inquiries(MEMBERS);
        List<Load.Outcome> rounds = new ArrayList<>();
        for (int round = 1; round <= ROUNDS; round++) {
            // The machine's speed drifts, so each round takes half of what the service does just before it.
            double full = inquiries.flatOut(ROUND_SECONDS).perSecond();
            rounds.add(inquiries.paced(2 * ROUND_SECONDS, full / 2));
            print("Round " + round, rounds.get(round - 1));
        }
        print("All rounds", Load.Outcome.pooled(rounds));
        new PharmacyBenchmark(gateway).measure(inquiries(MEMBERS));
    }

    private static void print(String title, Load.Outcome half) {
        System.out.printf(
                "%s at %,.0f inquiries/s: median %.2f ms, p90 %.2f ms, p99 %.2f ms (%.1f times the median), p99.9 %.2f ms%n",
                title,
                half.perSecond(),
                half.millisAt(50),
                half.millisAt(90),
                half.millisAt(99),
                half.millisAt(99) / half.millisAt(50),
                half.millisAt(99.9));
    }

    /** Until three rounds in a row are no faster than those before: on few cores the compiler takes minutes. */
    static void warmUp(Load load) throws InterruptedException, ExecutionException {
        double best = 0;
        for (int round = 0, level = 0; level < 3 && round < MAX_WARM_UP_ROUNDS; round++) {
            double rate = load.flatOut(ROUND_SECONDS / 2).perSecond();
            level = rate > best * 1.02 ? 0 : level + 1;
            best = Math.max(best, rate);
        }
    }

    /** The loads take turns, so that a change in the machine's speed touches all alike. */
    static double[] medianRates(Load... loads) throws InterruptedException, ExecutionException {
        double[][] rates = new double[loads.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < loads.length; i++) {
                rates[i][round] = loads[i].flatOut(ROUND_SECONDS).perSecond();
            }
        }
        return Arrays.stream(rates)
                .mapToDouble(rounds -> Arrays.stream(rounds).sorted().toArray()[ROUNDS / 2])
                .toArray();
    }

    private Load inquiries(int among) {
        return new Load(
                service(),
                gateway.stack().token(PARTNER),
                (connection, random) ->
                        require(connection.post("/v1/eligibility", members.inquiry(random.nextInt(among))), "~EB*1*"));
    }

    private Load reads(int among) {
        return new Load(
                service(),
                gateway.stack().token(LocalStack.ADMIN_CLIENT),
                (connection, random) ->
                        require(connection.get("/v1/members/" + Members.id(random.nextInt(among))), Members.PLAN));
    }

    /** The service's own port: the front door would add the same cost to both, and flatter the ratio. */
    private URI service() {
        return gateway.stack().origin(Part.ELIGIBILITY);
    }

    static void require(String answer, String expected) throws IOException {
        if (!answer.contains(expected)) {
            throw new IOException("The answer lacks " + expected + ": " + answer);
        }
    }
}
