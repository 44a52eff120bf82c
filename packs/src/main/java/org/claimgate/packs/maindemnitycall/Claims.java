package org.claimgate.packs.maindemnitycall;

import java.util.List;
import java.util.stream.Collectors;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Repeat;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.datacall.Quarter;

/** How the ledger keeps a claim: as a {@link Family} named by its five keys, such as {@code 99990/WC1/20180925/0006/20190101}. */
final class Claims {
    static final String TRANSACTION = "transaction";
    static final String QUARTERLY = "quarterly";
    static final String DATE = "transactionDate";

    static final List<String> KEYS =
            List.of("carrierCode", "policyNumber", "policyEffectiveDate", "claimNumber", "accidentDate");
    static final List<String> PREVIOUS_KEYS = List.of(
            "previousCarrierCode",
            "previousPolicyNumber",
            "previousPolicyEffectiveDate",
            "previousClaimNumber",
            "previousAccidentDate");

    private Claims() {}

    static String named(Fields fields, List<String> keys) {
        return keys.stream()
                .map(key -> key.endsWith("Date") ? fields.text(key).replace("-", "") : fields.text(key))
                .collect(Collectors.joining("/"));
    }

    static String member(JudgedRecord record, String name) {
        return Family.key(PartnerText.visible(record.key()), name);
    }

    static String snapshot(String claim, Quarter quarter) {
        return Family.key(PartnerText.visible(claim), "Q" + quarter);
    }

    /** The reporting quarter of the file that a stored record came in. */
    static Quarter quarter(Fields stored) {
        return Quarter.parse(stored.group("reported").text("quarter"));
    }

    /** Makes a record the successor of the returned one under its key, if there is one, which is then no open failure. */
    static void keep(String key, List<Version> earlier, Action action, Posting posting) {
        posting.asks(action);
        posting.keepUnder(key);
        for (Version version : earlier) {
            if (version.isActive() && !version.passed() && version.lineage().action() == action) {
                posting.corrects(version, Repeat.RESEND);
            }
        }
    }
}
