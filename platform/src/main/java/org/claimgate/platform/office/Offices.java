package org.claimgate.platform.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.pgclient.PgException;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.ledger.Ledgers;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.encryption.Encryption;
import org.claimgate.platform.failure.Failures;
import org.claimgate.platform.failure.Unavailable;
import org.claimgate.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** Opens a pack's office inside a transaction. Every call blocks. */
@Singleton
public final class Offices {
    private static final Duration STATEMENT_LIMIT = Duration.ofMinutes(10);

    /** A lock that was not had in time, and a deadlock. */
    private static final Set<String> CONTENDED = Set.of("55P03", "40P01");

    /** A plan that was made while the register was small would otherwise go on scanning it. */
    private static final String SETTINGS = """
            select set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true),
                set_config('jit', 'off', true), set_config('lock_timeout', $1, true), set_config('plan_cache_mode', $2, true)""";

    private final Database database;
    private final Encryption encryption;
    private final BlobStore blobs;
    private final PostRelay relay;
    private final Instance<LedgerAccess> ledger;
    private final ObjectMapper json;
    private final Clock clock;

    Offices(
            Database database,
            Encryption encryption,
            BlobStore blobs,
            PostRelay relay,
            Instance<LedgerAccess> ledger,
            ObjectMapper json,
            Clock clock) {
        this.database = database;
        this.encryption = encryption;
        this.blobs = blobs;
        this.relay = relay;
        this.ledger = ledger;
        this.json = json;
        this.clock = clock;
    }

    /** Whether a pack's register lies in the eligibility service. Any other lies in validation. */
    public static boolean isInEligibility(Pack pack) {
        return pack.duties().teller().isPresent();
    }

    /** A 409 for a pack under which a verdict cannot be changed afterwards. */
    public static void requireOpenVerdicts(Pack pack) {
        if (pack.duties().makesVerdictsFinal()) {
            throw Problem.conflict(
                    "verdicts-final",
                    "Verdicts under the pack " + pack.info().id() + " are final, because it keeps data of its own that"
                            + " would not follow an override or a reprocessing. Have the partner send the record again,"
                            + " or use one of the pack's operations.");
        }
    }

    /** In a {@link #transaction}, or in that of a verdict, whose ledger sets up the planner in the same way. */
    public Office open(Tx tx, Pack pack, Usage usage, @Nullable Directory directory) {
        String id = pack.info().id();
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        return new Office(
                usage,
                now,
                new Register(new StoredRegister(tx, encryption, json, id, usage.label())),
                new Register(new StoredRegister(tx, encryption, json, id, "reference")),
                directory,
                new StoredPost(tx, blobs, relay, id, usage),
                isInEligibility(pack) || ledger.isUnsatisfied()
                        ? Ledgers.OUT_OF_REACH
                        : ledger.get().open(tx, id, now));
    }

    /** A large file holds a lock for minutes, and work that waited so long would use up the connections. So it gives up. */
    public <T> T transaction(Database.Work<T> work) {
        return transaction("auto", work);
    }

    /** The same for a teller, whose few small statements would cost more to plan each time than to run. */
    public <T> T turn(Database.Work<T> work) {
        return transaction("force_generic_plan", work);
    }

    private <T> T transaction(String planning, Database.Work<T> work) {
        try {
            return database.transaction(STATEMENT_LIMIT, tx -> {
                tx.send(SETTINGS, Long.toString(Database.PATIENCE.toMillis()), planning);
                return work.run(tx);
            });
        } catch (RuntimeException e) {
            if (Failures.cause(e, PgException.class)
                    .filter(cause -> CONTENDED.contains(cause.getSqlState()))
                    .isPresent()) {
                throw new Unavailable("A file or another request is changing the same data, and nothing was done.", e);
            }
            throw e;
        }
    }
}
