package org.claimgate.packs.vaencounters;

import java.time.LocalDate;
import java.util.List;
import org.claimgate.engine.expression.Type;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.ncpdp.write.Draft;
import org.claimgate.packs.ncpdp.Pharmacy;
import org.claimgate.packs.ncpdp.Rx;
import org.claimgate.packs.x12.ledger.ClaimTerms;
import org.claimgate.x12.syntax.X12Dates;
import org.jspecify.annotations.Nullable;

/**
 * NCPDP encounters have two stages. Capture answers for syntax, presence and codes, by the rules whose ids start with
 * {@code ncpdp-}. What is captured gets its TCN, and passes or fails like an 837.
 */
final class PharmacyEncounters implements Pharmacy {

    static final String GUIDE = "ncpdp";

    /** The manual allows 5,000 details, and the companion guide as many records with the header and trailer. */
    static final RuleInfo NEARLY_FULL =
            RuleInfo.warning("pharmacy-batch-size", 7, "A batch has at most 4,998 details.", "Split the batch.");

    private static final int MOST_DETAILS = 4998;
    private static final int ONE_DENIED_IN = 20;

    private final Judging judging;
    private final ResultsBuilder results;
    private @Nullable Tracking tracking;
    private long records;

    PharmacyEncounters(Judging judging, ResultsBuilder results) {
        this.results = results;
        this.judging = judging;
    }

    /** Gives rules {@code pair(rx.patient.email, 'DREC')}. */
    static void declare(Vocabulary words) {
        words.function("pair", Type.TEXT, List.of(Type.TEXT, Type.TEXT), given -> pair(given.text(0), given.text(1)));
    }

    static boolean isOfCapture(Finding error) {
        return error.rule().startsWith("ncpdp-")
                || error.rule().equals("duplicate-file")
                || error.rule().startsWith("file-");
    }

    /** Has the plan pay or deny a generated claim. */
    static void pay(Draft draft, long index) {
        if (draft.get("header.transactionCode").equals("B1")) {
            boolean denied = (index + 1) % ONE_DENIED_IN == 0;
            draft.set("patient.email", draft.get("patient.email") + (denied ? " PYMS-D" : " PYMS-P"))
                    .set(
                            "otherPayments.payers[0].payments[0].amount",
                            denied ? "0" : draft.get("pricing.grossAmountDue"));
        }
    }

    @Override
    public boolean keepsOut(Finding error) {
        return isOfCapture(error);
    }

    @Override
    public String key(Fields fields, String usual) {
        String claimId = new Rx(fields).text("patient.id");
        return claimId.isEmpty() ? usual : claimId;
    }

    @Override
    public Fields describe(Fields fields) {
        Rx rx = new Rx(fields);
        Subcontractor sender = new Subcontractor(rx.text("batchSender"));
        if (tracking == null) {
            tracking = new Tracking(judging.submission(), judging.stores().reprocessed(), sender, GUIDE);
        }
        String pairs = rx.text("patient.email");
        String tcn = tracking.tcn(++records, GUIDE, rx.code().equals("B2") ? "8" : "1");
        Fields encounter = EncounterFile.SHAPE.with(
                tracking.fileId(), tcn, sender.programme(), EncounterFile.status(pair(pairs, "PYMS")), "");
        return fields.plus(ClaimTerms.ID_SCOPE, sender.id())
                .plus(EncounterFile.ENCOUNTER, encounter)
                .plus(
                        "paymentDate",
                        X12Dates.parse(pair(pairs, "DPYM"))
                                .map(LocalDate::toString)
                                .orElse(""))
                .plus(ClaimTerms.RESUBMISSION, pair(pairs, "DRES"));
    }

    @Override
    public void finish() {
        if (records > MOST_DETAILS) {
            results.add(NEARLY_FULL.finding(
                    "The batch has " + records
                            + " details, but the companion guide's 5,000 records include the header and trailer.",
                    Location.FILE));
        }
    }

    private static String pair(String pairs, String label) {
        for (String word : pairs.split(" ", -1)) {
            if (word.startsWith(label + "-")) {
                return word.substring(label.length() + 1);
            }
        }
        return "";
    }
}
