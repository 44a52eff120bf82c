package org.claimgate.packs.datacall;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;
import org.claimgate.engine.text.PartnerText;
import org.jspecify.annotations.Nullable;

/** Checks one file against the bureau's tables and the provider's earlier files, and enters it in the register. */
final class CallClerk implements Reviewer {

    /** The field of the file's envelope that holds the number of the submission which it replaces or deletes. */
    static final String UNDOES = "undoes";

    private static final Shape USED = Shape.of("received");
    private static final Shape REPORTED = Shape.of("group", "quarter", "replaces");
    private static final int LONGEST_NAME = 120;

    private final DataCall call;
    private final Submission submission;
    private final Office office;
    private final String partner;
    private final LocalDate today;
    private final Tally tally = new Tally();
    private final List<Reviewed> chunk = new ArrayList<>();
    private final Map<String, Boolean> carriers = new HashMap<>();
    private @Nullable Reviewed file;
    private @Nullable Control control;
    private Fields reported = Fields.NONE;
    private Optional<Filing> replaced = Optional.empty();
    private boolean checksCarriers;
    private long received;
    private long failingCarriers;

    CallClerk(DataCall call, Submission submission, Office office) {
        Sender sender = submission.sender();
        this.call = call;
        this.submission = submission;
        this.office = office;
        this.partner = sender == null ? "" : sender.partner();
        this.today = LocalDate.ofInstant(submission.receivedAt(), call.zone());
    }

    @Override
    public void prepare(List<Entry> entries) {
        // A file has few carriers, and each is looked up once.
    }

    @Override
    public void review(Reviewed reviewed) {
        if (reviewed.entry() instanceof Envelope envelope && file == null) {
            file = reviewed;
            control = reviewed.accepted() ? Control.of(envelope.fields()).orElse(null) : null;
            if (control != null) {
                admit(control, reviewed);
            }
        } else if (reviewed.entry() instanceof JudgedRecord record && control != null && reviewed.isTakenIn()) {
            received++;
            if (hasFaultyCarrier(record)) {
                failingCarriers++;
            } else if (hasWrongCarrier(record, control)) {
                String message = "The carrier " + carrier(record) + " is not one of group " + control.group() + ".";
                failingCarriers +=
                        reviewed.report(CallRules.CARRIER.finding(message, call.at(record, DataCall.CARRIER))) ? 1 : 0;
            }
            reviewed.addField(DataCall.REPORTED, reported);
            chunk.add(reviewed);
        }
    }

    /** A file whose records are all returned has the status rejected, so it must change nothing either. */
    @Override
    public List<Finding> conclude() {
        finishChunk();
        if (control == null || received == 0) {
            return List.of();
        }
        return CallRules.overTolerance(call.settings(), DataCall.CARRIER, new Share(failingCarriers, received))
                .filter(finding -> control != null
                        && call.settings().required(control.kind()).contains(DataCall.CARRIER))
                .or(() -> tally.records() > 0
                        ? Optional.empty()
                        : Optional.of(CallRules.NOTHING_LEFT.finding(
                                "Every record of the file has an error.", Location.FILE)))
                .stream()
                .toList();
    }

    /** The ledger has had its say on these records by now. */
    @Override
    public void finishChunk() {
        chunk.stream().filter(Reviewed::accepted).forEach(record -> tally.count(record.findings()));
        chunk.clear();
    }

    @Override
    public void finish() {
        if (file == null || control == null || !file.accepted()) {
            return;
        }
        tally.countForAll(file.findings());
        long returned = received - tally.records();
        replaced.ifPresent(earlier -> earlier.undoneOn(today).store(office.register()));
        new Filing(
                        partner,
                        submission.number(),
                        submission.fileName(),
                        control,
                        today,
                        returned,
                        tally.toFields(),
                        Optional.empty())
                .store(office.register());
        office.register().put(nameKey(), USED.with(today.toString()));
        if (!control.replaces()) {
            office.register().put(identifierKey(control), USED.with(today.toString()));
        }
    }

