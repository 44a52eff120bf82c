package org.claimgate.packs.demedicalcall;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Figure;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Repeat;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.datacall.KeyChanges;

/** Section V: originals, cancellations, replacements, duplicates and key changes. A line's versions go by transaction date. */
record LineVersions(DataCall call) implements Versioning {

    static final String ORIGINAL = "01";
    static final String CANCELLATION = "02";
    static final String REPLACEMENT = "03";

    private static final String CODE = "transactionCode";
    private static final String DATE = "transactionDate";
    private static final int REPLACEMENT_MONTHS = 24;

    private static final RuleInfo NO_PRIOR = RuleInfo.error(
            "prior-record-not-found",
            7,
            "A cancellation or replacement has the six keys of a record in force.",
            "Give the keys exactly as they were reported, or as a key change has made them. Send the original first.");
    private static final RuleInfo ORDER = RuleInfo.error(
            "transaction-date-order",
            7,
            "A cancellation or replacement is dated after its target, and a new original after the cancellation.",
            "Report the day on which this change was made in the source system.");
    private static final RuleInfo TOO_OLD = RuleInfo.error(
            "prior-record-too-old",
            7,
            "A replacement is dated less than 24 months after the record that it replaces.",
            "Cancel the record, and send a new original.");
    private static final RuleInfo DUPLICATE = RuleInfo.warning(
            "duplicate-line",
            7,
            "A line has one original, and one replacement on any day.",
            "Filter out duplicates before sending. To change a line, send a replacement with a later date.");

    @Override
    public List<RuleInfo> rules() {
        return Stream.concat(Stream.of(NO_PRIOR, ORDER, TOO_OLD, DUPLICATE), KeyChanges.RULES.stream())
                .toList();
    }

    @Override
    public Set<String> keysSought(JudgedRecord record) {
        return record.kind().equals(DataCall.KEY_CHANGE) ? Set.of() : Set.of(Keys.inLedger(record.fields()));
    }

    @Override
    public long undoes(Envelope file) {
        return DataCall.undoes(file);
    }

    @Override
    public boolean keepsTotals() {
        return true;
    }

    @Override
    public List<Figure> figures(Version version) {
        return call.figures(version);
    }

    @Override
    public void post(JudgedRecord record, Posting posting) {
        Fields line = record.fields();
        if (record.kind().equals(DataCall.KEY_CHANGE)) {
            KeyChanges.post(record, Keys.previousClaim(line), Keys.claim(line), posting);
            return;
        }
        String key = Keys.inLedger(line);
        Action action = action(line);
        List<Version> earlier = posting.earlier(key);
        posting.asks(action);
        posting.keepUnder(key);
        earlier.stream()
                .filter(version -> version.isActive()
                        && !version.passed()
                        && version.lineage().action() == action)
                .reduce((older, newer) -> newer)
                .ifPresent(returned -> posting.corrects(returned, Repeat.RESEND));
        if (posting.accepted() && (action != Action.ORIGINAL || !earlier.isEmpty())) {
            place(record, earlier, posting);
        }
    }

    private void place(JudgedRecord record, List<Version> earlier, Posting posting) {
        String date = record.fields().text(DATE);
        List<Version> all = earlier.stream()
                .filter(Version::passed)
                .sorted(Comparator.comparing(version -> version.fields().text(DATE)))
                .toList();
        int older = (int) all.stream()
                .filter(version -> version.fields().text(DATE).compareTo(date) <= 0)
                .count();
        // A replacement file stands where the replaced one stood, so corrections that came since may be dated later.
        check(record, DataCall.isInReplacement(posting.fields()) ? all.subList(0, older) : all, posting);
        posting.standsBetween(all.subList(0, older), all.subList(older, all.size()));
    }

    private void check(JudgedRecord record, List<Version> before, Posting posting) {
        Action action = action(record.fields());
        Version prior = before.isEmpty() ? null : before.get(before.size() - 1);
        boolean isGone = prior == null
                || (prior.lineage().action() == Action.VOID && before.stream().noneMatch(Version::isInForce));
        if (action != Action.ORIGINAL && isGone) {
            String message = prior == null
                    ? "No record on file has these keys."
                    : "The record with these keys is cancelled already.";
            posting.report(NO_PRIOR.finding(message, call.at(record, CODE)));
        } else if (prior != null) {
            compare(record, prior, posting);
        }
    }

    private void compare(JudgedRecord record, Version prior, Posting posting) {
        Action action = action(record.fields());
        Action before = prior.lineage().action();
        LocalDate date = record.fields().date(DATE).orElse(LocalDate.MIN);
        LocalDate then = prior.fields().date(DATE).orElse(LocalDate.MIN);
        String dates =
                "This " + named(action) + " is dated " + date + ", and the " + named(before) + " on file " + then + ".";
        boolean repeats = action == Action.ORIGINAL ? before != Action.VOID : action == before && date.equals(then);
        if (repeats) {
            String kept = date.isBefore(then) ? " The one on file is kept." : " This one is kept.";
            posting.report(DUPLICATE.finding(dates + kept, call.at(record, CODE)));
        } else if (!date.isAfter(then)) {
            posting.report(ORDER.finding(dates, call.at(record, DATE)));
        } else if (action == Action.REPLACEMENT && !date.isBefore(then.plusMonths(REPLACEMENT_MONTHS))) {
            posting.report(TOO_OLD.finding(dates, call.at(record, DATE)));
        }
    }

    private static Action action(Fields line) {
        return switch (line.text(CODE)) {
            case CANCELLATION -> Action.VOID;
            case REPLACEMENT -> Action.REPLACEMENT;
            default -> Action.ORIGINAL;
        };
    }

    private static String named(Action action) {
        return action == Action.VOID ? "cancellation" : action.name().toLowerCase(Locale.ROOT);
    }
}
