package org.claimgate.packs.ncpdp;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Member;
import org.claimgate.ncpdp.dictionary.Picture;
import org.claimgate.ncpdp.read.Place;

/** Reads the fields of a pharmacy record by path, for Java that has only the record: tellers, ledgers and reports. */
public record Rx(Fields fields) {

    public static Rx of(JudgedRecord record) {
        return new Rx(record.fields());
    }

    /** Whether it is a record of this format. */
    public static boolean isOne(JudgedRecord record) {
        return record.kind().startsWith("pharmacy-");
    }

    /**
     * A finding about a field of a record, such as {@code claim.daysSupply}.
     *
     * @param reject its NCPDP reject code
     */
    public static Finding finding(RuleInfo rule, String message, JudgedRecord record, String path, String reject) {
        Location at = record.location();
        Member named = Dictionaries.standard()
                .nearest(of(record).text("header.version"))
                .find(path);
        if (!(named instanceof Field field)) {
            return rule.finding(message, at).withCode(Place.REJECT, reject);
        }
        Location place = new Location(at.offset(), at.line(), "", field.part().tag(), 0, field.number());
        return rule.finding(message, place)
                .withCode(Place.REJECT, reject)
                .withCode(Place.VALUE, of(record).text(path));
    }

    /** The transaction code, such as {@code B1}. */
    public String code() {
        return text("header.transactionCode");
    }

    /** Empty if it was not sent. A number has no leading zeros, and a date is ISO 8601. */
    public String text(String path) {
        return owner(path).text(last(path));
    }

    /** Zero if it was not sent. */
    public BigDecimal amount(String path) {
        return owner(path).amount(last(path));
    }

    /** Zero if it was not sent. */
    public int number(String path) {
        return amount(path).intValue();
    }

    public Optional<LocalDate> date(String path) {
        return owner(path).date(last(path));
    }

    /** The turns of a repeating group, such as {@code otherPayments.payers}. */
    public List<Fields> groups(String path) {
        return owner(path).groups(last(path));
    }

    /** Without leading zeros, so that it can be compared. */
    public String prescriptionNumber() {
        return Picture.withoutZeros(text("claim.prescriptionNumber"));
    }

    private Fields owner(String path) {
        int dot = path.indexOf('.');
        return dot < 0 ? fields : fields.group(path.substring(0, dot));
    }

    private static String last(String path) {
        return path.substring(path.indexOf('.') + 1);
    }
}
