package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.payrun.PayPeriod;
import org.claimgate.packs.payrun.PayRun;
import org.claimgate.packs.payrun.Paymaster;
import org.claimgate.packs.payrun.Statement;

/** What the programme has to say: to data centres at once (M01), or to practitioners on their next statement (S25). */
final class Notices {
    private static final int MESSAGE_LINES = 5;
    private static final int MESSAGE_WIDTH = 70;
    private static final int BROADCAST_WIDTH = 80;
    private static final int MAX_TEXT = 2000;
    private static final Key BROADCASTS = Key.of("broadcast");
    private static final Key NUMBER = Key.of("broadcast-number");

    private final FlatFormat format;
    private final PayRun run;

    Notices(FlatFormat format, PayRun run) {
        this.format = format;
        this.run = run;
    }

    List<Operation> operations() {
        Parameter text =
                Parameter.of("text", "Text", Parameter.Type.LINES, MAX_TEXT).required();
        return List.of(
                Operation.named(
                                "send-message",
                                "Send a message",
                                "Five lines of 70 characters, to one data centre or to all.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(Parameter.text("dataCentre", "Data centre", 5), text)
                        .changes(this::send),
                Operation.named(
                                "add-broadcast",
                                "Add a broadcast",
                                "To the current period's statements: all, or a payee's or practitioner's.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(
                                Parameter.text("payee", "Payee", 5),
                                Parameter.text("practitioner", "Practitioner", 5),
                                text)
                        .changes(this::broadcast));
    }

    /** Those for everyone, then those for the payee. One for a practitioner goes to the statements that have them. */
    static List<Fields> broadcasts(Office office, Statement statement) {
        return Stream.of("", statement.payee())
                .flatMap(payee -> office.register()
                        .under(BROADCASTS.plus(statement.period().number(), payee)))
                .map(Register.Item::fields)
                .filter(broadcast -> broadcast.text("practitioner").isEmpty()
                        || statement.providers().containsKey(broadcast.text("practitioner")))
                .toList();
    }

    /** A broadcast's lines. The first starts with the practitioner's name, if it is for one. */
    static List<String> lines(String name, String text) {
        return wrapped(name.isEmpty() ? text : name + ": " + text, BROADCAST_WIDTH);
    }

    private static List<String> wrapped(String text, int width) {
        Pattern line = Pattern.compile("\\S.{0," + (width - 1) + "}(?=\\s|$)|\\S{" + width + "}");
        return line.matcher(Delivery.ascii(text))
                .results()
                .map(found -> found.group().strip())
                .toList();
    }

    private Outcome send(Operation.Call call) throws IOException {
        List<String> lines = wrapped(call.input().text("text"), MESSAGE_WIDTH);
        if (lines.size() > MESSAGE_LINES) {
            throw Refusal.badField(
                    "text", "The text takes " + lines.size() + " lines of 70 characters, and a message has five.");
        }
        String text = lines.stream()
                .map(line -> line + " ".repeat(MESSAGE_WIDTH - line.length()))
                .collect(Collectors.joining());
        String asked = call.input().text("dataCentre");
        List<Fields> centres = asked.isEmpty()
                ? Registries.CENTRES.all(call.office()).toList()
                : Registries.CENTRES.rows(call.office(), asked);
        if (centres.isEmpty()) {
            throw Refusal.notFound("data centre");
        }
        for (Fields centre : centres) {
            Paymaster.Destination to = new Paymaster.Destination(centre.text("partner"), centre.text("data_centre"));
            try (Delivery out = Delivery.posted(format, call.office(), to, "message", "")) {
                out.message(text);
            }
        }
        return Outcome.of("Data centres that were sent the message: " + centres.size() + ".");
    }

    private Outcome broadcast(Operation.Call call) {
        String payee = call.input().text("payee");
        String practitioner = call.input().text("practitioner");
        if (!payee.isEmpty() && Registries.PAYEES.rows(call.office(), payee).isEmpty()) {
            throw Refusal.notFound("payee");
        } else if (!practitioner.isEmpty()
                && Registries.PRACTITIONERS.rows(call.office(), practitioner).isEmpty()) {
            throw Refusal.notFound("practitioner");
        }
        // An open book keeps the period from closing meanwhile.
        run.open(call.office());
        call.register().lock("broadcast");
        PayPeriod period = run.currentPeriod(call.office())
                .orElseThrow(() -> Refusal.conflict("no-open-period", "The pay calendar has no period for today."));
        call.register()
                .put(BROADCASTS.plus(period.number(), payee, call.register().next(NUMBER)), call.input());
        return Outcome.of("It will be on the statements of " + period.paymentDate() + ".");
    }
}
