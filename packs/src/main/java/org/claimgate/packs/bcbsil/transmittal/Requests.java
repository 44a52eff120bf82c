package org.claimgate.packs.bcbsil.transmittal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** The transmittals in the register, as one caller sees them. */
final class Requests {
    static final String RESPONSE = "Response";

    /** The fields by which requests are listed, the most telling first. */
    static final List<String> INDEXED = List.of("dcnSccf", "memberNumber", "groupNumber", "fundId");

    private static final int DIGITS = 10;
    private static final long LAST_NUMBER = 9_999_999_999L;
    private static final int MAX_ENTRIES = 500;
    private static final Shape ENTRY = Shape.of("at", "by", "from", "kind", "text");
    private static final Shape POINTER = Shape.of("requestNumber");

    private final Operation.Call call;
    private final Register register;

    private Requests(Operation.Call call) {
        this.call = call;
        this.register = call.register();
    }

    static Requests toRead(Operation.Call call) {
        return new Requests(call);
    }

    /** People make these changes by hand, so one lock for all is enough. */
    static Requests toChange(Operation.Call call) {
        call.register().lock("transmittals");
        return new Requests(call);
    }

    static Key key(String number) {
        return Key.of("request", number);
    }

    /** Under this lie pointers to the requests with a value in a field, the newest first. */
    static Key index(String field, String value) {
        return Key.of("requests-by", field, value);
    }

    /** Under this lie the Full Service Unit's responses of a day, by partner, request and entry. */
    static Key responsesOf(LocalDate day) {
        return Key.of("responses", day);
    }

    /** The request that the call names. Its leading zeros may be left out. */
    Request named() {
        String given = call.input().text("requestNumber");
        return find(given.matches("[0-9]+") ? format(Long.parseLong(given)) : given)
                .orElseThrow(() -> Refusal.notFound("transmittal request"));
    }

    Optional<Request> find(String number) {
        return register.get(key(number))
                .map(Request::new)
                .filter(found -> call.operator().sees(found.partner()));
    }

    Request add(Request unnumbered) {
        long number = register.next(Key.of("last-request"));
        Request request = unnumbered.with("requestNumber", format(number));
        for (String field : INDEXED) {
            point(index(field, request.fields().text(field)), number);
        }
        point(index("businessDay", request.fields().text("businessDay")), number);
        return save(request, "Created", "");
    }

    /** Stores a request, with an entry in its history. */
    Request save(Request request, String kind, String text) {
        long count = register.next(history(request.number()));
        if (count > MAX_ENTRIES && !request.is(Request.CLOSED)) {
            throw Refusal.conflict(
                    "history-full", "A request has at most " + MAX_ENTRIES + " entries. Close it and start another.");
        }
        Side side = Side.of(call.operator());
        Fields entry = ENTRY.with(
                call.office().now().truncatedTo(ChronoUnit.SECONDS).toString(),
                call.operator().name(),
                side.title,
                kind,
                text);
        register.put(key(request.number()), request.fields());
        register.put(history(request.number()).plus(count), entry);
        if (kind.equals(RESPONSE) && side == Side.SERVICE_UNIT) {
            register.put(responsesOf(call.today()).plus(request.partner(), request.number(), count), entry);
        }
        return request;
    }

    /** The oldest first. */
    List<Fields> historyOf(Request request) {
        Key history = history(request.number());
        return register.page(history, history, Outcome.MAX_ROWS).stream()
                .map(Register.Item::fields)
                .toList();
    }

    private void point(Key index, long number) {
        register.put(index.plus(LAST_NUMBER - number), POINTER.with(format(number)));
    }

    private static Key history(String number) {
        return Key.of("history", number);
    }

    private static String format(long number) {
        return String.format(Locale.ROOT, "%0" + DIGITS + "d", number);
    }
}
