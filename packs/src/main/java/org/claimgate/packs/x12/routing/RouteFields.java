package org.claimgate.packs.x12.routing;

import java.util.Optional;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;

/** Reads what routing adds to the results of a file. */
public final class RouteFields {

    /** Of a request: the payer that it names and where, and its guide. */
    static final String ADDRESS = "address";

    /** Of a request: that payer, as the directory had it. */
    static final String PAYER = "payer";

    /** Of a set's header: BHT02. */
    static final String PURPOSE = "purpose";

    /** Of an 835's header: the payee's {@code npi} and {@code taxId}. */
    static final String PAYEE = "payee";

    /** Of a claim in an 835: its {@link Adjudication}. */
    static final String ADJUDICATION = "adjudication";

    private RouteFields() {}

    /** Empty for a set that asks nothing of a payer. */
    public static Optional<Traffic> request(Envelope set) {
        return Traffic.askedBy(guide(set), set.fields().group("header").text(PURPOSE));
    }

    public static String guide(Envelope set) {
        return set.fields().text("guide");
    }

    /** An {@link Payer#unknown} one if the directory lacked it, or was not asked. */
    public static Payer payer(JudgedRecord request) {
        Fields found = request.fields().group(PAYER);
        return found.text("id").isEmpty()
                ? Payer.unknown(request.fields().group(ADDRESS).text("id"))
                : Payer.of(found);
    }
}
