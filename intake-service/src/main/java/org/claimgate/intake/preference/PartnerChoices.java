package org.claimgate.intake.preference;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.claimgate.platform.database.Tx;
import org.jspecify.annotations.Nullable;

/** The choices that partners have made, by pack. Defaults are not stored, so they follow the pack. It blocks. */
@Singleton
public final class PartnerChoices {

    private static final TypeReference<Map<String, List<String>>> CHOSEN = new TypeReference<>() {};

    private final ObjectMapper json;

    PartnerChoices(ObjectMapper json) {
        this.json = json;
    }

    /** As they are now. */
    public Map<String, List<String>> current(Tx tx, String partner, String pack) {
        return read(tx.first("select chosen::text from preference where partner = $1 and pack = $2", partner, pack));
    }

    /** As they were when a submission arrived, if it is that partner's; otherwise as they are now. */
    public Map<String, List<String>> forResponse(Tx tx, @Nullable UUID submission, String partner, String pack) {
        Optional<Row> kept = tx.first(
                "select preferences::text from submission where id = $1 and partner = $2", submission, partner);
        return kept.isPresent() ? read(kept) : current(tx, partner, pack);
    }

    /** As the columns hold them. */
    public String asJson(Map<String, List<String>> chosen) {
        return json.valueToTree(chosen).toString();
    }

    void save(Tx tx, String partner, String pack, Map<String, List<String>> chosen) {
        tx.update("""
                insert into preference (partner, pack, chosen) values ($1, $2, $3::text::jsonb)
                on conflict (partner, pack) do update set chosen = excluded.chosen""", partner, pack, asJson(chosen));
    }

    private Map<String, List<String>> read(Optional<Row> row) {
        try {
            return row.isEmpty() ? Map.of() : json.readValue(row.get().getString(0), CHOSEN);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
