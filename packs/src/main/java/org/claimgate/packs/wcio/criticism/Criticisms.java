package org.claimgate.packs.wcio.criticism;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Results;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.packs.wcio.bureau.Bureau;
import org.claimgate.table.Column;

/** What an analyst does with a criticism: records it, adds errors, follows it up and closes it. */
public final class Criticisms {
    static final ReferenceTable CONTACTS = new ReferenceTable(
            "carrier-contacts",
            "carriers' contacts",
            1,
            Column.id("carrier_code").required(),
            Column.id("partner").required(),
            Column.text("contact_name"),
            Column.text("title"),
            Column.text("company"),
            Column.text("street1"),
            Column.text("street2"),
            Column.text("city"),
            Column.text("state"),
            Column.id("zip"));
    static final String LOCK = "criticisms";

    private static final String SEQUENCES = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int MOST_ERRORS = 99;
    private static final int MOST_NOTICES = 99;

    private final Form form;
    private final CriticismFile file;
    private final Pages pages;
    private final Pack reader;

    private Criticisms(Layouts layouts, Bureau bureau, Pack reader) {
        this.form = new Form(layouts, bureau);
        this.file = new CriticismFile(layouts, bureau);
        this.pages = new Pages(bureau.uses("followUp", "", ""));
        this.reader = reader;
    }

    /** @param reader judges what would be written, so that nothing is recorded that could not be read back */
    public static List<Operation> operations(Layouts layouts, Bureau bureau, Pack reader) {
        Criticisms desk = new Criticisms(layouts, bureau, reader);
        return Stream.of(
                        desk.changes(),
                        List.of(new Sending(desk.file).operation()),
                        desk.pages.operations(),
                        ReferenceTable.operations(CONTACTS))
                .flatMap(List::stream)
                .toList();
    }

    static Fields contact(String carrier, Office office) {
        return CONTACTS.row(office, carrier)
                .orElseThrow(() -> Refusal.badField(
                        "carrierCode",
                        "The carrier " + carrier + " has no contact. An admin loads them with load-carrier-contacts."));
    }

    private List<Operation> changes() {
        Parameter[] error = form.error().toArray(Parameter[]::new);
        List<Operation> all = new ArrayList<>(List.of(
                Operation.named(
                                "record-criticism",
                                "Record a criticism",
                                "Of a policy or a unit report, with its first error. It goes with the next file.")
                        .by(Role.ANALYST)
                        .takes(form.header().toArray(Parameter[]::new))
                        .takes(error)
                        .changes(this::record),
                about("add-criticism-error", "Add an error", "To a criticism that has not been sent.")
                        .takes(error)
                        .changes(this::addError),
                about(
                                "close-criticism",
                                "Close a criticism",
                                "It is settled or withdrawn, and goes with no further file.")
                        .changes(call -> pages.show(
                                "Closed.",
                                locked(call)
                                        .onlyIf(
                                                Criticism.State.RECORDED,
                                                Criticism.State.SENT,
                                                Criticism.State.FOLLOW_UP_DUE)
                                        .store(Criticism.State.CLOSED, call.register()),
                                call))));
        if (pages.followsUp()) {
            all.add(about(
                            "follow-up-criticism",
                            "Follow up a criticism",
                            "It goes again with the next file, with a fine or a returned response.")
                    .takes(form.of("followUp", "notificationType"), form.of("followUp", "fine"))
                    .takes(form.of("criticism", "respondBy"), form.of("criticism", "nextFine"))
                    .changes(this::followUp));
        }
        return all;
    }

    private static Operation.Builder about(String name, String title, String summary) {
        return Operation.named(name, title, summary).by(Role.ANALYST).takes(Form.NUMBER);
    }

    private static Criticism locked(Operation.Call call) {
        call.register().lock(LOCK);
        return Criticism.named(call);
    }

