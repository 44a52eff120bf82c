package org.claimgate.ncpdp.check;

import java.util.Collection;
import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.ncpdp.read.Span;

/** The rules of the standard, and those that a profile fills in. */
public final class NcpdpRules {

    /** The key of the few words in which an error file's trailer gives a finding. */
    public static final String TRAILER_TEXT = "504-F4";

    public static final RuleInfo FORMAT = RuleInfo.error(
            "ncpdp-format",
            1,
            "A file is one NCPDP batch, or one transmission where the programme takes that.",
            "Send the file as it was written, in binary mode, so that its control characters arrive.");
    public static final RuleInfo FRAMING = RuleInfo.error(
            "ncpdp-batch-records",
            1,
            "A batch is one header, one or more details and one trailer, each between the bytes 02 and 03.",
            "Write the whole batch again, and send it in binary mode.");
    public static final RuleInfo WIDTH = RuleInfo.error(
            "ncpdp-fixed-length",
            1,
            "A header or trailer has its fixed length.",
            "Fill every field to its length: text with blanks behind, numbers with zeros in front.");
    public static final RuleInfo BATCH_NUMBER = RuleInfo.error(
            "ncpdp-batch-number", 1, "The trailer has the header's batch number.", "Write the same number in both.");
    public static final RuleInfo BATCH_COUNT = RuleInfo.error(
            "ncpdp-batch-count",
            1,
            "The trailer counts the details, the header and itself.",
            "Write the number of details plus two.");
    public static final RuleInfo DIRECTION = RuleInfo.error(
            "ncpdp-not-a-request",
            1,
            "What is submitted is a request, in a batch of type T.",
            "Send requests, and T in 880-K6.");
    public static final RuleInfo VERSION = RuleInfo.error(
            "ncpdp-version",
            1,
            "A batch and its transmissions are of versions that the programme takes.",
            "Send a version that the message names.");
    public static final RuleInfo CODE = RuleInfo.error(
            "ncpdp-transaction-code",
            1,
            "A transmission has a transaction code that the programme takes.",
            "Send a code that the message names.");
    public static final RuleInfo SEPARATORS = RuleInfo.error(
            "ncpdp-separators",
            1,
            "Each transaction starts with the byte 1D, and each segment with 1E, 1C and its identification AM.",
            "Correct the separators where the finding points.");
    public static final RuleInfo TRANSACTION_COUNT = RuleInfo.error(
            "ncpdp-transaction-count",
            1,
            "A transmission holds as many transactions as its header says, and at most four.",
            "Correct 109-A9, or send the transactions in several transmissions.");
    public static final RuleInfo FIELD_FORMAT = RuleInfo.error(
            "ncpdp-field-format",
            1,
            "A value fits the type and length of its field.",
            "Write the value as the message says.");
    public static final RuleInfo REPEATS = RuleInfo.error(
            "ncpdp-repeats",
            2,
            "A segment or plain field comes once, and a group as often as its count says and is allowed.",
            "Leave out what is too many, or correct the count.");
    public static final RuleInfo REQUIRED = RuleInfo.error(
            "ncpdp-required",
            2,
            "The segments and fields that the standard or the programme requires are sent.",
            "Send the segment or field.");
    public static final RuleInfo UNKNOWN_SEGMENT = RuleInfo.error(
            "ncpdp-unknown-segment",
            3,
            "A segment is one of its version.",
            "Correct 111-AM, or leave the segment out.");
    public static final RuleInfo UNKNOWN_FIELD = RuleInfo.warning(
            "ncpdp-unknown-field",
            3,
            "A field is one that its segment has in its version.",
            "Correct the field's id, or leave the field out.");
    public static final RuleInfo NOT_USED = RuleInfo.error(
            "ncpdp-not-used", 7, "Segments and fields that the programme forbids are not sent.", "Leave it out.");
    public static final RuleInfo VALUE = RuleInfo.error(
            "ncpdp-value", 7, "A field has a value that the programme allows.", "Send a value that the message names.");
    public static final RuleInfo SENDER = RuleInfo.error(
            "ncpdp-sender",
            1,
            "A batch names a sender id, and a file type, for which its partner is enrolled.",
            "Correct the batch header, or ask to be enrolled.");
    public static final RuleInfo REFERENCE = RuleInfo.error(
            "ncpdp-reference-repeated",
            7,
            "No two details of a batch have the same reference, where the programme asks for that.",
            "Give each detail its own 880-K5.");
    public static final RuleInfo LIMIT = RuleInfo.error(
            "ncpdp-batch-limit",
            1,
            "A batch has no more details than the programme allows.",
            "Split the batch and send the parts.");

    public static final List<RuleInfo> ALL = List.of(
            FORMAT,
            FRAMING,
            WIDTH,
            BATCH_NUMBER,
            BATCH_COUNT,
            DIRECTION,
            VERSION,
            CODE,
            SEPARATORS,
            TRANSACTION_COUNT,
            FIELD_FORMAT,
            REPEATS,
            REQUIRED,
            UNKNOWN_SEGMENT,
            UNKNOWN_FIELD,
            NOT_USED,
            VALUE,
            SENDER,
            REFERENCE,
            LIMIT);

    static final String SYNTAX_ERROR = "R8";

    private NcpdpRules() {}

    /** A finding about some bytes that are no field. */
    static Finding about(Span span, RuleInfo rule, String message, String reject) {
        return rule.finding(message, span.location("", ""))
                .withExcerpt(span.excerpt(span.start(), span.end()))
                .withCode(Place.REJECT, reject);
    }

    static Finding malformed(Occurrence in, Field field) {
        String sent = in.sent(field);
        String cause = sent.length() > field.picture().length()
                ? "has " + sent.length() + " characters, but may have "
                        + field.picture().length()
                : "must be " + field.picture().describe();
        return new Place(in, field)
                .finding(FIELD_FORMAT, field.label() + " is " + PartnerText.quote(sent) + ", which " + cause + ".");
    }

    static Finding unexpected(RuleInfo rule, Occurrence in, Field field, String allowed) {
        return new Place(in, field)
                .finding(
                        rule,
                        field.label() + " is " + PartnerText.quote(in.sent(field)) + ", but must be " + allowed + ".");
    }

    /** "a, b or c". */
    static String either(Collection<String> values) {
        List<String> all = List.copyOf(values);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
    }

    static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
