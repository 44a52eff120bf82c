package org.claimgate.packs.nsmsi;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.Utf8Stream;
import org.claimgate.packs.nsmsi.Session.Stage;

/** The exchange of appendix A: log on, post one request, poll, fetch the response, fetch the summary, log off. */
final class Exchange {
    private static final String STATUS = "status";
    private static final String SERVICE = "service";
    private static final String FILE = "file";
    private static final String QUEUE = "queue";
    private static final String THROUGH = "through";
    private static final String ERROR = "error";
    private static final int MAX_REQUEST = 256;

    /** What a call does with its session. */
    @FunctionalInterface
    private interface Step {
        Outcome take(Operation.Call call, Session session) throws IOException;
    }

    private final MsiSettings settings;
    private final Accounts accounts;
    private final Replies replies;
    private final Downloads downloads;

    Exchange(MsiSettings settings, Accounts accounts, Replies replies, Downloads downloads) {
        this.settings = settings;
        this.accounts = accounts;
        this.replies = replies;
        this.downloads = downloads;
    }

    static Outcome ok(String message) {
        return failed("ok", message);
    }

    static Outcome failed(String status, String message) {
        return Outcome.of(message).with(Fields.NONE.plus(STATUS, status));
    }

    List<Operation> operations() {
        return List.of(
                Operation.named("log-on", "Log on to MSIeLink", "Starts a session for one request.")
                        .by(Role.SUBMITTER)
                        .takes(Accounts.SUBMITTER, Accounts.PASSWORD)
                        .changes(this::logOn),
                inSession(
                                "post",
                                "Post a request",
                                "Batches for /se and /er, the submitter ID for /ar, /st and /sr, a file's name for /fd.")
                        .takes(Parameter.text(SERVICE, "Service: /se, /er, /ar, /st, /sr or /fd", 10)
                                .required())
                        .takesFile()
                        .changes(step(this::post)),
                inSession("poll", "Ask for the progress", "The response is ready at 101 percent.")
                        .changes(step(Exchange::poll)),
                inSession(
                                "fetch",
                                "Fetch the response, then the summary",
                                "The response counts as delivered once the summary is fetched.")
                        .changes(step(this::fetch)),
                inSession("log-off", "Log off from MSIeLink", "What was not delivered waits for the next session.")
                        .changes(step((call, session) -> {
                            Session.end(call.register(), session.submitter());
                            return ok("You are logged off.");
                        })));
    }

    private static Operation.Builder inSession(String name, String title, String summary) {
        return Operation.named(name, title, summary).by(Role.SUBMITTER).takes(Session.TOKEN);
    }

    private Operation.Handler step(Step step) {
        return call -> step.take(
                call,
                Session.of(call, settings.session())
                        .orElseThrow(() -> Refusal.forbidden("no-session", "The session has ended. Log on again.")));
    }

    private Outcome logOn(Operation.Call call) {
        return accounts.objection(call).orElseGet(() -> {
            Session session = Session.start(call.input().text(Accounts.SUBMITTER.name()));
            session.save(call.office());
            return with(ok("You are logged on."), Session.TOKEN.name(), session.token())
                    .then("Post a request", "post", session.input());
        });
    }

    private Outcome post(Operation.Call call, Session session) throws IOException {
        if (session.stage() != Stage.LOGGED_ON) {
            return abort(call, session, "A session takes one request.");
        }
        String service = call.input().text(SERVICE).toLowerCase(Locale.ROOT).replaceFirst("^/", "");
        Session posted = switch (service) {
            case "se", "er" -> submit(call, session, service);
            case Queue.ADJUDICATIONS, Queue.STATEMENT_TEXT, Queue.STATEMENT_DETAIL ->
                named(call).equals(session.submitter())
                        ? session.with(QUEUE, service)
                        : session.with(ERROR, "Invalid Submitter Prefix");
            case "fd" -> {
                String name = named(call);
                yield downloads.has(call.office(), name)
                        ? session.with("download", name)
                        : session.with(ERROR, "Download File Not Found");
            }
            default -> session.with(ERROR, "Invalid Service Type");
        };
        posted.with(SERVICE, service).at(Stage.POSTED).save(call.office());
        return ok("The request is received.").then("Ask for the progress", "poll", session.input());
    }

