package org.claimgate.engine.ledger;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.review.Reviewed;
import org.jspecify.annotations.Nullable;

/** One record's way into the ledger: what is there already, and what the pack decides. Unless told more, it is an active original. */
public final class Posting {

    private final Reviewed reviewed;
    private final Window window;
    private final Submission submission;
    private final Set<String> keys = new LinkedHashSet<>();
    private final List<Version> others = new ArrayList<>();
    private Action action = Action.ORIGINAL;
    private Repeat repeat = Repeat.NONE;
    private @Nullable Version replaced;
    private @Nullable Version corrected;
    private @Nullable Version successor;

    Posting(Reviewed reviewed, Window window, Submission submission) {
        this.reviewed = reviewed;
        this.window = window;
        this.submission = submission;
    }

    public Submission submission() {
        return submission;
    }

    /** The record's fields, with those that the pack's clerk has added. */
    public Fields fields() {
        return reviewed.fields();
    }

    /** Whether the record has no error so far. */
    public boolean accepted() {
        return reviewed.accepted();
    }

    /** The versions under a key that was sought, oldest first, those earlier in this file included. */
    public List<Version> earlier(String key) {
        return window.withKey(key);
    }

    /** The version with an id that was sought. */
    public Optional<Version> earlier(long id) {
        return window.withId(id);
    }

    /** The version that an analyst is having judged again, if that is why this record is here. */
    public Optional<Version> reprocessed() {
        return Optional.ofNullable(repeat == Repeat.REPROCESSING ? corrected : null);
    }

    /** Adds a finding, and says whether it is an error after the pack's overrides. */
    public boolean report(Finding finding) {
        return reviewed.report(finding);
    }

    /** Rejects the whole file, for a fault that has been reported here. The file then changes nothing. */
    public void rejectFile() {
        reviewed.rejectFile();
    }

    /** Adds a field to the record, such as a number that the programme assigns. */
    public void addField(String name, Object value) {
        reviewed.addField(name, value);
    }

    /** Lets later records find this one. */
    public void keepUnder(String key) {
        keys.add(key);
    }

    public void asks(Action asked) {
        action = asked;
    }

    /** Names the version that this replacement or void points at. */
    public void replaces(Version target) {
        replaced = target;
    }

    /** Names a further version that this record makes inactive if it is accepted. */
    public void alsoRetires(Version version) {
        others.add(version);
    }

    /**
     * Puts the record among the accepted versions of its key, where those have an order of their own, such as by date.
     * With none newer it retires every older one that is active. Otherwise it is inactive from the start, and comes into
     * force only if the newer ones are undone.
     *
     * @param older in that order, inactive ones included, as is {@code newer}
     */
    public void standsBetween(List<Version> older, List<Version> newer) {
        if (!older.isEmpty()) {
            replaces(older.get(older.size() - 1));
            older.subList(0, older.size() - 1).stream()
                    .filter(Version::isActive)
                    .forEach(this::alsoRetires);
        }
        successor = newer.isEmpty() ? null : newer.get(0);
    }

    /** The versions of a {@link Family}, oldest first. It asks the ledger at once, so it is for rare records. */
    public Stream<Version> family(String name) {
        return window.family(name);
    }

    /** How many members have a version in force in both families. It asks the ledger at once. */
    public long clashes(String one, String other) {
        return window.clashes(one, other);
    }

    /**
     * Moves every version of a family to another, at once, if the record is accepted so far. Where members
     * {@link #clashes clash}, both versions stay in force under the one key. Undoing this file does not move them back.
     */
    public void rekeys(String from, String to) {
        if (accepted() && !from.equals(to)) {
            window.rekey(from, to);
        }
    }

    /** Names the version that this record is sent again for. */
    public void corrects(Version earlier, Repeat why) {
        corrected = earlier;
        repeat = why;
    }

    public void isDuplicate() {
        repeat = Repeat.DUPLICATE;
    }

    Set<String> keys() {
        return keys;
    }

    /** The versions that this one makes inactive. A rejected resubmission leaves the accepted version in force. */
    List<Version> retires() {
        List<Version> retired = new ArrayList<>();
        if (corrected != null && isActive()) {
            retired.add(corrected);
        }
        if (replaced != null && accepted()) {
            retired.add(replaced);
        }
        if (accepted()) {
            retired.addAll(others);
        }
        return retired;
    }

    /** The version that has this one's place from the start. */
    Optional<Version> successor() {
        return Optional.ofNullable(accepted() ? successor : null);
    }

    Lineage lineage(long id) {
        Version before = replaced != null ? replaced : successor != null ? successor : corrected;
        return new Lineage(
                action,
                repeat,
                isActive() && successor().isEmpty(),
                before == null ? id : before.lineage().chain(),
                replaced == null ? 0 : replaced.id(),
                corrected == null ? 0 : corrected.id());
    }

    private boolean isActive() {
        return reviewed.isTakenIn() && repeat != Repeat.DUPLICATE && (repeat != Repeat.RESUBMISSION || accepted());
    }
}
