package org.claimgate.packs.ncpdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.office.Teller;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.ncpdp.write.Draft;

/** Drafts the response to one transmission, from its findings and from what a teller answered. */
final class TransmissionResponse {

    static final List<String> KEYS = List.of(
            "accepted",
            "mostRejects",
            "overflow",
            "sharedRejectsOnFirst",
            "headerAlwaysAccepted",
            "separatorAfterStatus",
            "echoesReference",
            "explains");

    private static final List<String> ECHOED =
            List.of("providerQualifier", "providerId", "dateOfService", "accumulatorYear", "transactionId");

    private final Profile profile;
    private final List<Pharmacy> code;
    private final Setting accepted;
    private final int mostRejects;
    private final String overflow;
    private final boolean sharedOnFirst;
    private final boolean headerAlwaysAccepted;
    private final boolean separatorAfterStatus;
    private final boolean echoesReference;
    private final boolean explains;

    TransmissionResponse(Setting answers, Profile profile, List<Pharmacy> code) {
        this.profile = profile;
        this.code = code;
        accepted = answers.get("accepted");
        accepted.entries().values().forEach(status -> status.oneOf(List.of("A", "C", "P", "F")));
        mostRejects = (int) answers.get("mostRejects").number(1, 99, 5);
        overflow = answers.get("overflow").text("");
        sharedOnFirst = answers.get("sharedRejectsOnFirst").flag(false);
        headerAlwaysAccepted = answers.get("headerAlwaysAccepted").flag(false);
        separatorAfterStatus = answers.get("separatorAfterStatus").flag(false);
        echoesReference = answers.get("echoesReference").flag(false);
        explains = answers.get("explains").flag(false);
    }

    /** @param outer the errors of the envelopes around it */
    Draft to(Envelope transmission, List<Finding> outer, Responding responding) {
        List<JudgedRecord> records = new ArrayList<>(1);
        transmission.records().forEach(records::add);
        List<Finding> shared = errors(transmission.findings());
        shared.addAll(outer);
        return draft(transmission.fields(), records, shared, responding);
    }

    /** For a real-time request in which no transmission could be read. */
    Draft toUnread(List<Finding> errors, Responding responding) {
        return draft(Fields.of(Map.of("version", profile.versions().get(0))), List.of(), errors, responding);
    }

    private Draft draft(Fields request, List<JudgedRecord> records, List<Finding> shared, Responding responding) {
        Dictionary dictionary = profile.dictionaries().nearest(request.text("version"));
        Map<String, String> header = dictionary.header(false).split(request.text("header"));
        String sent = header.getOrDefault("transactionCode", "");
        // Without a letter there, the response would be taken for a request.
        boolean isCode = !sent.isEmpty() && sent.charAt(0) >= 'A' && sent.charAt(0) <= 'Z';
        Draft draft = Draft.response(
                        dictionary, isCode ? sent : profile.transactions().get(0))
                .set("header.status", shared.isEmpty() || headerAlwaysAccepted ? "A" : "R");
        for (String name : ECHOED) {
            if (header.containsKey(name)) {
                draft.set("header." + name, header.get(name));
            }
        }
        if (separatorAfterStatus) {
            draft.separatorAfter("status");
        }
        List<List<Finding>> errors = new ArrayList<>();
        for (int i = 0; i < Math.max(1, records.size()); i++) {
            List<Finding> own = i < records.size() ? errors(records.get(i).findings()) : new ArrayList<>();
            List<Finding> listed = new ArrayList<>(sharedOnFirst && i > 0 ? List.of() : shared);
            listed.addAll(own);
            own.addAll(0, shared);
            errors.add(own);
            draft.transaction(i).set("status.status", own.isEmpty() ? acceptedStatus(sent) : "R");
            rejects(draft, listed);
            if (i < records.size()) {
                echo(draft, Rx.of(records.get(i)));
            }
        }
        if (explains) {
            errors.stream()
                    .flatMap(List::stream)
                    .findFirst()
                    .ifPresent(error -> draft.echo("message.text", error.message()));
        }
        for (int i = 0; i < records.size(); i++) {
            told(draft.transaction(i), records.get(i).fields().group(Teller.ANSWER));
        }
        Answer answer = new Answer(draft.transaction(0), header, records, errors, responding);
        code.forEach(own -> own.answer(answer));
        return draft;
    }

    private String acceptedStatus(String transactionCode) {
        List<Setting> given = Profile.sectionsFor(accepted, transactionCode);
        if (!given.isEmpty()) {
            return given.get(given.size() - 1).text();
        }
        return transactionCode.equals("E1") || transactionCode.startsWith("F") ? "A" : "C";
    }

    private void rejects(Draft draft, List<Finding> errors) {
        if (errors.isEmpty()) {
            return;
        }
        List<List<String>> codes = errors.stream()
                .map(error -> List.of(
                        error.codes().getOrDefault(Place.REJECT, FileRules.NOT_PROCESSED),
                        error.code(Place.OCCURRENCE)))
                .distinct()
                .toList();
        for (int i = 0; i < Math.min(codes.size(), mostRejects); i++) {
            boolean overflows = !overflow.isEmpty() && i == mostRejects - 1 && codes.size() > mostRejects;
            String occurrence = overflows || codes.get(i).get(1).length() > 2
                    ? ""
                    : codes.get(i).get(1);
            draft.set(
                            "status.rejects[" + i + "].code",
                            overflows ? overflow : codes.get(i).get(0))
                    .set("status.rejects[" + i + "].occurrence", occurrence);
        }
    }

    private void echo(Draft draft, Rx request) {
        draft.echo("responseClaim.prescriptionQualifier", request.text("claim.prescriptionQualifier"));
        String number = request.text("claim.prescriptionNumber");
        draft.echo(
                "responseClaim.prescriptionNumber", number.chars().allMatch(c -> c >= '0' && c <= '9') ? number : "");
        if (echoesReference) {
            draft.echo("status.reference", request.text("claim.reference"));
        }
    }

    /** Of a teller's answer, a name with a dot is a path in the response. Other names are the pack's own. */
    private static void told(Draft draft, Fields answer) {
        answer.toMap().forEach((path, value) -> {
            if (path.contains(".") && value instanceof String text) {
                draft.set(path, text);
            }
        });
    }

    private List<Finding> errors(List<Finding> findings) {
        List<Finding> errors = new ArrayList<>(0);
        for (Finding finding : findings) {
            if (finding.isError() && code.stream().allMatch(own -> own.isInResponse(finding))) {
                errors.add(finding);
            }
        }
        return errors;
    }
}
