package org.claimgate.benchmarks;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.claimgate.stack.Part;

/** Real-time B1 claims against 270s. Every claim is new, is reviewed against its member's history, and is captured. */
final class PharmacyBenchmark {
    private static final String PACK = "ny-emedny";
    private static final String PARTNER = "benchmark-pharmacy";
    private static final String ROUTE = "/v1/pharmacy?pack=" + PACK;

    private final Gateway gateway;
    private final Prescriptions prescriptions = new Prescriptions();
    private final AtomicInteger sent = new AtomicInteger();

    PharmacyBenchmark(Gateway gateway) {
        this.gateway = gateway;
    }

    void measure(Load inquiries) throws InterruptedException, ExecutionException {
        gateway.enroll(PARTNER, Prescriptions.PHARMACY, PACK);
        gateway.load("members", prescriptions.members());
        gateway.stack().restart(Part.VALIDATION);
        prescriptions.tables().forEach((table, csv) -> gateway.load(PACK, table, csv));
        gateway.stack().stop(Part.VALIDATION);
        gateway.vacuum(Part.ELIGIBILITY);
        while (sent.get() < Prescriptions.HISTORY) {
            claims(false).flatOut(5);
        }
        gateway.vacuum(Part.ELIGIBILITY);
        RealTimeBenchmark.warmUp(claims(true));
        double[] rates = RealTimeBenchmark.medianRates(claims(true), inquiries);
        System.out.printf(
                "%,d members with about %d earlier fills each: %,.0f B1 claims/s and %,.0f inquiries/s, a ratio of %.2f%n",
                Prescriptions.MEMBERS, sent.get() / Prescriptions.MEMBERS, rates[0], rates[1], rates[0] / rates[1]);
    }

    /** @param reviewed whether each response must have the alert that only the member's history can give */
    private Load claims(boolean reviewed) {
        return new Load(
                gateway.stack().origin(Part.ELIGIBILITY), gateway.stack().token(PARTNER), (connection, random) -> {
                    String response = connection.post(ROUTE, prescriptions.claim(sent.getAndIncrement()));
                    RealTimeBenchmark.require(response, Prescriptions.CAPTURED);
                    if (reviewed) {
                        RealTimeBenchmark.require(response, Prescriptions.INTERACTION);
                    }
                });
    }
}
