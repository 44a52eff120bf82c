package org.claimgate.platform.caller;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.ReceivedFile;
import org.jspecify.annotations.Nullable;

/**
 * The trail of who read or wrote patient data. Write the row before the data leaves, or in the transaction that stores
 * it. An action reads like {@code submission.read}; a subject is an id of ours, never patient data.
 */
@Singleton
public final class Audit {

    private static final String INSERT =
            "insert into audit (at, actor, partner, action, subject) values ($1, $2, $3, $4, $5)";

    private static final String OURSELVES = "claimgate";

    private final Database database;
    private final Clock clock;

    Audit(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public Uni<Void> record(Caller caller, String action, String subject) {
        return database.query(INSERT, clock.instant(), caller.name(), partnerOf(caller), action, subject)
                .replaceWithVoid();
    }

    public void record(Tx tx, Caller caller, String action, String subject) {
        add(tx, caller.name(), partnerOf(caller), action, subject);
    }

    /** For what a job does with a file on its partner's behalf. */
    public void record(Tx tx, ReceivedFile file, String action) {
        record(tx, file.sender().partner(), action, file.id().toString());
    }

    /** For what Claimgate does of its own accord with a partner's data. */
    public void record(Tx tx, String partner, String action, String subject) {
        add(tx, OURSELVES, partner, action, subject);
    }

    /** The same, for what concerns no one partner. */
    public void record(Tx tx, String action, String subject) {
        add(tx, OURSELVES, null, action, subject);
    }

    /** It goes with the next statement, and the transaction cannot commit without it. */
    private void add(Tx tx, String actor, @Nullable String partner, String action, String subject) {
        tx.send(INSERT, clock.instant(), actor, partner, action, subject);
    }

    private static @Nullable String partnerOf(Caller caller) {
        Partner partner = caller.partner();
        return partner == null ? null : partner.id();
    }
}
