package org.claimgate.packs.nsmsi;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** Submitters' MSIeLink accounts. A password is kept only as a salted hash. */
final class Accounts {
    static final Parameter SUBMITTER =
            Parameter.text("submitter", "Submitter ID", 3).required();
    static final Parameter PASSWORD = secret("password", "Password");

    private static final Parameter NEW_PASSWORD = secret("newPassword", "New password");
    private static final Shape ACCOUNT = Shape.of("salt", "rounds", "hash", "failures");
    private static final List<String> CLASSES = List.of("[a-z]", "[A-Z]", "[0-9]", "[^A-Za-z0-9]");
    private static final int RANDOM_BYTES = 24;
    private static final int HASH_BITS = 256;

    private final MsiSettings settings;

    Accounts(MsiSettings settings) {
        this.settings = settings;
    }

    List<Operation> operations() {
        return List.of(
                Operation.named(
                                "change-password",
                                "Change the MSIeLink password",
                                "14 to 20 characters, with a small letter, a capital, a digit and a special character.")
                        .by(Role.SUBMITTER)
                        .takes(SUBMITTER, PASSWORD, NEW_PASSWORD)
                        .changes(this::change),
                Operation.named(
                                "set-password",
                                "Set an MSIeLink password",
                                "Opens a submitter's account, or unlocks it with a new password.")
                        .by(Role.ADMIN)
                        .takes(SUBMITTER, NEW_PASSWORD)
                        .changes(this::set),
                Operation.named("unlock-account", "Unlock an MSIeLink account", "It keeps its password.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(SUBMITTER)
                        .changes(Accounts::unlock));
    }

    static boolean exists(Register register, String submitter) {
        return register.get(key(submitter)).isPresent();
    }

    /** Covers a submitter's account and its session. */
    static void lock(Register register, String submitter) {
        register.lock("account " + submitter);
    }

    static String randomText() {
        byte[] bytes = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Why the call's password lets nobody in; empty if it is right. It is no refusal, which would take back the count of failures. */
    Optional<Outcome> objection(Operation.Call call) {
        String submitter = call.input().text(SUBMITTER.name());
        Outcome wrong = Exchange.failed("invalid-password", "The submitter ID or the password is wrong.");
        if (!Tables.isOwn(call.office(), call.operator().enrolled(), submitter)) {
            return Optional.of(wrong);
        }
        lock(call.register(), submitter);
        Fields account = call.register().get(key(submitter)).orElse(null);
        if (account == null) {
            return Optional.of(wrong);
        }
        long failures = Long.parseLong(account.text("failures"));
        if (failures >= settings.failedLogOns()) {
            return Optional.of(Exchange.failed("locked", "The account is locked. Ask the programme to unlock it."));
        }
        String hash = hash(
                call.input().text(PASSWORD.name()), account.text("salt"), Integer.parseInt(account.text("rounds")));
        boolean right = MessageDigest.isEqual(ascii(hash), ascii(account.text("hash")));
        call.register().put(key(submitter), account.plus("failures", Long.toString(right ? 0 : failures + 1)));
        return right ? Optional.empty() : Optional.of(wrong);
    }

    private Outcome change(Operation.Call call) {
        if (call.input().text(NEW_PASSWORD.name()).equals(call.input().text(PASSWORD.name()))) {
            throw Refusal.badField(NEW_PASSWORD.name(), "The new password must differ from the current one.");
        }
        return objection(call).orElseGet(() -> store(call));
    }

    private Outcome set(Operation.Call call) {
        String submitter = call.input().text(SUBMITTER.name());
        if (!submitter.matches("[A-Z0-9]{3}")
                || Tables.partnerOf(call.office(), submitter).isEmpty()) {
            throw Refusal.badField(
                    SUBMITTER.name(),
                    "The submitter must be in the table of submitters. Load it with load-submitters.");
        }
        lock(call.register(), submitter);
        return store(call);
    }

    private static Outcome unlock(Operation.Call call) {
        String submitter = call.input().text(SUBMITTER.name());
        lock(call.register(), submitter);
        Fields account = call.register().get(key(submitter)).orElseThrow(() -> Refusal.notFound("account"));
        call.register().put(key(submitter), account.plus("failures", "0"));
        return Exchange.ok("The account is unlocked.");
    }

    private Outcome store(Operation.Call call) {
        String submitter = call.input().text(SUBMITTER.name());
        String password = call.input().text(NEW_PASSWORD.name());
        if (password.length() < 14
                || password.length() > 20
                || !CLASSES.stream()
                        .allMatch(
                                kind -> Pattern.compile(kind).matcher(password).find())) {
            throw Refusal.badField(
                    NEW_PASSWORD.name(),
                    "A password has 14 to 20 characters, with a small letter, a capital, a digit and a special character.");
        }
        String salt = randomText();
        call.register()
                .put(
                        key(submitter),
                        ACCOUNT.with(
                                salt,
                                Integer.toString(settings.hashRounds()),
                                hash(password, salt, settings.hashRounds()),
                                "0"));
        Session.end(call.register(), submitter);
        return Exchange.ok("The password is set.");
    }

    static String hash(String secret, String salt, int rounds) {
        try {
            return HexFormat.of()
                    .formatHex(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                            .generateSecret(new PBEKeySpec(secret.toCharArray(), ascii(salt), rounds, HASH_BITS))
                            .getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has PBKDF2.", e);
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static Parameter secret(String name, String label) {
        return Parameter.of(name, label, Parameter.Type.SECRET, 100).required();
    }

    private static Key key(String submitter) {
        return Key.of("account", submitter);
    }
}