    private Outcome record(Operation.Call call) throws IOException {
        call.register().lock(LOCK);
        Fields input = call.input();
        Criticism criticism = new Criticism(Form.given(input, form.header()))
                .with(Criticism.NUMBER, Long.toString(call.register().next(Criticism.ALL)))
                .with(
                        "partner",
                        contact(input.text("carrierCode"), call.office()).text("partner"))
                .with(
                        "processedDate",
                        input.date("processedDate").orElse(call.today()).toString())
                .with("errors", List.of(Form.given(input, form.error())));
        if (input.text("product").equals("S") || criticism.count(Form.CORRECTIONS) > 0) {
            int sequence = (int) Math.min(criticism.count(Form.CORRECTIONS), SEQUENCES.length() - 1);
            criticism = criticism.with("correctionSequence", SEQUENCES.substring(sequence, sequence + 1));
        }
        return save("Recorded.", criticism, Criticism.State.RECORDED, call);
    }

    private Outcome addError(Operation.Call call) throws IOException {
        Criticism criticism = locked(call).onlyIf(Criticism.State.RECORDED);
        List<Fields> errors = new ArrayList<>(criticism.fields().groups("errors"));
        if (errors.size() == MOST_ERRORS) {
            throw Refusal.conflict(
                    "criticism-full", "A criticism has at most " + MOST_ERRORS + " errors. Record another.");
        }
        errors.add(Form.given(call.input(), form.error()));
        return save("Error added.", criticism.with("errors", errors), Criticism.State.RECORDED, call);
    }

    private Outcome followUp(Operation.Call call) throws IOException {
        Criticism criticism = locked(call).onlyIf(Criticism.State.SENT);
        Fields input = call.input();
        boolean fines = input.text("notificationType").equals("F");
        if (fines != (input.amount("fine").signum() > 0)) {
            throw Refusal.badField("fine", "A fine notification (F) has a fine, and a returned response (R) has none.");
        } else if (fines
                && criticism
                        .fields()
                        .date("respondBy")
                        .filter(call.today()::isBefore)
                        .isPresent()) {
            throw Refusal.conflict(
                    "not-yet-due",
                    "No fine can be levied before " + criticism.fields().text("respondBy") + ".");
        } else if (criticism.count("notices") == MOST_NOTICES) {
            throw Refusal.conflict("criticism-full", "A criticism is sent at most " + MOST_NOTICES + " times.");
        }
        for (String changed : List.of("respondBy", "nextFine")) {
            criticism = input.text(changed).isEmpty() ? criticism : criticism.with(changed, input.text(changed));
        }
        String fined = Long.toString(criticism.count("fines") + (fines ? 1 : 0));
        Fields notice = input.plus("notices", Long.toString(criticism.count("notices") + 1))
                .plus("fines", fined);
        criticism = criticism
                .with("followUp", notice)
                .with("fines", fined)
                .with(
                        "finesInAll",
                        criticism
                                .fields()
                                .amount("finesInAll")
                                .add(input.amount("fine"))
                                .toPlainString());
        return save("The follow-up goes with the next file.", criticism, Criticism.State.FOLLOW_UP_DUE, call);
    }

    private Outcome save(String message, Criticism criticism, Criticism.State state, Operation.Call call)
            throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Fields contact = contact(criticism.fields().text("carrierCode"), call.office());
        file.write(List.of(criticism).iterator(), contact, call.today(), written);
        Judging judging =
                Judging.of(Submission.offline("criticism", call.office().now()));
        try (Results results = Steps.judge(reader, new ByteArrayInputStream(written.toByteArray()), judging)) {
            for (Finding finding : results.findings()) {
                // The finding's own message quotes the value, and a refusal may be logged.
                String field = Field.pathOf(finding).replace("correctionSequence", Form.CORRECTIONS);
                throw Refusal.badField(
                        field,
                        "The value of " + field + " breaks the rule " + finding.rule() + ". " + advice(field, finding));
            }
        }
        return pages.show(message, criticism.store(state, call.register()), call);
    }

    private static String advice(String field, Finding finding) {
        return switch (field) {
            case "errorCode" -> "Give the record type (2), the field's first column (3 digits) and the error (3).";
            case "policyNumber" -> "Give capitals and digits, without blanks or punctuation.";
            default -> finding.fix();
        };
    }
}
