package org.claimgate.packs.hipaa.claim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.x12.syntax.EnvelopeWriter;
import org.claimgate.x12.syntax.SegmentWriter;
import org.claimgate.x12.syntax.X12Dates;

/** The 277CA for one accepted 837, down to the provider level. Its memory does not grow with the claims. */
final class Acknowledgment {

    /** Totals stand before their claims. Those of this many providers are kept; more are worked out a second time. */
    static final int KEPT_TOTALS = 10_000;

    private final Envelope set;
    private final BatchHeader header;
    private final EnvelopeWriter envelopes;
    private final Submission submission;
    private final LocalDate received;
    private final SegmentWriter out;
    private final StatusWriter status;

    Acknowledgment(Envelope set, EnvelopeWriter envelopes, Responding responding) {
        this.set = set;
        this.header = new BatchHeader(set.fields().group("header"));
        this.envelopes = envelopes;
        this.submission = responding.submission();
        this.received =
                LocalDate.ofInstant(submission.receivedAt(), responding.now().getZone());
        this.out = envelopes.segments();
        this.status = new StatusWriter(out);
    }

    void write() {
        Totals all = new Totals();
        List<Totals> kept = new ArrayList<>();
        new ProviderTotals(set).forEachRemaining(provider -> {
            all.add(provider);
            if (kept.size() < KEPT_TOTALS) {
                kept.add(provider);
            }
        });
        String receiverLevel = receiver(source(), all);
        providers(receiverLevel, kept.size() < KEPT_TOTALS ? kept.iterator() : new ProviderTotals(set));
    }

    /** The source of the acknowledgment is the receiver of the claims. */
    private String source() {
        String id = submission.number() + "S" + set.location().offset();
        out.segment("BHT", "0085", "08", id, envelopes.date(), envelopes.time(), "TH");
        String level = status.level("", "20", "1");
        status.name("PR", header.receiver().asOrganization(), "PI");
        status.trace("1", id);
        out.segment("DTP", "050", "D8", X12Dates.format(received));
        out.segment("DTP", "009", "D8", envelopes.date());
        return level;
    }

    private String receiver(String sourceLevel, Totals all) {
        String level = status.level(sourceLevel, "21", all.claims() > 0 ? "1" : "0");
        status.name("41", header.submitter(), "46");
        status.trace("2", header.batchId());
        receipt(envelopes.date(), all);
        status.totals(all, "90", "AA");
        return level;
    }

    private void providers(String receiverLevel, Iterator<Totals> providers) {
        ClaimStatus claims = new ClaimStatus(status, submission, received, envelopes.date());
        String level = "";
        long left = 0;
        for (JudgedRecord record : set.records()) {
            if (left == 0) {
                Totals totals = providers.next();
                level = provider(receiverLevel, ClaimRecord.of(record.fields()).billingProvider(), totals);
                left = totals.claims();
            }
            claims.write(level, record);
            left--;
        }
    }

    private String provider(String receiverLevel, ClaimRecord.Provider provider, Totals totals) {
        String level = status.provider(receiverLevel, provider);
        status.trace("1", level);
        receipt("", totals);
        status.totals(totals, "QA", "QC");
        return level;
    }

    /** A level is accepted even if all its claims are rejected: a rejected level could not list them. */
    private void receipt(String date, Totals totals) {
        out.begin("STC")
                .composite("A1", "19", "PR")
                .add(date, "WQ", StatusWriter.amount(totals.amount()))
                .end();
    }
}
