package org.claimgate.packs.datacall;

import java.time.ZoneId;
import java.util.List;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.ledger.Figure;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.Layouts;

/**
 * One bureau's data call, as its pack was loaded.
 *
 * @param layouts with the record {@code control}, and perhaps {@code transmittal} and {@code keyChange}
 */
public record DataCall(String title, ZoneId zone, CallSettings settings, List<Aggregate> aggregates, Layouts layouts) {

    /** The kind of a key field change record. */
    public static final String KEY_CHANGE = "key-change";

    /** The field in which every data record has its carrier. */
    static final String CARRIER = "carrierCode";

    /** The field that the clerk gives each record, with its file's {@code group} and {@code quarter}. */
    static final String REPORTED = "reported";

    /** The field that holds the whole line of a record that has findings. */
    static final String AS_SENT = "asSent";

    /** For {@link Versioning#undoes}. */
    public static long undoes(Envelope file) {
        return file.fields().amount(CallClerk.UNDOES).longValue();
    }

    /** Takes {@link Posting#fields} or a version's. */
    public static boolean isInReplacement(Fields record) {
        return !record.group(REPORTED).text("replaces").isEmpty();
    }

    /** The data provider that an operation is about: its parameter {@code partner}, or else the caller's own. */
    public static String partner(Operation.Call call) {
        String named = call.input().text("partner");
        if (named.isEmpty() && call.operator().sender() == null) {
            throw Refusal.badField("partner", "Name the data provider (partner).");
        } else if (!named.isEmpty() && !call.operator().sees(named)) {
            throw Refusal.notFound("data provider");
        }
        return named.isEmpty() ? call.operator().enrolled().partner() : named;
    }

    /** For {@link Versioning#figures}. */
    public List<Figure> figures(Version version) {
        for (Aggregate aggregate : aggregates) {
            if (aggregate.kind().equals(version.kind())) {
                return aggregate.figures(version.fields());
            }
        }
        return List.of();
    }

    /** The place of a record's field. Quality tracking counts a warning there against that element. */
    public Location at(JudgedRecord record, String field) {
        Location line = record.location();
        String label = layouts.find(line.segment())
                .flatMap(type -> type.find(field))
                .map(Field::label)
                .orElse("");
        return new Location(line.offset(), line.line(), line.loop(), line.segment(), line.position(), label);
    }

    /** A record's line. One that had no finding of its own is written again from its fields. */
    String asSent(JudgedRecord record) {
        String kept = record.fields().text(AS_SENT);
        return kept.isEmpty()
                ? layouts.type(record.location().segment())
                        .draft()
                        .setAll(record.fields())
                        .text()
                : kept;
    }
}
