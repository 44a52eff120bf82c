package org.claimgate.packs.nyemedny;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Severity;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Turn;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;

/** One request at the counter, and the means to find fault with it. */
final class Visit {
    private final Turn turn;
    private final Request request;
    private final Policy policy;
    private final Map<Edit, String> pends = new EnumMap<>(Edit.class);
    private final Fields product;
    private final boolean validated;

    Visit(Turn turn, Request request, Policy policy) {
        this.turn = turn;
        this.request = request;
        this.policy = policy;
        Tables.prefetch(turn.office(), request);
        this.product = Tables.product(turn.office(), request.fill());
        this.validated = request.fill().kind() != Fill.Kind.REPORTED
                && request.fill().approval().isEmpty()
                && product.text("approval").equals("dvs");
    }

    Request request() {
        return request;
    }

    Fill fill() {
        return request.fill();
    }

    Policy policy() {
        return policy;
    }

    Office office() {
        return turn.office();
    }

    Sender sender() {
        return Objects.requireNonNull(turn.submission().sender());
    }

    /** The day in New York on which it arrived. */
    LocalDate today() {
        return LocalDate.ofInstant(turn.submission().receivedAt(), Policy.ZONE);
    }

    boolean isCurrent() {
        return !fill().date().isBefore(today().minusDays(Policy.CURRENT_DAYS));
    }

    /** Whether it asks dispensing validation for a number. */
    boolean isValidated() {
        return validated;
    }

    /** Its row among the covered products; no fields if it has none. */
    Fields product() {
        return product;
    }

    boolean accepted() {
        return turn.accepted();
    }

    void report(Edit edit, String message) {
        turn.report(finding(edit, message));
    }

    void reportIf(boolean faulty, Edit edit, Supplier<String> message) {
        if (faulty) {
            report(edit, message.get());
        }
    }

    /** Notes a reason to hold the claim. What comes of it depends on whether the claim is captured. */
    void pend(Edit edit, String message) {
        pends.put(edit, message);
    }

    /** What is not captured cannot be held, so it is rejected for the same reasons (the note to Table 10). */
    void rejectPends() {
        pends.forEach((edit, message) -> turn.report(
                finding(edit, message + " Only a captured claim can pend.").withSeverity(Severity.ERROR)));
        pends.clear();
    }

    /** Reports each reason to hold the claim, and gives them all. */
    List<Edit> holdPends() {
        pends.forEach(this::report);
        return List.copyOf(pends.keySet());
    }

    /** Whether a table is loaded. If not, the edits that need it are reported as not run. */
    boolean has(ReferenceTable table, Set<Edit> needing) {
        boolean loaded = table.isLoaded(office());
        if (!loaded) {
            notRun(needing, table.notLoaded());
        }
        return loaded;
    }

    void notRun(Set<Edit> edits, String reason) {
        edits.forEach(edit -> turn.notRun(policy.edits().rule(edit), reason));
    }

    private Finding finding(Edit edit, String message) {
        return policy.edits().finding(edit, message, turn.record().location(), validated);
    }
}
