package org.claimgate.packs.nsmsi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.claimgate.engine.codes.Luhn;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.FlatRecord;

/** The neighbouring records that share a service encounter number, and the edits of 4.2.2 that concern them together. */
final class Transaction {
    static final String ENCOUNTER = "encounter";
    static final String ELIGIBILITY = "eligibility";
    static final String PERSON = "person";
    static final String TEXT = "supportingText";
    static final String REFERENCE = "crossReference";

    /** One more than a sound transaction can have. */
    private static final int MAX_RECORDS = 104;

    private static final Map<String, Pattern> ORDER = Map.of(
            "A", Pattern.compile("CBE1 (CPD1 )?(CST1 ){0,100}(CTX1 )?|CER1 "),
            "R", Pattern.compile("(CST1 ){1,100}"),
            "D", Pattern.compile("CIP1 "));

    private final List<FlatRecord> records = new ArrayList<>();
    private final String id;

    Transaction(FlatRecord first) {
        records.add(first);
        id = idOf(first);
    }

    String id() {
        return id;
    }

    FlatRecord first() {
        return records.get(0);
    }

    List<FlatRecord> records() {
        return records;
    }

    /** Takes a record that belongs to it. A record sequence that starts again begins the same encounter's next action. */
    boolean takes(FlatRecord next) {
        if (!idOf(next).equals(id)
                || (next.number("recordSequence") <= first().number("recordSequence")
                        && (next.type() == first().type()
                                || !next.text("action").equals(action())))) {
            return false;
        }
        if (records.size() < MAX_RECORDS) {
            records.add(next);
        }
        return true;
    }

    void check(String batchSubmitter, Consumer<Finding> findings) {
        FlatRecord first = first();
        String sequence = first.sent("sequence");
        if (isNumbered() && !id.endsWith(Integer.toString(Luhn.checkDigit(sequence)))) {
            findings.accept(Edit.ENCOUNTER_CHECK_DIGIT.in(
                    first,
                    "checkDigit",
                    "The check digit is " + first.sent("checkDigit") + ", but that of " + sequence + " is "
                            + Luhn.checkDigit(sequence) + "."));
        }
        if (!batchSubmitter.isEmpty() && !first.sent("submitter").equals(batchSubmitter)) {
            findings.accept(Edit.ENCOUNTER_SUBMITTER.in(
                    first,
                    "submitter",
                    "The encounter is of the submitter " + PartnerText.quote(first.sent("submitter"))
                            + ", and its batch of " + PartnerText.quote(batchSubmitter) + "."));
        }
        Set<String> sequences = new HashSet<>();
        StringBuilder order = new StringBuilder();
        for (FlatRecord record : records) {
            order.append(record.sent(record.has("subType") ? "subType" : "transactionType"))
                    .append(' ');
            if (!record.text("action").equals(action())) {
                findings.accept(Edit.TRANSACTION_ACTION.in(
                        record, "action", "The action code differs from that of the transaction's first record."));
            }
            if (!sequences.add(record.sent("recordSequence"))) {
                findings.accept(Edit.TRANSACTION_SEQUENCE.in(
                        record,
                        "recordSequence",
                        "An earlier record of the transaction has the record sequence "
                                + PartnerText.quote(record.sent("recordSequence")) + " too."));
            }
        }
        Pattern wanted = ORDER.get(action());
        if (wanted != null && !wanted.matcher(order).matches()) {
            findings.accept(Edit.TRANSACTION_RECORDS.in(
                    first,
                    "subType",
                    "The action " + action() + " cannot have the records "
                            + PartnerText.quote(order.toString().strip().replace("CIP1", "(blank)")) + "."));
        }
    }

    /** Those of its first record, with what the others add. */
    Fields fields() {
        Fields fields = first().fields().plus("id", id).plus("numbered", Boolean.toString(isNumbered()));
        List<String> text = new ArrayList<>();
        for (FlatRecord record : records) {
            if (record.is(PERSON)) {
                fields = fields.plus(PERSON, record.fields());
            } else if (record.is(REFERENCE)) {
                fields = fields.plus("textOf", record.text("target"));
            } else if (record.is(TEXT)) {
                record.used(record.type().field("lines")).forEach(line -> text.add(record.text(line)));
            }
        }
        return text.isEmpty() ? fields : fields.plus("text", text);
    }

    private String action() {
        return first().text("action");
    }

    private boolean isNumbered() {
        return id.length() == 15 && id.chars().skip(3).allMatch(c -> c >= '0' && c <= '9');
    }

    private static String idOf(FlatRecord record) {
        return record.sent("submitter") + record.sent("year") + record.sent("sequence") + record.sent("checkDigit");
    }
}