    private static Session submit(Operation.Call call, Session session, String service) throws IOException {
        Request request = new Request(
                session.submitter(), call.register().next(Key.of("requests", session.submitter())), service);
        PushbackInputStream batches = new PushbackInputStream(call.file());
        int first = batches.read();
        if (first < 0) {
            return session.with(ERROR, "Missing Batch Header");
        }
        batches.unread(first);
        try (OutputStream out =
                call.office().post().submit(call.operator().enrolled().partner(), request.fileName())) {
            batches.transferTo(out);
        }
        return session.with(FILE, request.fileName()).with(QUEUE, request.queue());
    }

    /** The one word of a request file. */
    private static String named(Operation.Call call) throws IOException {
        String text = new String(Utf8Stream.of(call.file()).readNBytes(MAX_REQUEST), StandardCharsets.UTF_8);
        return text.replace("\uFEFF", "").trim().toUpperCase(Locale.ROOT);
    }

    private static Outcome poll(Operation.Call call, Session session) {
        if (session.stage() == Stage.LOGGED_ON) {
            return abort(call, session, "No request has been posted.");
        }
        session.save(call.office());
        return isReady(call, session)
                ? with(ok("The response is ready."), "progress", "101")
                        .then("Fetch the response", "fetch", session.input())
                : with(ok("The request is being processed."), "progress", "0")
                        .then("Ask again", "poll", session.input());
    }

    private Outcome fetch(Operation.Call call, Session session) {
        if (session.stage() == Stage.FETCHED) {
            return summary(call, session);
        } else if (session.stage() != Stage.POSTED || !isReady(call, session)) {
            return abort(call, session, "There is nothing to fetch before the progress is 101, or after the summary.");
        }
        Queue queue = queue(call, session);
        long last = session.text(QUEUE).isEmpty() ? 0 : queue.last();
        String error = session.text(QUEUE).isEmpty() || last > 0
                ? session.text(ERROR)
                : session.text(QUEUE).startsWith("s") ? "No Statement Request Found" : "No Adjudication Response Found";
        session.with(THROUGH, Long.toString(last))
                .with(ERROR, error)
                .at(Stage.FETCHED)
                .save(call.office());
        String download = session.text("download");
        if (!error.isEmpty()) {
            return text(session.submitter() + ".999", "999", replies.notice(error));
        } else if (!download.isEmpty()) {
            return Outcome.file(
                    new Response(download, "download", Replies.MEDIA_TYPE),
                    out -> downloads.write(call.office(), download, call.today(), out));
        }
        return Outcome.file(
                new Response(
                        session.submitter() + "." + session.text(SERVICE), session.text(SERVICE), Replies.MEDIA_TYPE),
                out -> queue.writeThrough(last, out));
    }

    private static Outcome summary(Operation.Call call, Session session) {
        queue(call, session).removeThrough(Long.parseLong(session.text(THROUGH)));
        session.at(Stage.COMPLETE).save(call.office());
        String result = session.text(ERROR).isEmpty() ? "Completed" : session.text(ERROR);
        return text(
                session.submitter() + ".summary",
                "summary",
                String.join(
                        Replies.END,
                        "Submitter: " + session.submitter(),
                        "Service: /" + session.text(SERVICE),
                        "Result: " + result,
                        ""));
    }

    private static Queue queue(Operation.Call call, Session session) {
        return new Queue(
                call.register(), call.operator().enrolled().partner(), session.submitter(), session.text(QUEUE));
    }

    private static boolean isReady(Operation.Call call, Session session) {
        return Request.of(session.text(FILE))
                .map(request -> request.isAnswered(call.register()))
                .orElse(true);
    }

    /** It is no refusal, which would bring the session back. */
    private static Outcome abort(Operation.Call call, Session session, String cause) {
        Session.end(call.register(), session.submitter());
        return failed("aborted", cause + " The session has ended, so log on again.");
    }

    private static Outcome with(Outcome outcome, String name, String value) {
        return outcome.with(outcome.fields().plus(name, value));
    }

    private static Outcome text(String name, String kind, String text) {
        return Outcome.file(
                new Response(name, kind, Replies.MEDIA_TYPE), out -> out.write(text.getBytes(Replies.CHARSET)));
    }
}