    private void admit(Control sent, Reviewed reviewed) {
        office.register().lock("files " + partner);
        checkAuthority(sent, reviewed);
        office.register()
                .get(nameKey())
                .ifPresent(used -> refuse(
                        reviewed,
                        CallRules.REPEATED_NAME,
                        "A file of this name was accepted on " + used.text("received") + "."));
        if (sent.replaces()) {
            findReplaced(sent, reviewed);
        } else {
            office.register()
                    .get(identifierKey(sent))
                    .ifPresent(used -> refuse(
                            reviewed,
                            CallRules.REPEATED_IDENTIFIER,
                            "The identifier " + PartnerText.quote(sent.identifier()) + " is that of a file accepted on "
                                    + used.text("received") + "."));
        }
        checksCarriers = Authority.CARRIERS.isLoaded(office);
        if (!checksCarriers) {
            reviewed.notRun(CallRules.CARRIER, Authority.CARRIERS.notLoaded());
        }
        reported = REPORTED.with(sent.group(), sent.quarter().toString(), sent.replaces() ? "true" : "");
    }

    private void checkAuthority(Control sent, Reviewed reviewed) {
        if (!Authority.PROVIDERS.isLoaded(office)) {
            reviewed.notRun(CallRules.NOT_AUTHORIZED, Authority.PROVIDERS.notLoaded());
            reviewed.notRun(CallRules.NOT_CERTIFIED, Authority.PROVIDERS.notLoaded());
            return;
        }
        Optional<Fields> provider = Authority.PROVIDERS.row(office, today, partner, sent.group());
        if (provider.isEmpty()) {
            refuse(
                    reviewed,
                    CallRules.NOT_AUTHORIZED,
                    partner + " may not report for carrier group " + sent.group() + " on " + today + ".");
        } else if (office.usage() == Usage.PRODUCTION && !Authority.isCertified(provider.get(), today)) {
            refuse(
                    reviewed,
                    CallRules.NOT_CERTIFIED,
                    partner + " is not yet certified for carrier group " + sent.group() + ".");
        }
    }

    private void findReplaced(Control sent, Reviewed reviewed) {
        String named = "identifier " + PartnerText.quote(sent.identifier()) + " for group " + sent.group() + " and "
                + sent.quarter();
        Filing earlier = Filing.latest(office.register(), partner, sent).orElse(null);
        if (earlier == null) {
            refuse(reviewed, CallRules.REPLACED_NOT_FOUND, "No accepted file of yours has the " + named + ".");
            return;
        }
        Control before = earlier.control();
        if (before.kind().equals(DataCall.KEY_CHANGE)) {
            refuse(reviewed, CallRules.KEY_CHANGE_ORIGINAL, "The file with the " + named + " holds key changes.");
        } else if (!sent.kind().isEmpty()
                && !before.kind().isEmpty()
                && !sent.kind().equals(before.kind())) {
            refuse(
                    reviewed,
                    CallRules.REPLACED_NOT_FOUND,
                    "The file with the " + named + " holds " + before.kind() + " records, and this one " + sent.kind()
                            + " records.");
        } else if (!sent.generated().isAfter(before.generated())) {
            refuse(
                    reviewed,
                    CallRules.REPLACEMENT_NOT_LATER,
                    "The file was generated at " + sent.generated() + ", and the one that it replaces at "
                            + before.generated() + ".");
        }
        // Where a pack has made these findings warnings, the replacement goes ahead.
        if (reviewed.accepted()) {
            replaced = Optional.of(earlier);
            reviewed.addField(UNDOES, Long.toString(earlier.submission()));
        }
    }

    private boolean hasWrongCarrier(JudgedRecord record, Control sent) {
        return checksCarriers
                && !carrier(record).isEmpty()
                && !carriers.computeIfAbsent(carrier(record), code -> Authority.isInGroup(office, code, sent.group()));
    }

    private static boolean hasFaultyCarrier(JudgedRecord record) {
        return !record.findings().isEmpty()
                && record.findings().stream()
                        .anyMatch(finding ->
                                finding.isError() && Tally.element(finding).equals(DataCall.CARRIER));
    }

    private static String carrier(JudgedRecord record) {
        return record.fields().text(DataCall.CARRIER);
    }

    private Key nameKey() {
        String name = submission.fileName();
        return Key.of("file-name", partner, name.substring(0, Math.min(name.length(), LONGEST_NAME)));
    }

    private Key identifierKey(Control sent) {
        return Key.of("file-identifier", partner, sent.identifier());
    }

    private static void refuse(Reviewed file, RuleInfo rule, String message) {
        file.report(rule.finding(message, Location.FILE));
    }
}
