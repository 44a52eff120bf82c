package org.claimgate.reporting.routing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.mutiny.sqlclient.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.encryption.Encryption;
import org.claimgate.platform.encryption.Sealer;
import org.claimgate.platform.failure.Fault;

/** Encrypts the patient data of routed records as JSON. Each piece opens only in its own row and column. */
final class Seals {

    /** The encrypted columns. Their order is part of what is stored. */
    enum Column {
        DETAILS,
        REQUEST,
        ANSWER
    }

    private static final int MAX_SEALERS = 1000;

    private final Tx tx;
    private final Encryption encryption;
    private final ObjectMapper json;
    private final Map<String, Sealer> sealers = new HashMap<>();

    Seals(Tx tx, Encryption encryption, ObjectMapper json) {
        this.tx = tx;
        this.encryption = encryption;
        this.json = json;
    }

    /** As base64, which a bulk insert can carry. */
    String seal(Column column, long id, Object value) {
        if (sealers.size() > MAX_SEALERS) {
            sealers.clear();
        }
        Sealer sealer = sealers.computeIfAbsent(owner(column, id), owner -> encryption.sealer(tx, owner));
        try {
            return Base64.getEncoder().encodeToString(sealer.seal(id, ByteBuffer.wrap(json.writeValueAsBytes(value))));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    <T> T open(Column column, Row row, Class<T> type) {
        long id = row.getLong("id");
        byte[] sealed = row.getBuffer(name(column)).getBytes();
        try {
            return json.readValue(encryption.open(owner(column, id), id, sealed), type);
        } catch (IOException e) {
            throw new Fault("The routed record " + id + " cannot be read.");
        }
    }

    Fields fields(Column column, Row row) {
        return row.getValue(name(column)) == null ? Fields.NONE : Fields.of(open(column, row, Map.class));
    }

    private static String owner(Column column, long id) {
        return "routed " + name(column) + " " + id / (Submission.MAX_RECORDS + 1);
    }

    private static String name(Column column) {
        return column.name().toLowerCase(Locale.ROOT);
    }
}
