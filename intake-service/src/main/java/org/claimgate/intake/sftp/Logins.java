package org.claimgate.intake.sftp;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;

/**
 * Decides who may log in. A user name is a partner's id, or that, a plus and one of its packs. The count of wrong
 * passwords is in the database, so a lock-out holds across replicas. It blocks.
 */
@Singleton
final class Logins {

    /** Who is logged in, and under which pack. */
    record Account(Caller caller, Pack pack) {

        String partner() {
            return caller.enrolled().id();
        }

        String packId() {
            return pack.info().id();
        }
    }

    private final Database database;
    private final Partners partners;
    private final Packs packs;
    private final Passwords passwords;
    private final SftpSettings settings;
    private final Audit audit;
    private final Clock clock;

    Logins(
            Database database,
            Partners partners,
            Packs packs,
            Passwords passwords,
            SftpSettings settings,
            Audit audit,
            Clock clock) {
        this.database = database;
        this.partners = partners;
        this.packs = packs;
        this.passwords = passwords;
        this.settings = settings;
        this.audit = audit;
        this.clock = clock;
    }

    static String username(String partner, String pack, String homePack) {
        return pack.equals(homePack) ? partner : partner + "+" + pack;
    }

    /** Empty unless the partner has a password or a key, and is enrolled for the pack. */
    Optional<Account> account(String username) {
        String[] parts = username.split("\\+", 2);
        return partners.byId(parts[0])
                .await()
                .indefinitely()
                .flatMap(partner -> database
                        .rows(
                                "select home_pack from sftp_login where partner = $1 and (password_hash is not null or public_keys <> '{}')",
                                partner.id())
                        .stream()
                        .findFirst()
                        .map(login -> parts.length > 1 ? parts[1] : login.getString(0))
                        .filter(partner.packs()::contains)
                        .flatMap(packs::find)
                        .map(pack -> new Account(
                                new Caller("sftp:" + partner.id(), Set.of(Roles.SUBMITTER), partner), pack)));
    }

    /** Keys cannot be guessed, so a lock-out leaves them alone: a stranger must not be able to shut a partner out. */
    boolean knowsKey(String username, PublicKey key) {
        return account(username).stream()
                .flatMap(
                        account -> database
                                .rows(
                                        "select unnest(public_keys) from sftp_login where partner = $1",
                                        account.partner())
                                .stream())
                .anyMatch(line -> KeyUtils.compareKeys(key, SshKeys.publicKey(line.getString(0))));
    }

    /** The row stays locked during the check, so that guesses made side by side are counted like any others. */
    boolean knowsPassword(String username, String password) {
        Optional<Account> account = account(username);
        if (account.isEmpty()) {
            return passwords.matches(password, null);
        }
        String partner = account.get().partner();
        return database.transaction(tx -> {
            Row login = tx.rows("select * from sftp_login where partner = $1 for no key update", partner)
                    .get(0);
            boolean locked = lockedUntil(login).isPresent();
            boolean right = passwords.matches(password, locked ? null : login.getString("password_hash"));
            if (right) {
                tx.update("update sftp_login set failures = 0 where partner = $1 and failures > 0", partner);
            } else if (!locked) {
                countFailure(tx, account.get(), login.getInteger("failures") + 1);
            }
            return right;
        });
    }

    /** Empty if the password is not locked now. */
    Optional<Instant> lockedUntil(Row login) {
        return Optional.ofNullable(Tx.instant(login, "locked_until")).filter(clock.instant()::isBefore);
    }

    private void countFailure(Tx tx, Account account, int failures) {
        boolean locks = failures >= settings.attempts();
        tx.update(
                "update sftp_login set failures = $2, locked_until = $3 where partner = $1",
                account.partner(),
                locks ? 0 : failures,
                locks ? clock.instant().plus(settings.lockOut()) : null);
        audit.record(tx, account.caller(), locks ? "sftp.lock" : "sftp.refuse", account.partner());
    }
}
