package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.Zeros;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatWriter;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.payrun.Assessment;
import org.claimgate.packs.payrun.ClaimState;
import org.claimgate.packs.payrun.FeeSchedule;
import org.claimgate.packs.payrun.PayRun;
import org.claimgate.packs.payrun.Paymaster;
import org.claimgate.packs.reference.ReferenceTable;

/** What a data centre can ask for outside a transmission: one patient's eligibility, its patients, and reference files. */
final class Requests {
    private static final int MONTHS_BACK = 18;
    private static final Parameter PAYEE = Parameter.text("payee", "Payee", 5).required();

    private final FlatFormat format;
    private final PayRun run;
    private final List<String> plans;

    Requests(FlatFormat format, PayRun run, List<String> plans) {
        this.format = format;
        this.run = run;
        this.plans = plans;
    }

    List<Operation> operations() {
        return List.of(
                Operation.named("check-eligibility", "Check eligibility", "For one patient, at the point of service.")
                        .by(Role.SUBMITTER)
                        .takes(
                                PAYEE,
                                Parameter.text("registration", "Personal health number", 10)
                                        .required(),
                                Parameter.text(
                                                "nameVerify",
                                                "Two initials (or one and a blank), and two letters of the surname",
                                                4)
                                        .required(),
                                Parameter.of("birthDate", "Birth date", Parameter.Type.DATE),
                                Parameter.of("serviceDate", "Date of service", Parameter.Type.DATE),
                                Parameter.choice(
                                        "statusRequest",
                                        "Status request",
                                        "A",
                                        "Covered services",
                                        "E",
                                        "Last eye exam"))
                        .changes(this::eligibility),
                Operation.named(
                                "request-demographics",
                                "Request patient demographics",
                                "Each resident that a practitioner was paid for in 18 months. Once a month.")
                        .by(Role.SUBMITTER, Role.ANALYST, Role.ADMIN)
                        .takes(
                                PAYEE,
                                Parameter.text("practitioner", "Practitioner", 5)
                                        .required())
                        .changes(this::demographics),
                Operation.named("download", "Download a reference file", "In Claimgate's own layout.")
                        .by(Role.SUBMITTER, Role.ANALYST, Role.ADMIN)
                        .takes(Parameter.choice(
                                        "table",
                                        "Table",
                                        "fees",
                                        "Fee schedule",
                                        "adjustment-types",
                                        "Adjustment codes")
                                .required())
                        .reads(this::download));
    }

    private Outcome eligibility(Operation.Call call) {
        Fields input = call.input();
        Sender sender = call.operator().enrolled();
        String given = input.text("registration");
        String number = Zeros.padded(given, 10);
        Optional<Fields> payee = Registries.PAYEES.row(call.office(), call.today(), input.text("payee"));
        Fields reply;
        if (payee.isEmpty()) {
            reply = Eligibility.refusal(Edit.PAYEE_ACTIVE.code());
        } else if (!sender.senderIds().contains(payee.get().text("data_centre"))) {
            reply = Eligibility.refusal(Edit.PAYEE_CONNECTED.code());
        } else if (number.equals("0010000008")) {
            reply = Eligibility.refusal("W7");
        } else if (!Identifiers.isPhn(number) && !Identifiers.isIdentityNumber(number)) {
            reply = Eligibility.refusal("AA");
        } else {
            Patients patients = new Patients(call.office(), plans);
            patients.fetch(List.of(number));
            reply = new Eligibility(call.office(), patients, call.today())
                    .answer(input.plus("registration", number)
                            .plus("birthDate", input.text("birthDate").replace("-", "")));
        }
        return Outcome.of(reply.text("text")).with(reply);
    }

    private Outcome demographics(Operation.Call call) throws IOException {
        Office office = call.office();
        String payee = call.input().text("payee");
        String practitioner = call.input().text("practitioner");
        Paymaster.Destination to = Registries.centreOf(office, payee, call.today())
                .filter(centre -> call.operator().sees(centre.partner()))
                .orElseThrow(() -> Refusal.notFound("payee"));
        Key asked = Key.of("demographics", payee, practitioner);
        Fields month = Fields.NONE.plus("month", YearMonth.from(call.today()).toString());
        call.register().lock("demographics " + payee);
        if (call.register().get(asked).filter(month::equals).isPresent()) {
            throw Refusal.conflict("asked-this-month", "This file is made once a month, and has been this month.");
        }
        Collection<Fields> patients =
                lastServices(office, payee, practitioner, call.today().minusMonths(MONTHS_BACK));
        try (Delivery out = Delivery.posted(format, office, to, "demographics", "")) {
            for (Fields patient : patients) {
                out.write(out.draft("demographics")
                        .set("payee", payee)
                        .set("practitioner", practitioner)
                        .set("dependant", patient.text("dependant"))
                        .raw("surname", Delivery.name(patient.text("surname")))
                        .raw("firstName", Delivery.name(patient.text("firstName")))
                        .raw("secondName", Delivery.name(patient.text("secondName")))
                        .set("birthDate", patient.text("birthDate"))
                        .set("serviceDate", patient.text("serviceDate"))
                        .set("registration", patient.text("registration"))
                        .set("index", patient.text("registration").startsWith("9") ? "P" : "I")
                        .set("processed", call.today()));
                call.register().put(asked, month);
            }
        }
        return Outcome.of("Patients sent to the mailbox: " + patients.size() + ".");
    }

    private Collection<Fields> lastServices(Office office, String payee, String practitioner, LocalDate since) {
        Map<String, Fields> latest = new TreeMap<>();
        run.statements(office, payee, since.minusDays(1))
                .filter(statement -> statement.providers().containsKey(practitioner))
                .flatMap(statement -> statement.lines(office, practitioner))
                .filter(line -> line.result() == Assessment.Result.APPROVED)
                .filter(line -> line.bill().details().text("insurer").isEmpty())
                .filter(line ->
                        !line.bill().details().date("serviceDate").orElseThrow().isBefore(since))
                .filter(line -> PayRun.claim(office, line.bill().id())
                        .flatMap(ClaimState::approval)
                        .isPresent())
                .map(line -> line.bill().details())
                .forEach(claim -> latest.merge(
                        claim.text("registration") + claim.text("dependant"),
                        claim,
                        BinaryOperator.maxBy(Comparator.comparing(one -> one.text("serviceDate")))));
        return latest.values();
    }

    private Outcome download(Operation.Call call) {
        String file = call.input().text("table");
        ReferenceTable table = file.equals("fees") ? FeeSchedule.TABLE : PayRun.ADJUSTMENT_TYPES;
        if (!table.isLoaded(call.office())) {
            throw Refusal.conflict("not-loaded", table.notLoaded());
        }
        return Outcome.file(new Response(file + ".txt", file, Delivery.MEDIA_TYPE), stream -> {
            FlatWriter out = new FlatWriter(format.table("responses"), stream);
            for (Fields row : (Iterable<Fields>) table.all(call.office())::iterator) {
                Draft record = table == FeeSchedule.TABLE
                        ? format.type("feeItem")
                                .draft()
                                .raw("item", row.text("item"))
                                .raw("fee", row.text("fee"))
                                .set("from", row.text(ReferenceTable.FROM.name()))
                                .set("to", row.text(ReferenceTable.TO.name()))
                        : format.type("adjustmentType").draft().raw("code", row.text("code"));
                out.write(record.raw("description", Delivery.ascii(row.text("description"))));
            }
            out.flush();
        });
    }
}
