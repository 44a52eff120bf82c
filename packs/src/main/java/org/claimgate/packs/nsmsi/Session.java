package org.claimgate.packs.nsmsi;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;

/**
 * A submitter's one MSIeLink session, as it stands in the register.
 *
 * @param token the submitter ID and a random number; only its hash is kept
 */
record Session(String token, Fields state) {
    static final Parameter TOKEN = Parameter.text("session", "Session", 64).required();

    /** The states of appendix A, in their order. */
    enum Stage {
        LOGGED_ON,
        POSTED,
        FETCHED,
        COMPLETE
    }

    static Session start(String submitter) {
        String token = submitter + Accounts.randomText();
        return new Session(token, Fields.NONE.plus("hash", hash(token))).at(Stage.LOGGED_ON);
    }

    /** The caller's, under its account's lock; empty if it has ended, or is another partner's. */
    static Optional<Session> of(Operation.Call call, Duration lifetime) {
        String token = call.input().text(TOKEN.name());
        String submitter = token.substring(0, Math.min(3, token.length()));
        if (!Tables.isOwn(call.office(), call.operator().enrolled(), submitter)) {
            return Optional.empty();
        }
        Accounts.lock(call.register(), submitter);
        return call.register()
                .get(key(submitter))
                .filter(state -> state.text("hash").equals(hash(token)))
                .filter(state -> !Instant.parse(state.text("usedAt"))
                        .plus(lifetime)
                        .isBefore(call.office().now()))
                .map(state -> new Session(token, state));
    }

    static void end(Register register, String submitter) {
        register.remove(key(submitter));
    }

    String submitter() {
        return token.substring(0, 3);
    }

    Stage stage() {
        return Stage.valueOf(state.text("stage"));
    }

    String text(String name) {
        return state.text(name);
    }

    Session at(Stage stage) {
        return with("stage", stage.name());
    }

    Session with(String name, String value) {
        return new Session(token, state.plus(name, value));
    }

    void save(Office office) {
        office.register()
                .put(key(submitter()), state.plus("usedAt", office.now().toString()));
    }

    /** The input of its next step. */
    Map<String, String> input() {
        return Map.of(TOKEN.name(), token);
    }

    private static String hash(String token) {
        return Accounts.hash(token, "session", 1);
    }

    private static Key key(String submitter) {
        return Key.of("session", submitter);
    }

    @Override
    public String toString() {
        return "Session of " + submitter();
    }
}
