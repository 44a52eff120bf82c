package org.claimgate.packs.maindemnitycall;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.flatfile.Field;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.datacall.Quarter;

/** Quarterly records: one is in force for a claim and a quarter, a later one changes it, and an empty one deletes it. */
final class Snapshots {
    static final List<String> AMOUNTS = List.of(
            "indemnityPaid", "medicalPaid", "indemnityIncurred", "medicalIncurred", "employerLegalPaid", "alaePaid");

    private static final RuleInfo VALUATION = RuleInfo.error(
            "dated-before-valuation",
            7,
            "A quarterly record is not dated before the end of its quarter.",
            "Give the day on which the record was created, once the quarter had ended.");
    private static final RuleInfo NOT_LATER = RuleInfo.error(
            "quarterly-not-later",
            7,
            "A quarterly record is dated after any earlier one of its claim and quarter.",
            "Give the day on which the data was changed in the source system.");
    private static final RuleInfo NOTHING_TO_DELETE = RuleInfo.error(
            "quarterly-not-found",
            7,
            "A quarterly record without data deletes one that is in force for its claim and quarter.",
            "Give the keys and the quarter of the record to delete, or fill in the claim's data.");
    private static final RuleInfo EXTINGUISHMENT = RuleInfo.warning(
            "extinguishment-required",
            7,
            "A settled claim with a lump-sum payment on file has the medical extinguishment indicator.",
            "Give Y if the settlement ends medical payments, and N if they go on.");

    static final List<RuleInfo> RULES = List.of(VALUATION, NOT_LATER, NOTHING_TO_DELETE, EXTINGUISHMENT);

    private final DataCall call;

    /** The fields after the keys, up to those that Massachusetts reserves. */
    private final List<String> data;

    Snapshots(DataCall call) {
        this.call = call;
        data = call.layouts().type(Claims.QUARTERLY).fields().stream()
                .map(Field::name)
                .dropWhile(name -> !name.equals("jurisdictionState"))
                .takeWhile(name -> !name.equals("classification"))
                .toList();
    }

    /** The guide leaves equal dates open. They count as closed. */
    static String status(Fields snapshot) {
        String closed = snapshot.text("closingDate");
        return closed.isEmpty() || snapshot.text("reopenDate").compareTo(closed) > 0 ? "open" : "closed";
    }

    /** Only the control record tells the quarter, so those up to the record's own date are fetched with its chunk. */
    static Set<String> likelyKeys(JudgedRecord record) {
        return record.fields().date(Claims.DATE).stream()
                .flatMap(date ->
                        Stream.iterate(Quarter.of(date), Quarter::previous).limit(3))
                .map(quarter -> Claims.snapshot(record.key(), quarter))
                .collect(Collectors.toSet());
    }

    boolean isEmpty(UnaryOperator<String> values) {
        return data.stream().map(values).allMatch(value -> value.isEmpty() || value.equals("0"));
    }

    void post(JudgedRecord record, Posting posting) {
        Quarter quarter = Claims.quarter(posting.fields());
        String key = Claims.snapshot(record.key(), quarter);
        if (!posting.accepted()) {
            Claims.keep(key, posting.earlier(key), Action.ORIGINAL, posting);
            return;
        }
        List<Version> earlier = likelyKeys(record).contains(key)
                ? posting.earlier(key)
                : posting.family(record.key())
                        .filter(version -> version.kind().equals(Claims.QUARTERLY)
                                && Claims.quarter(version.fields()).equals(quarter))
                        .toList();
        boolean deletes = record.findings().isEmpty() && isEmpty(record.fields()::text);
        Claims.keep(key, earlier, deletes ? Action.VOID : Action.ORIGINAL, posting);
        String date = record.fields().text(Claims.DATE);
        if (date.compareTo(quarter.lastDay().toString()) < 0) {
            posting.report(VALUATION.finding(
                    "The record is dated " + date + ", and valued as of " + quarter.lastDay() + ".",
                    call.at(record, Claims.DATE)));
        }
        if (posting.accepted()) {
            place(record, deletes, earlier, posting);
            checkExtinguishment(record, quarter, posting);
        }
    }

    private void place(JudgedRecord record, boolean deletes, List<Version> earlier, Posting posting) {
        String date = record.fields().text(Claims.DATE);
        Map<Boolean, List<Version>> byLater = earlier.stream()
                .filter(Version::passed)
                .sorted(Comparator.comparing(Snapshots::date))
                .collect(Collectors.partitioningBy(version -> date(version).compareTo(date) >= 0));
        List<Version> older = byLater.getOrDefault(false, List.of());
        List<Version> newer = byLater.getOrDefault(true, List.of());
        // A replacement file stands where the replaced one stood, so changes that came since then stay ahead of it.
        boolean mayStandBehind = DataCall.isInReplacement(posting.fields())
                && newer.stream().noneMatch(version -> version.isIn(posting.submission()));
        if (!newer.isEmpty() && !mayStandBehind) {
            posting.report(NOT_LATER.finding(
                    "The record is dated " + date + ", and one on file " + date(newer.get(newer.size() - 1)) + ".",
                    call.at(record, Claims.DATE)));
        } else if (deletes
                && (older.isEmpty() || older.get(older.size() - 1).lineage().action() == Action.VOID)) {
            posting.report(NOTHING_TO_DELETE.finding(
                    "The record has no data, and none is on file for it to delete.", record.location()));
        }
        if (posting.accepted()) {
            posting.standsBetween(older, newer);
        }
    }

    private void checkExtinguishment(JudgedRecord record, Quarter quarter, Posting posting) {
        if (record.fields().text("settlement").isEmpty()
                || !record.fields().text("medicalExtinguished").isEmpty()) {
            return;
        }
        posting.family(record.key())
                .filter(version ->
                        version.isInForce() && version.fields().text("lumpSum").equals("Y"))
                .map(Snapshots::date)
                .filter(paid -> paid.compareTo(quarter.lastDay().toString()) <= 0)
                .findFirst()
                .ifPresent(paid -> posting.report(EXTINGUISHMENT.finding(
                        "The claim is settled and had a lump sum on " + paid
                                + ", but has no medical extinguishment indicator.",
                        call.at(record, "medicalExtinguished"))));
    }

    private static String date(Version version) {
        return version.fields().text(Claims.DATE);
    }
}
