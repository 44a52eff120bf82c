package org.claimgate.validation;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;

/**
 * Lines that are kept. The clerk files each line's code under its partner and key and posts the partner a receipt, and the
 * code {@code STOP} rejects the file. The other pack has a teller, which is not in this service.
 */
final class KeepingPack extends WrappedPack {
    static final String CLERKED = "clerked";
    static final String TOLD = "told";

    private static final RuleInfo STOP = RuleInfo.error("stop", 7, "No line says STOP.", "Take it out.");
    private static final Shape LINE = Shape.of("key", "code");
    private static final int PAGE = 2;

    KeepingPack(String id) {
        super(new LinePack(id, 1 << 20));
    }

    @Override
    public List<HistoryRule> historyRules() {
        return List.of();
    }

    @Override
    public Duties duties() {
        Duties keeping = info().id().equals(TOLD)
                ? Duties.NONE.withTeller(turn -> {}, List.of(STOP))
                : Duties.NONE.withClerk(Filing::new, List.of(STOP));
        return keeping.offering(List.of(
                Operation.named("list", "List", "A partner's lines.")
                        .by(Role.SUBMITTER, Role.ANALYST)
                        .takes(
                                Parameter.text("partner", "Partner", 60).required(),
                                Parameter.text("cursor", "Cursor", 600))
                        .reads(KeepingPack::list),
                Operation.named("keep", "Keep", "Files an amount, and refuses a negative one afterwards.")
                        .by(Role.ANALYST)
                        .takes(
                                Parameter.text("partner", "Partner", 60),
                                Parameter.of("amount", "Amount", Parameter.Type.AMOUNT))
                        .changes(KeepingPack::keep),
                Operation.named("echo", "Echo", "Gives a file back, and submits it.")
                        .by(Role.SUBMITTER)
                        .takes(Parameter.text("name", "Name", 20))
                        .takesFile()
                        .changes(KeepingPack::echo),
                Operation.named("broken", "Broken", "Always fails.")
                        .dailyAt(LocalTime.MIDNIGHT)
                        .changes(call -> {
                            throw new IllegalStateException();
                        }),
                Operation.named("close", "Close", "Notes the day.")
                        .dailyAt(LocalTime.MIDNIGHT)
                        .changes(call -> {
                            long run = call.register().next(Key.of("runs"));
                            call.register()
                                    .put(
                                            Key.of("days", run),
                                            LINE.with(call.today().toString(), ""));
                            return Outcome.of("Closed.");
                        })));
    }

    private static Outcome list(Operation.Call call) {
        String partner = call.input().text("partner");
        if (!call.operator().sees(partner)) {
            throw Refusal.notFound("partner");
        }
        List<Register.Item> items =
                call.register().page(Key.of(partner), Key.ofCursor(call.input().text("cursor")), PAGE);
        List<Fields> rows = items.stream().map(Register.Item::fields).toList();
        Outcome outcome = Outcome.of("Listed.")
                .with(Outcome.Table.of("lines", "Lines", LINE.names(), rows).opening("keep"))
                .then("Keep", "keep", Map.of());
        return items.size() < PAGE
                ? outcome
                : outcome.then(
                        "Next",
                        "list",
                        Map.of("cursor", items.get(PAGE - 1).key().cursor()));
    }

    private static Outcome keep(Operation.Call call) throws IOException {
        String partner = call.input().text("partner");
        call.register().lock(partner);
        call.register()
                .put(Key.of(partner, "amount"), LINE.with("amount", call.input().text("amount")));
        post(call.office(), partner, call.input().text("amount"));
        call.register().last(Key.of(partner), 1);
        if (call.input().amount("amount").signum() < 0) {
            throw Refusal.badField("amount", "It must not be negative.");
        }
        return Outcome.of("Kept.").with(call.input());
    }

    private static Outcome echo(Operation.Call call) throws IOException {
        byte[] bytes = call.file().readAllBytes();
        String name = call.input().text("name");
        try (OutputStream out =
                call.office().post().submit(call.operator().enrolled().partner(), name)) {
            out.write(bytes);
        }
        return Outcome.file(new Response(name, "echo", "text/plain"), out -> out.write(bytes));
    }

    private static void post(Office office, String partner, String text) {
        try (OutputStream out = office.post().to(partner).open(new Response("receipt.txt", "receipt", "text/plain"))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Filing(Judging judging, Office office) implements Reviewer {
        @Override
        public void prepare(List<Entry> chunk) {
            office.register().lock(judging.submission().sender().partner());
        }

        @Override
        public void review(Reviewed reviewed) {
            if (reviewed.accepted() && reviewed.entry() instanceof JudgedRecord line) {
                String partner = judging.submission().sender().partner();
                office.register().put(Key.of(partner, line.key()), line.fields());
                post(office, partner, line.fields().text("code"));
                if (line.fields().text("code").equals("STOP")) {
                    reviewed.report(STOP.finding("It says STOP.", line.location()));
                    reviewed.rejectFile();
                }
            }
        }
    }
}
