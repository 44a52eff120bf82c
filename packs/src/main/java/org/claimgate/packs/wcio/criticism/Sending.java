package org.claimgate.packs.wcio.criticism;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** Puts what is due in the carriers' mailboxes, one file a carrier. */
record Sending(CriticismFile file) {
    static final String NAME = "send-criticisms";

    private static final Shape SENT = Shape.of("carrierCode", "partner", "file");

    Operation operation() {
        return Operation.named(
                        NAME,
                        "Send the criticisms",
                        "New criticisms and follow-ups go to each carrier's mailbox as a WCCRIT file.")
                .by(Role.ANALYST)
                .takes(Parameter.of("carrierCode", "Only this carrier", Parameter.Type.NUMBER, 5))
                .changes(this::send);
    }

    static String fileName(String carrier, LocalDate day, long count) {
        return "WCCRIT_" + carrier + "_" + DateTimeFormatter.BASIC_ISO_DATE.format(day) + "_" + count + ".txt";
    }

    private Outcome send(Operation.Call call) throws IOException {
        Register register = call.register();
        register.lock(Criticisms.LOCK);
        String only = call.input().text("carrierCode");
        List<String> carriers = register.under(only.isEmpty() ? Criticism.DUE : Criticism.DUE.plus(only))
                .map(due -> due.key().part(1))
                .distinct()
                .toList();
        List<Fields> sent = new ArrayList<>();
        for (String carrier : carriers) {
            Fields contact = Criticisms.contact(carrier, call.office());
            String partner = contact.text("partner");
            String name = fileName(carrier, call.today(), register.next(Key.of("files", carrier, call.today())));
            Iterator<Criticism> due = register.under(Criticism.DUE.plus(carrier))
                    .map(item -> new Criticism(
                            register.get(Criticism.key(item.key().number(2))).orElseThrow()))
                    .map(criticism -> criticism
                            .with("notices", Long.toString(criticism.count("notices") + 1))
                            .with("partner", partner)
                            .with("lastFile", name)
                            .store(Criticism.State.SENT, register))
                    .iterator();
            try (OutputStream out = call.office().post().to(partner).open(new Response(name, "wccrit", "text/plain"))) {
                file.write(due, contact, call.today(), out);
            }
            sent.add(SENT.with(carrier, partner, name));
        }
        return Outcome.of("Files sent: " + sent.size() + ".")
                .with(Outcome.Table.of(
                        "files",
                        "Files",
                        SENT.names(),
                        sent.stream().limit(Outcome.MAX_ROWS).toList()));
    }
}
