package org.claimgate.packs.nyemedny;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.office.Teller;
import org.claimgate.engine.result.Fields;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.ncpdp.write.Draft;
import org.claimgate.packs.ncpdp.Answer;

/** Fits the response to one transmission to New York's layouts (sections 3.4 to 6.4). */
final class ResponseLayout {
    private static final int MOST_REJECTS = 20;
    private static final int AUTHORIZATION_WIDTH = 20;
    private static final int ALERT_WIDTH = 30;
    private static final String NOT_CAPTURED = "NO CLAIM TO FA";
    private static final String HEADER_FIELD_ERROR = "999";

    /** The codes of Tables 2 and 7 for a field that is missing or malformed, by its reject code. */
    private static final Map<String, Map<String, String>> OF_FORMAT = Map.of(
            Edits.MEVS, Map.of("05", "051", "07", "062", "08", "063", "15", "071", "25", "056", "35", "100"),
            Edits.RX, Map.of("21", "132", "E7", "137"));

    private final Answer answer;
    private final Draft draft;
    private final Transaction transaction;
    private final Messages messages;

    ResponseLayout(Answer answer, Messages messages) {
        this.answer = answer;
        this.draft = answer.draft();
        this.transaction = Transaction.of(answer.code()).orElse(Transaction.B1);
        this.messages = messages;
    }

    void write() {
        int count = answer.errors().size();
        // A duplicate gets its first response, whatever has become of its recipient since.
        boolean allRejected = IntStream.range(0, count).allMatch(answer::rejects);
        List<Finding> ofHeader = IntStream.range(0, allRejected ? count : 0)
                .boxed()
                .flatMap(i -> answer.errors().get(i).stream().filter(error -> isOfHeader(error, i)))
                .toList();
        for (int i = 0; i < count; i++) {
            Decided decided = i < answer.records().size()
                    ? Decided.of(answer.records().get(i).fields().group(Teller.ANSWER))
                    : Decided.NONE;
            draft.transaction(i);
            if (answer.rejects(i) || transaction == Transaction.N1 || transaction == Transaction.N3) {
                List<Finding> errors = new ArrayList<>(i == 0 ? ofHeader : List.of());
                answer.errors().get(i).stream()
                        .filter(error -> !ofHeader.contains(error))
                        .forEach(errors::add);
                reject(errors, decided, i == 0 && !ofHeader.isEmpty(), answer.rejects(i) ? "85" : "84");
            } else {
                accept(decided);
            }
            alerts(decided.alerts());
        }
        boolean single = transaction == Transaction.E1 || transaction.reverses();
        draft.set("header.status", !ofHeader.isEmpty() || (single && answer.rejects(0)) ? "R" : "A");
    }

    private boolean isOfHeader(Finding error, int index) {
        return error.code(Edits.SCOPE).equals(Edits.HEADER)
                || index >= answer.records().size()
                || !answer.records().get(index).findings().contains(error);
    }

    /** Offline nothing has been decided: nothing is captured, and the texts hold no facts. */
    private void accept(Decided decided) {
        boolean known = !decided.detail().isEmpty();
        if (transaction.reverses()) {
            draft.set("status.authorizationNumber", Messages.text("", AUTHORIZATION_WIDTH))
                    .set("status.message", known ? decided.detail() : Messages.text("", 3));
            return;
        }
        if (known && draft.get("message.text").isEmpty()) {
            draft.set("message.text", decided.message());
        }
        if (transaction == Transaction.E1) {
            draft.set(
                    "status.message",
                    known ? decided.detail() : messages.eligibility(Messages.Codes.NONE, Fields.NONE));
            return;
        }
        draft.set(
                        "status.authorizationNumber",
                        Messages.text(decided.captured() ? "" : NOT_CAPTURED, AUTHORIZATION_WIDTH))
                .set(
                        "status.message",
                        known ? decided.detail() : messages.claim(Messages.Codes.NONE, "", Fields.NONE, ""))
                .set("responsePricing.copay", decided.copay())
                .set("responsePricing.patientPay", decided.copay());
        if (transaction == Transaction.P4) {
            draft.set("responseAuthorization.number", decided.approval());
        }
    }

    /** @param otherwise the reject code if it has no error of its own */
    private void reject(List<Finding> errors, Decided decided, boolean ofHeader, String otherwise) {
        List<String> codes = errors.isEmpty()
                ? List.of(otherwise)
                : errors.stream()
                        .map(error -> error.codes().getOrDefault(Place.REJECT, otherwise))
                        .distinct()
                        .toList();
        draft.set("status.status", "R").set("status.rejects", "");
        for (int i = 0; i < Math.min(codes.size(), MOST_REJECTS); i++) {
            boolean overflows = i == MOST_REJECTS - 1 && codes.size() > MOST_REJECTS;
            draft.set("status.rejects[" + i + "].code", overflows ? "MZ" : codes.get(i));
        }
        String mevs = code(errors, Edits.MEVS);
        mevs = mevs.isEmpty() && ofHeader ? HEADER_FIELD_ERROR : mevs;
        if (transaction == Transaction.E1 || transaction.reverses()) {
            String text = code(errors, "text");
            draft.set("status.message", text.isEmpty() ? Messages.text(mevs, 3) : text);
        } else {
            draft.set(
                    "status.message",
                    Messages.rejection(mevs, code(errors, Edits.RX), decided.units(), code(errors, Edits.DVS)));
        }
    }

    /** The first code of a table among some errors. */
    private static String code(List<Finding> errors, String table) {
        return errors.stream()
                .map(error -> error.rule().startsWith("ncpdp-")
                        ? OF_FORMAT.getOrDefault(table, Map.of()).getOrDefault(error.code(Place.REJECT), "")
                        : error.code(table))
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElse("");
    }

    private void alerts(List<Fields> alerts) {
        for (int i = 0; i < alerts.size(); i++) {
            Fields alert = alerts.get(i);
            String path = "responseDur.alerts[" + i + "].";
            for (String name : Alert.SHAPE.names()) {
                draft.set(path + name, alert.text(name));
            }
            draft.set(path + "database", "1")
                    .set(
                            path + "text",
                            Messages.text(alert.text("text"), ALERT_WIDTH).stripTrailing());
        }
    }
}
