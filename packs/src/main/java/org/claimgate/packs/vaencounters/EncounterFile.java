package org.claimgate.packs.vaencounters;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.definition.FileWatch;
import org.claimgate.packs.definition.WrappedJudge;
import org.claimgate.packs.x12.ledger.ClaimChecks;
import org.claimgate.packs.x12.ledger.ClaimTerms;
import org.claimgate.x12.claim.Claim;
import org.claimgate.x12.judge.Faults;
import org.claimgate.x12.judge.SetHeader;
import org.claimgate.x12.judge.TransactionJudge;
import org.claimgate.x12.syntax.X12Dates;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Segment;
import org.jspecify.annotations.Nullable;

/** Adds to each claim of one file the fields that make it a Virginia encounter. */
final class EncounterFile implements FileWatch {

    /** The record's group of fields with the names below. */
    static final String ENCOUNTER = "encounter";

    static final String FILE_ID = "fileId";
    static final String TCN = "tcn";
    static final String PAYMENT_STATUS = "paymentStatus";
    static final String TAXONOMY = "billingTaxonomy";

    static final Shape SHAPE = Shape.of(FILE_ID, TCN, "programme", PAYMENT_STATUS, TAXONOMY);
    static final Pattern NEWBORN = Pattern.compile("[0-9]{11}[A-Z]");

    private final Scope file;
    private Subcontractor sender = new Subcontractor("");
    private @Nullable Tracking tracking;
    private long records;

    EncounterFile(Scope file) {
        this.file = file;
        know(sender);
    }

    @Override
    public void interchange(Segment isa, Faults faults) {
        know(new Subcontractor(isa.text(6).strip()));
    }

    @Override
    public TransactionJudge set(SetHeader header, TransactionJudge inner) {
        String guide = header.guide().name();
        if (tracking == null) {
            Judging judging = file.judging();
            tracking = new Tracking(judging.submission(), judging.stores().reprocessed(), sender, guide);
        }
        Tracking numbers = tracking;
        return new WrappedJudge(inner) {
            @Override
            public Fields describe(Loop record) {
                Fields fields = super.describe(record);
                return inner.recordKind().equals(ClaimRecord.KIND)
                        ? asEncounter(fields, new Claim(ClaimRecord.of(fields).type(), record), numbers, guide)
                        : fields;
            }
        };
    }

    private void know(Subcontractor named) {
        sender = named;
        file.bind(VirginiaEncounters.SERVICE_CENTRE, named.serviceCentre())
                .bind(VirginiaEncounters.PROGRAMME, named.programme());
        CacheCodeSets.bind(file, named);
    }

    private Fields asEncounter(Fields claimFields, Claim claim, Tracking numbers, String guide) {
        Pairs pairs = Pairs.of(claim);
        String status = status(pairs.value("PYMS"));
        String tcn = numbers.tcn(++records, guide, claim.frequency().text());
        Fields fields = claimFields
                .plus(ClaimTerms.ID_SCOPE, sender.id())
                .plus(
                        ENCOUNTER,
                        SHAPE.with(
                                numbers.fileId(),
                                tcn,
                                sender.programme(),
                                status,
                                claim.billingProvider().taxonomy().text()));
        Optional<LocalDate> paid = X12Dates.parse(pairs.value("DPYM"));
        if (paid.isPresent()) {
            // The scorecard counts timeliness from this field.
            fields = fields.plus("paymentDate", paid.get().toString());
        }
        String resubmitted = pairs.value("DRES");
        if (!resubmitted.isEmpty()) {
            fields = fields.plus(ClaimTerms.RESUBMISSION, resubmitted);
        }
        String memberId = claim.subscriber().memberId().text();
        return NEWBORN.matcher(memberId).matches() ? fields.plus(ClaimChecks.MEMBER_ID, mothers(memberId)) : fields;
    }

    /** A newborn's letter takes the place of the mother's last digit (3.2.14), so any digit may be hers. */
    static List<String> mothers(String newborn) {
        String stem = newborn.substring(0, newborn.length() - 1);
        return IntStream.rangeClosed(0, 9).mapToObj(digit -> stem + digit).toList();
    }

    /** The word for a value of PYMS. */
    static String status(String code) {
        return switch (code) {
            case "P" -> "PAID";
            case "D" -> "DENIED";
            default -> "";
        };
    }
}
