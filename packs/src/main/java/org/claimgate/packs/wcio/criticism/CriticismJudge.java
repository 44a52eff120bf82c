package org.claimgate.packs.wcio.criticism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.wcio.bureau.Bureau;
import org.claimgate.packs.wcio.bureau.BureauJudge;
import org.jspecify.annotations.Nullable;

/** Reads a WCCRIT file. A header and the records that follow it are one record of the results. */
public final class CriticismJudge extends BureauJudge {
    private static final RuleInfo LINK = RuleInfo.error(
            "criticism-link",
            1,
            "A record follows a header with the same link data.",
            "Put each header before its records, and repeat its columns 1-53 in them.");
    private static final RuleInfo PRODUCT = RuleInfo.error(
            "criticism-product",
            2,
            "A criticism has the fields and error records of its product, and not those of the other.",
            "A policy (P) has a transaction code, an issue date and records 6. A unit report (S) has a state, a level, a correction sequence and records 2.");
    private static final RuleInfo SEQUENCE = RuleInfo.error(
            "error-sequence", 2, "A criticism's error records are numbered from 1.", "Number them 001, 002 and so on.");
    private static final RuleInfo CORRECTION = RuleInfo.error(
            "correction-type",
            7,
            "Only a correction report has a correction type, and only one of a first report has E.",
            "Give the correction's sequence number, or leave its type blank.");

    public static final List<RuleInfo> OWN_RULES = List.of(LINK, PRODUCT, SEQUENCE, CORRECTION);

    static final int LINK_LENGTH = 53;

    private static final Map<String, List<String>> NEEDED = Map.of(
            "P", List.of("transactionCode", "transactionIssueDate"),
            "S", List.of("exposureState", "reportLevel", "correctionSequence"));
    private static final List<String> OF_UNIT_REPORTS = List.of("correctionType", "replacementReport");

    private final List<Fields> errors = new ArrayList<>();
    private @Nullable FlatRecord header;
    private Fields fields = Fields.NONE;
    private FindingList findings = FindingList.forRecord();
    private long errorRecords;
    private long headers;

    public CriticismJudge(FlatFile file, Bureau bureau) {
        super(file, bureau);
    }

    @Override
    protected void data(FlatRecord record, boolean readable, List<Finding> found) {
        if (record.is("criticism")) {
            close();
            headers++;
            header = record;
            fields = describe(record);
            if (readable) {
                checkHeader(record);
            }
        } else if (header == null) {
            results.add(record.finding(LINK, "", "No header comes before this line."));
            return;
        } else if (readable) {
            join(header, record);
        }
        found.forEach(findings::add);
    }

    @Override
    protected void end(Optional<FlatRecord> sound, long dataRecords, long transmittalRecords) {
        close();
        sound.ifPresent(control -> {
            checkTotal(control, "recordCount", dataRecords + transmittalRecords);
            checkTotal(control, "criticismCount", headers);
        });
    }

    private void checkHeader(FlatRecord record) {
        String product = record.text("product");
        if (!NEEDED.containsKey(product)) {
            return;
        }
        NEEDED.forEach((owner, names) -> names.forEach(name -> expect(record, name, owner.equals(product))));
        if (product.equals("P")) {
            OF_UNIT_REPORTS.forEach(name -> expect(record, name, false));
        } else if (record.has("correctionType")
                && (record.text("correctionSequence").equals("0")
                        || (record.text("correctionType").equals("E")
                                && !record.text("reportLevel").equals("1")))) {
            findings.add(record.finding(
                    CORRECTION,
                    "correctionType",
                    "The correction type is " + record.text("correctionType") + ", at report level "
                            + record.text("reportLevel") + " and correction sequence "
                            + record.text("correctionSequence") + "."));
        }
    }

    private void expect(FlatRecord record, String field, boolean wanted) {
        if (record.has(field) != wanted) {
            findings.add(record.finding(
                    PRODUCT,
                    field,
                    record.type().field(field).title() + (wanted ? " is required" : " must be empty")
                            + " in a criticism of type " + record.text("product") + "."));
        }
    }

    private void join(FlatRecord open, FlatRecord record) {
        if (!Arrays.equals(
                open.bytes(),
                0,
                Math.min(LINK_LENGTH, open.length()),
                record.bytes(),
                0,
                Math.min(LINK_LENGTH, record.length()))) {
            findings.add(record.finding(
                    LINK, "", "The link data differs from that of the header at line " + open.line() + "."));
        }
        if (record.is("address") || record.is("followUp")) {
            fields = fields.plus(record.type().name(), describe(record));
            return;
        }
        if (record.is("unitError") != record.text("product").equals("S")) {
            findings.add(record.finding(
                    PRODUCT,
                    "recordType",
                    "A " + record.type().title() + " stands in a criticism of type "
                            + PartnerText.quote(record.text("product")) + "."));
        }
        if (record.number("sequence") == ++errorRecords) {
            errors.add(describe(record));
        } else {
            findings.add(record.finding(
                    SEQUENCE,
                    "sequence",
                    "This is error record " + errorRecords + ", but its number is "
                            + PartnerText.quote(record.sent("sequence")) + "."));
        }
    }

    private void close() {
        if (header != null) {
            results.record(
                    "criticism", header.key(), header.location(), fields.plus("errors", List.copyOf(errors)), findings);
        }
        findings = FindingList.forRecord();
        errors.clear();
        errorRecords = 0;
    }
}
