package org.claimgate.validation.ledger;

import io.vertx.mutiny.sqlclient.Row;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.ReceivedFile;

/** One partner's ledger under one pack and usage. No two share a key, a version or a lock. */
record Book(String partner, String pack, Usage usage) {

    static Book of(ReceivedFile file, Usage usage) {
        return new Book(file.sender().partner(), file.pack(), usage);
    }

    /** Takes a row of {@code verdict}. */
    static Book of(Row verdict) {
        String usage = Objects.requireNonNullElse(verdict.getString("usage"), Usage.TEST.label());
        return new Book(verdict.getString("partner"), verdict.getString("pack"), Words.parse(Usage.class, usage));
    }

    /** Whoever changes the book holds this lock, across replicas, until the transaction ends. */
    void lock(Tx tx) {
        tx.lock(String.join(" ", "ledger", partner, pack, usage.label()));
    }

    /** Keys by their digests, which fit an index whatever a key holds. */
    Map<UUID, String> digests(Set<String> keys) {
        return keys.stream().collect(Collectors.toMap(this::digest, key -> key));
    }

    /** Tells the keys of one family apart; 0 for a key in one part. */
    long member(String key) {
        String rest = Family.rest(key);
        return rest.isEmpty() ? 0 : digest(rest).getMostSignificantBits() | 1;
    }

    /** The first 128 bits. The characters are hashed as they are, since an encoding would make broken ones alike. */
    UUID digest(String key) {
        String scoped = String.join("\n", partner, pack, usage.label(), key);
        ByteBuffer characters = ByteBuffer.allocate(Character.BYTES * scoped.length());
        characters.asCharBuffer().put(scoped);
        try {
            ByteBuffer hash =
                    ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(characters.array()));
            return new UUID(hash.getLong(), hash.getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
