package org.claimgate.packs.bcbsil;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.RecordType;
import org.claimgate.packs.bcbsil.claim.SentClaims;

/** The clerk of one file: it checks each disposition against its claim, and keeps payments, rejects and patient changes. */
final class Dispositions implements Reviewer {
    private static final Shape PAID = Shape.of("draftAmount");

    /** The claims' columns that a disposition overlays, each with its field. */
    private static final Map<String, String> OVERLAID = Map.of(
            "member_number", "correctMemberNumber",
            "patient_first_name", "patientFirstName",
            "patient_initial", "patientInitial",
            "patient_last_name", "patientLastName",
            "patient_birth_date", "patientBirthDate",
            "patient_sex", "patientSex",
            "patient_relationship", "patientRelationship");

    private final RecordType layout;
    private final Submission submission;
    private final Sender sender;
    private final Office office;
    private final Register register;

    Dispositions(RecordType layout, Judging judging, Office office) {
        this.layout = layout;
        this.submission = judging.submission();
        this.sender = Objects.requireNonNull(submission.sender());
        this.office = office;
        this.register = office.register();
        register.lock("dispositions " + sender.partner());
    }

    @Override
    public void prepare(List<Entry> chunk) {
        List<Fields> records = chunk.stream()
                .filter(JudgedRecord.class::isInstance)
                .map(Entry::fields)
                .toList();
        office.reference()
                .prefetch(records.stream()
                        .map(record -> SentClaims.TABLE.key(claimOf(record)))
                        .toList());
        register.prefetch(records.stream()
                .flatMap(record -> Stream.of(
                        reject(record), payment(record, 0), payment(record, 1), SentClaims.changes(claimOf(record))))
                .toList());
    }

    @Override
    public void review(Reviewed entry) {
        if (!(entry.entry() instanceof JudgedRecord record) || !entry.isTakenIn()) {
            return;
        }
        Fields fields = record.fields();
        List<String> errors = new ArrayList<>();
        Report report = (rule, path, message) -> {
            Location at = record.location();
            Location field = new Location(
                    at.offset(),
                    at.line(),
                    "",
                    at.segment(),
                    0,
                    layout.field(path).label());
            if (entry.report(rule.finding(message, field))) {
                errors.add(rule.id());
            }
        };
        boolean paysAgain =
                isPayment(fields) && register.get(payment(fields, 0)).isPresent();
        boolean isOwnClaim = false;
        if (record.accepted()) {
            isOwnClaim = checkClaim(fields, entry, report);
            checkHistory(fields, paysAgain, report);
        }
        if (entry.accepted()) {
            accept(fields, isOwnClaim);
        } else if (!paysAgain
                && !errors.contains(DispositionRules.UNKNOWN.id())
                && fields.text("dcn").matches(".{4}[0-9]{12}.")) {
            record.findings().stream().filter(Finding::isError).forEach(error -> errors.add(error.rule()));
            register.put(
                    reject(fields), OpenRejects.row(sender.partner(), claimOf(fields), fields, errors, submission));
        }
    }

    /** Says whether the claim is on file for the sender. */
    private boolean checkClaim(Fields record, Reviewed entry, Report report) {
        String fund = record.text("fundId");
        if (!sender.senderIds().contains(fund)) {
            report.fault(
                    DispositionRules.FUND,
                    "fundId",
                    "The Fund ID " + PartnerText.quote(fund) + " is not one of your sender ids.");
            return false;
        }
        if (!SentClaims.TABLE.isLoaded(office)) {
            DispositionRules.NEEDING_CLAIMS.forEach(rule -> entry.notRun(rule, SentClaims.TABLE.notLoaded()));
            return false;
        }
        Optional<Fields> claim = SentClaims.find(claimOf(record), fund, office);
        claim.ifPresentOrElse(
                sent -> compare(record, sent, report),
                () -> report.fault(
                        DispositionRules.UNKNOWN,
                        record.text("sccf").isEmpty() ? "dcn" : "sccf",
                        "No claim " + PartnerText.quote(claimOf(record)) + " was sent to the Fund " + fund + "."));
        return claim.isPresent();
    }

