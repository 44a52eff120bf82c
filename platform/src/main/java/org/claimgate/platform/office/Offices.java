package org.claimgate.platform.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.pgclient.PgException;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.ledger.Ledgers;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.ReferenceCopy;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Storage;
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
    private static final String SETTINGS =
            "set local enable_seqscan = off; set local enable_bitmapscan = off; set local jit = off;"
                    + " set local lock_timeout = " + Database.PATIENCE.toMillis();

    private static final String TURN_SETTINGS = SETTINGS + "; set local plan_cache_mode = force_generic_plan";

    private final Database database;
    private final Encryption encryption;
    private final BlobStore blobs;
    private final PostRelay relay;
    private final Instance<LedgerAccess> ledger;
    private final ObjectMapper json;
    private final Clock clock;
    private final Map<String, ReferenceCopy> copies = new ConcurrentHashMap<>();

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
                new Register(reference(tx, pack)),
                directory,
                new StoredPost(tx, blobs, relay, id, usage),
                isInEligibility(pack) || ledger.isUnsatisfied()
                        ? Ledgers.OUT_OF_REACH
                        : ledger.get().open(tx, id, now));
    }

    /** A teller reads the same few rows for request after request. Other packs read theirs once for a whole file. */
    private Storage reference(Tx tx, Pack pack) {
        String id = pack.info().id();
        Storage stored = new StoredRegister(tx, encryption, json, id, "reference");
        return isInEligibility(pack)
                ? copies.computeIfAbsent(id, absent -> new ReferenceCopy()).over(stored, tx::beforeCommit)
                : stored;
    }

    /** A large file holds a lock for minutes, and work that waited so long would use up the connections. So it gives up. */
    public <T> T transaction(Database.Work<T> work) {
        return transaction(SETTINGS, work);
    }

    /** The same for a teller, whose few small statements would cost more to plan each time than to run. */
    public <T> T turn(Database.Work<T> work) {
        return transaction(TURN_SETTINGS, work);
    }

    private <T> T transaction(String settings, Database.Work<T> work) {
        try {
            return database.transaction(STATEMENT_LIMIT, settings, work);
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
