package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.payrun.Adjustment;
import org.claimgate.packs.payrun.Assessment;
import org.claimgate.packs.payrun.PayRun;
import org.claimgate.packs.payrun.Statement;
import org.claimgate.packs.payrun.Totals;
import org.claimgate.packs.reference.ReferenceTable;

/** Writes one payee's S records: each practitioner's claims and summary, then adjustments, totals and broadcasts. */
final class StatementWriter {
    private static final BigDecimal MAX_SUMMARY = new BigDecimal("9999999.99");
    private static final int CONTROL_NUMBERS = 1_000_000;
    private static final String SUMMARY_ID = "9".repeat(12);

    private final Delivery out;
    private final Office office;
    private final Statement statement;

    /** The sums of the S23 records, by code and then by field. */
    private final Map<String, Map<String, BigDecimal>> adjusted = new TreeMap<>();

    StatementWriter(Delivery out, Office office, Statement statement) {
        this.out = out;
        this.office = office;
        this.statement = statement;
    }

    void write() throws IOException {
        for (Map.Entry<String, Totals> practitioner : statement.providers().entrySet()) {
            practitioner(practitioner.getKey(), practitioner.getValue());
        }
        adjustments();
        summary(
                draft("payeeSummary", "Z").raw("name", name(Registries.PAYEES, statement.payee())),
                Map.of(
                        "billed", statement.totals().billed(),
                        "paid", statement.totals().fees(),
                        "balanceForward", statement.balanceForward(),
                        "cheque", statement.payment(),
                        "newBalance", statement.balance()));
        for (Fields broadcast : Notices.broadcasts(office, statement)) {
            String practitioner = broadcast.text("practitioner");
            for (String line : Notices.lines(name(Registries.PRACTITIONERS, practitioner), broadcast.text("text"))) {
                out.write(draft("broadcast", "B")
                        .set("practitioner", practitioner)
                        .raw("text", line));
            }
        }
    }

    private void practitioner(String practitioner, Totals totals) throws IOException {
        Iterator<Assessment> lines = statement.lines(office, practitioner).iterator();
        while (lines.hasNext()) {
            out.write(new ClaimLine(lines.next(), out.centre(), office).draft(this::draft));
        }
        summary(
                draft("practitionerSummary", "Y")
                        .raw("practitioner", Delivery.ascii(practitioner))
                        .raw("name", name(Registries.PRACTITIONERS, practitioner)),
                Map.of("billed", totals.billed(), "paid", totals.fees()));
    }

    private void adjustments() throws IOException {
        for (Map.Entry<String, Totals> practitioner : statement.providers().entrySet()) {
            for (Map.Entry<String, BigDecimal> premium :
                    practitioner.getValue().premiums().entrySet()) {
                detail(
                        draft("adjustment", "A").raw("name", name(Registries.PRACTITIONERS, practitioner.getKey())),
                        premium.getKey(),
                        practitioner.getKey(),
                        Map.of("oneTime", premium.getValue(), "made", premium.getValue()));
            }
        }
        for (Adjustment.Applied applied : statement.adjustments()) {
            adjustment(applied);
        }
        for (Map.Entry<String, Map<String, BigDecimal>> code : adjusted.entrySet()) {
            String name = PayRun.ADJUSTMENT_TYPES
                    .row(office, code.getKey())
                    .orElse(Fields.NONE)
                    .text("description");
            summary(
                    draft("adjustment", "S")
                            .set("type", "S24")
                            .raw("code", code.getKey())
                            .set("identification", SUMMARY_ID)
                            .raw("name", Delivery.name(name)),
                    code.getValue());
        }
    }

    private void adjustment(Adjustment.Applied applied) throws IOException {
        Adjustment adjustment = applied.adjustment();
        String kind = adjustment.isRecurring() ? "regular" : "oneTime";
        Draft draft = draft("adjustment", "A")
                .set("method", adjustment.method().name().substring(0, 1))
                .raw("name", Delivery.name(adjustment.description()));
        if (adjustment.method() != Adjustment.Method.AMOUNT) {
            draft.set(kind + "Percent", adjustment.value());
        }
        detail(
                draft,
                adjustment.code(),
                adjustment.provider().isEmpty() ? statement.payee() : adjustment.provider(),
                Map.of(
                        "base",
                        applied.base(),
                        kind,
                        applied.amount(),
                        "balanceForward",
                        adjustment.outstanding(),
                        "made",
                        applied.made(),
                        "outstanding",
                        applied.outstanding()));
    }

    private void detail(Draft draft, String code, String whose, Map<String, BigDecimal> amounts) throws IOException {
        summary(draft.raw("code", code).raw("identification", Delivery.ascii(whose)), amounts);
        Map<String, BigDecimal> sums = adjusted.computeIfAbsent(code, absent -> new HashMap<>());
        amounts.forEach((field, amount) -> sums.merge(field, amount, BigDecimal::add));
        sums.remove("base");
    }

    /** Writes a record as often as it takes for its fields to add up to the amounts (guide 3.2.4). */
    private void summary(Draft draft, Map<String, BigDecimal> amounts) throws IOException {
        Map<String, BigDecimal> left = new HashMap<>(amounts);
        do {
            left.replaceAll((field, amount) -> {
                BigDecimal part = amount.min(MAX_SUMMARY).max(MAX_SUMMARY.negate());
                draft.set(field, part);
                return amount.subtract(part);
            });
            out.write(draft);
        } while (left.values().stream().anyMatch(amount -> amount.signum() != 0));
    }

    private Draft draft(String type, String lineCode) {
        return out.draft(type)
                .set("paymentDate", statement.period().paymentDate())
                .set("lineCode", lineCode)
                .raw("payee", statement.payee())
                .set("controlNumber", statement.period().number() % CONTROL_NUMBERS);
    }

    private String name(ReferenceTable table, String id) {
        return Delivery.name(Registries.name(table, office, id));
    }
}