    private void compare(Fields record, Fields claim, Report report) {
        same(DispositionRules.MEMBER, "memberNumber", record.text("memberNumber"), claim.text("member_number"), report);
        same(DispositionRules.VERSION, "version", record.text("version"), claim.text("version"), report);
        same(DispositionRules.KEY, "groupNumber", record.text("groupNumber"), claim.text("group_number"), report);
        String number = record.text("claimNumberPrefix") + record.text("claimNumberGen");
        same(DispositionRules.KEY, "claimNumberPrefix", number, claim.text("claim_number"), report);
        if (record.text("split").equals("0")) {
            same(DispositionRules.KEY, "totalCharge", record.text("totalCharge"), claim.text("total_charge"), report);
        }
        if (!isPayment(record)
                || claim.text("claim_type").equals("0")
                || claim.amount("discount_percent").signum() == 0
                || Boolean.parseBoolean(claim.text("fund_is_secondary"))) {
            return;
        }
        List<Fields> services = record.groups("services");
        for (int slot = 1; slot <= services.size(); slot++) {
            Fields service = services.get(slot - 1);
            if (service.amount("eligible").signum() > 0
                    && service.amount("discount").signum() == 0) {
                report.fault(
                        DispositionRules.DISCOUNT,
                        "services." + slot + ".discount",
                        "Service line " + service.text("lineNumber")
                                + " has no discount, but the claim was sent with one of "
                                + claim.amount("discount_percent")
                                        .movePointRight(2)
                                        .toPlainString() + "%.");
            }
        }
    }

    private static void same(RuleInfo rule, String path, String returned, String sent, Report report) {
        if (!sent.isEmpty() && !sent.equals(returned)) {
            report.fault(
                    rule,
                    path,
                    "The record has " + PartnerText.quote(returned) + ", but the claim was sent with "
                            + PartnerText.quote(sent) + ".");
        }
    }

    private void checkHistory(Fields record, boolean paysAgain, Report report) {
        Optional<Fields> reject = register.get(reject(record));
        boolean corrects = record.text("rejectIndicator").equals("2");
        if (paysAgain) {
            report.fault(
                    DispositionRules.REPEATED,
                    "adjustmentSuffix",
                    "A payment with the adjustment suffix " + record.text("adjustmentSuffix")
                            + " was accepted for this claim before.");
        } else if (reject.isPresent() && !corrects) {
            report.fault(
                    DispositionRules.UNMARKED,
                    "rejectIndicator",
                    "This disposition was rejected in "
                            + PartnerText.quote(reject.get().text("file")) + ", but the reject indicator is not 2.");
        } else if (reject.isEmpty() && corrects) {
            report.fault(
                    DispositionRules.UNEXPECTED,
                    "rejectIndicator",
                    "The reject indicator is 2, but this disposition has no open reject.");
        }
        BigDecimal before = register.get(payment(record, 1)).orElse(Fields.NONE).amount("draftAmount");
        if (isPayment(record)
                && record.amount("draftAmount").compareTo(before) < 0
                && record.amount("refund").signum() == 0) {
            report.fault(
                    DispositionRules.CREDIT,
                    "refund",
                    "The draft amount falls from " + before + " to " + record.text("draftAmount")
                            + ", but there is no RFCR amount.");
        }
    }

    private void accept(Fields record, boolean isOwnClaim) {
        if (register.get(reject(record)).isPresent()) {
            register.remove(reject(record));
        }
        if (isPayment(record)) {
            register.put(payment(record, 0), PAID.with(record.text("draftAmount")));
        }
        Fields changes = Fields.of(OVERLAID.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, column -> record.text(column.getValue()))));
        if (isOwnClaim && !changes.equals(Fields.NONE)) {
            Key kept = SentClaims.changes(claimOf(record));
            register.put(kept, SentClaims.overlaid(register.get(kept).orElse(Fields.NONE), changes));
        }
    }

    private Key reject(Fields record) {
        return OpenRejects.of(sender.partner())
                .plus(claimOf(record), record.text("split"), record.text("adjustmentSuffix"));
    }

    /** The payment of this record, or that of so many adjustments before it. */
    private Key payment(Fields record, int back) {
        String suffix = record.text("adjustmentSuffix");
        String wanted = suffix.matches("[0-9]{2}") ? Integer.toString(Integer.parseInt(suffix) - back) : "";
        return Key.of("payment", sender.partner(), claimOf(record), record.text("split"), wanted);
    }

    private static String claimOf(Fields record) {
        return record.text(record.text("sccf").isEmpty() ? "dcn" : "sccf");
    }

    private static boolean isPayment(Fields record) {
        return record.text("recordType").equals("1");
    }

    /** Takes a finding on a field of the record in hand. */
    @FunctionalInterface
    private interface Report {
        void fault(RuleInfo rule, String path, String message);
    }
}
