package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.payrun.FeeSchedule;
import org.claimgate.packs.payrun.PayRun;
import org.claimgate.packs.payrun.Paymaster;

/** Takes one transmission in: its place in the centre's sequence, then each claim and request. */
final class TeleplanClerk implements Reviewer {
    private final FlatFormat format;
    private final Office office;
    private final LocalDate today;
    private final Patients patients;
    private final Eligibility eligibility;
    private final Adjudication adjudication;

    /** Refusals for the centres that their payees have moved to. A file's size bounds them. */
    private final Map<Paymaster.Destination, List<Fields>> forwarded = new LinkedHashMap<>();

    TeleplanClerk(FlatFormat format, PayRun run, List<String> plans, Submission submission, Office office) {
        this.format = format;
        this.office = office;
        today = LocalDate.ofInstant(submission.receivedAt(), Registries.ZONE);
        patients = new Patients(office, plans);
        eligibility = new Eligibility(office, patients, today);
        adjudication = new Adjudication(office, run.open(office), submission, today);
    }

    @Override
    public void prepare(List<Entry> chunk) {
        List<JudgedRecord> sound = chunk.stream()
                .filter(entry -> entry instanceof JudgedRecord && entry.accepted())
                .map(JudgedRecord.class::cast)
                .toList();
        // Taking a lock drops what has been fetched, so the centre's is taken first.
        chunk.stream()
                .filter(entry -> entry instanceof Envelope && entry.accepted())
                .forEach(file -> Sites.lock(office.register(), file.fields().text("dataCentre")));
        office.reference()
                .prefetch(sound.stream()
                        .flatMap(record -> ReferenceEdits.rowsOf(record.fields()))
                        .toList());
        patients.fetch(sound.stream()
                .map(record -> ReferenceEdits.resident(record.fields()))
                .toList());
        adjudication.prepare(sound.stream()
                .filter(record -> record.kind().equals(Transmission.CLAIM))
                .toList());
    }

    @Override
    public void review(Reviewed entry) {
        if (entry.entry() instanceof Envelope) {
            if (entry.accepted()) {
                Sites.admit(entry, office, today);
            }
        } else if (entry.accepted() && entry.entry().kind().equals(Transmission.REQUEST)) {
            request(entry);
        } else if (entry.accepted() && entry.entry().kind().equals(Transmission.CLAIM)) {
            claim(entry);
        }
    }

    @Override
    public void finish() {
        try {
            for (Map.Entry<Paymaster.Destination, List<Fields>> centre : forwarded.entrySet()) {
                try (Delivery out = Delivery.posted(format, office, centre.getKey(), "refusals", "")) {
                    for (Fields claim : centre.getValue()) {
                        out.write(Replies.refusal(out, claim, List.of(Edit.PAYEE_CONNECTED.code())));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void request(Reviewed request) {
        new ReferenceEdits(request, format.type("eligibilityRequest"), office).payee(today);
        if (!patients.areLoaded()) {
            request.notRun(Edit.PATIENT_COVERED.info(), Patients.NOT_LOADED);
        }
        if (request.accepted()) {
            request.addField(Eligibility.REPLY, eligibility.answer(request.fields()));
        }
    }

    private void claim(Reviewed claim) {
        ReferenceEdits edits = new ReferenceEdits(claim, format.type(Transmission.CLAIM), office);
        edits.payee(today);
        if (!claim.accepted()) {
            // Nothing more is said of a patient to a centre that does not bill for the payee.
            forward(claim.fields());
        } else if (Adjudication.isDebit(claim.fields())) {
            adjudication.debit(claim, edits);
        } else {
            LocalDate day = claim.fields().date("serviceDate").orElseThrow();
            edits.providers(day);
            edits.patient(patients, eligibility, day);
            Optional<FeeSchedule.Fee> fee = edits.fee(day);
            adjudication.enter(claim, edits, fee, patients.find(ReferenceEdits.resident(claim.fields())));
        }
    }

    /** Only a payee's former centre can cause mail for its present one. */
    private void forward(Fields claim) {
        String centre = claim.text("dataCentre");
        if (Registries.PAYEES.rows(office, claim.text("payee")).stream()
                .anyMatch(row -> row.text("data_centre").equals(centre))) {
            Registries.centreOf(office, claim.text("payee"), today)
                    .filter(present -> !present.address().equals(centre))
                    .ifPresent(present -> forwarded
                            .computeIfAbsent(present, absent -> new ArrayList<>())
                            .add(claim));
        }
    }
}
