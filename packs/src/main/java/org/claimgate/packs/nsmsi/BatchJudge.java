package org.claimgate.packs.nsmsi;

import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.Fault;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatJudge;
import org.jspecify.annotations.Nullable;

/** Judges a file's batches, each on its own, and their transactions. */
final class BatchJudge extends FlatJudge {
    static final String BATCH = "batch";
    static final String HAS_HEADER = "hasHeader";
    static final String HOLDS = "holds";

    private static final String HEADER = "header";
    private static final String TRAILER = "trailer";

    /** The batch that is being read. */
    private static final class Batch {
        final Location start;
        Fields header = Fields.NONE;
        String holds = "";
        long transactions;
        long records;
        boolean isCountable = true;

        Batch(Location start) {
            this.start = start;
        }
    }

    private @Nullable Batch batch;
    private @Nullable Transaction transaction;

    BatchJudge(FlatFile file) {
        super(file);
    }

    @Override
    protected void take(FlatRecord record) {
        if (record.is(HEADER)) {
            finish();
            header(record);
            return;
        }
        Batch open = batch != null ? batch : headless(record);
        if (record.is(TRAILER)) {
            endTransaction(open);
            trailer(record, open);
            close(open);
        } else if (!record.isKnown()) {
            open.isCountable = false;
            check(record, results::add);
        } else {
            open.records++;
            if (transaction == null || !transaction.takes(record)) {
                endTransaction(open);
                transaction = new Transaction(record);
                checkType(record, open);
            }
        }
    }

    @Override
    protected void finish() {
        Batch open = batch;
        if (open != null) {
            endTransaction(open);
            if (open.header != Fields.NONE) {
                results.add(Edit.BATCH_TRAILER_MISSING.at(open.start, "The batch that starts here has no trailer."));
            }
            close(open);
        }
    }

    @Override
    protected Finding finding(FlatRecord record, Fault fault) {
        Finding finding = fault.toFinding(record);
        if (!record.isKnown()) {
            return finding.withCode(Edit.CODE, record.text().startsWith("3") ? "SEGM" : "URTP");
        } else if (!record.type().isEnvelope()) {
            return finding.withCode(Edit.CODE, Edit.codeOf(fault.kind()));
        }
        return fault.spoilsRecord() ? finding.withCode(Edit.CODE, record.is(HEADER) ? "HNFD" : "TNFD") : finding;
    }

    private Batch open(FlatRecord first) {
        results.open(BATCH, first.location());
        Batch opened = new Batch(first.location());
        batch = opened;
        return opened;
    }

    private Batch headless(FlatRecord first) {
        Batch opened = open(first);
        forget(HEADER);
        results.add(Edit.BATCH_HEADER_MISSING.in(first, "", "No batch header comes before this record."));
        return opened;
    }

    private void header(FlatRecord header) {
        open(header).header = header.fields();
        results.describeFile(Fields.NONE.plus(HAS_HEADER, "true"));
        see(header);
        Sender sender = file.judging().submission().sender();
        String submitter = header.text("submitter");
        if (check(header, results::add) && sender != null && !sender.senderIds().contains(submitter)) {
            results.add(Edit.BATCH_SENDER.in(
                    header, "submitter", "The submitter ID " + PartnerText.quote(submitter) + " is not one of yours."));
        }
    }

    private void trailer(FlatRecord trailer, Batch open) {
        if (!check(trailer, results::add) || !open.isCountable) {
            return;
        }
        if (open.transactions == 0) {
            results.add(Edit.BATCH_EMPTY.in(trailer, "", "The batch has no transactions."));
            return;
        }
        checkTotal(trailer, "transactions", open.transactions);
        checkTotal(trailer, "records", open.records);
    }

    private void checkTotal(FlatRecord trailer, String field, long counted) {
        if (trailer.value(trailer.type().field(field)) instanceof Long stated && stated != counted) {
            results.add(Edit.BATCH_TOTALS.in(
                    trailer,
                    field,
                    "The trailer counts " + stated + " " + field + ", but the batch has " + counted + "."));
        }
    }

    /** 4.2.1 allows only CIP1 in a header, so eligibility requests may stand under either type. */
    private void checkType(FlatRecord first, Batch open) {
        String type = first.text("transactionType");
        if (open.holds.isEmpty()) {
            open.holds = open.header.text("transactionType").equals("CER1") ? "CER1" : type;
            Request.of(file.judging().submission().fileName())
                    .filter(request -> request.isEligibility() != open.holds.equals("CER1"))
                    .ifPresent(request -> results.add(Edit.BATCH_SERVICE.at(
                            open.start,
                            "The batch holds " + open.holds + ", but was posted to /" + request.service() + ".")));
        }
        if (!type.equals(open.holds)) {
            results.add(Edit.BATCH_SEGMENT.in(
                    first, "transactionType", "This is a " + type + " transaction in a batch of " + open.holds + "."));
        }
    }

    private void endTransaction(Batch open) {
        Transaction ended = transaction;
        if (ended == null) {
            return;
        }
        transaction = null;
        open.transactions++;
        List.of(Transaction.PERSON, Transaction.TEXT, Transaction.REFERENCE).forEach(this::forget);
        ended.records().forEach(this::see);
        FindingList findings = FindingList.forRecord();
        ended.records().forEach(record -> check(record, findings::add));
        ended.check(open.header.text("submitter"), findings::add);
        results.record(
                ended.first().is(Transaction.ELIGIBILITY) ? Transaction.ELIGIBILITY : Transaction.ENCOUNTER,
                ended.id(),
                ended.first().location(),
                ended.fields(),
                findings);
    }

    private void close(Batch open) {
        results.close(open.header.plus(HOLDS, open.holds));
        batch = null;
    }
}
