package org.claimgate.packs.nsmsi;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.payrun.Assessment;
import org.claimgate.packs.payrun.PayPeriod;
import org.claimgate.packs.payrun.PayRun;
import org.claimgate.packs.payrun.Paymaster;
import org.claimgate.packs.payrun.Paymaster.Destination;
import org.claimgate.packs.payrun.Statement;

/** Sends statements and later adjudication responses: to the mailbox, and to the queue of a submitter with an account. */
record MsiPaymaster(Replies replies) implements Paymaster {
    private static final Terms TERMS = new Terms(NovaScotia.ZONE, Optional.empty(), false, false, 5, "\\d{1,5}");

    /** Text that can be written more than once. */
    @FunctionalInterface
    private interface Content {
        void writeTo(Appendable out) throws IOException;
    }

    @Override
    public Terms terms() {
        return TERMS;
    }

    @Override
    public Optional<Destination> destination(Office office, String payee, LocalDate today) {
        String submitter = arrangement(office, payee, today).text("submitter");
        return Tables.partnerOf(office, submitter).map(partner -> new Destination(partner, submitter));
    }

    @Override
    public void write(Office office, PayPeriod period, Destination to, Iterable<Statement> statements)
            throws IOException {
        String name = to.address() + "-" + period.cutOff();
        send(office, to, new Response(name + ".csv", "statement-detail", "text/csv"), Queue.STATEMENT_DETAIL, out -> {
            for (Statement statement : statements) {
                fileOf(office, statement).writeDetail(out);
            }
        });
        send(
                office,
                to,
                new Response(name + ".txt", "statement-text", Replies.MEDIA_TYPE),
                Queue.STATEMENT_TEXT,
                out -> {
                    for (Statement statement : statements) {
                        fileOf(office, statement).writeText(out);
                    }
                });
    }

    @Override
    public void decided(Office office, List<Assessment> entered) throws IOException {
        Assessment last = entered.get(entered.size() - 1);
        String id = last.bill().id();
        String lines = replies.assessments(
                entered, new PayRun(this).currentPeriod(office).map(PayPeriod::paymentDate));
        // The name has a number of its own, since names are not kept as patient data is.
        String submitter = id.substring(0, 3);
        String name =
                submitter + "-later-" + office.register().next(Key.of("later", submitter)) + "." + Replies.ADJUDICATION;
        send(
                office,
                new Destination(last.bill().partner(), submitter),
                new Response(name, Replies.ADJUDICATION, Replies.MEDIA_TYPE),
                Queue.ADJUDICATIONS,
                out -> out.append(lines));
    }

    private static StatementFile fileOf(Office office, Statement statement) {
        return new StatementFile(
                office,
                statement,
                arrangement(office, statement.payee(), statement.period().cutOff()));
    }

    /** One that has ended is still paid for what it billed. */
    private static Fields arrangement(Office office, String number, LocalDate day) {
        return Tables.ARRANGEMENTS
                .row(office, day, number)
                .or(() -> Tables.ARRANGEMENTS.rows(office, number).stream().max(Comparator.comparing(Tables::from)))
                .orElse(Fields.NONE);
    }

    private static void send(Office office, Destination to, Response response, String queue, Content content)
            throws IOException {
        try (Writer out = Replies.writer(office.post().to(to.partner()).open(response))) {
            content.writeTo(out);
        }
        if (Accounts.exists(office.register(), to.address())) {
            try (Writer out = new Queue(office.register(), to.partner(), to.address(), queue).open()) {
                content.writeTo(out);
            }
        }
    }
}
