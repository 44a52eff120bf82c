package org.claimgate.packs.demedicalcall;

import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.PartnerText;

/** The six key fields as the ledger and the API spell them, such as {@code 99990/WC1/20190401/0006/1001/1}. */
final class Keys {

    private Keys() {}

    static String claim(Fields record) {
        return claim(record, "carrierCode", "policyNumber", "policyEffectiveDate", "claimNumber");
    }

    static String previousClaim(Fields change) {
        return claim(
                change,
                "previousCarrierCode",
                "previousPolicyNumber",
                "previousPolicyEffectiveDate",
                "previousClaimNumber");
    }

    /** A bill's id may hold a slash, but no line break. */
    static String inLedger(Fields line) {
        return Family.key(PartnerText.visible(claim(line)), line.text("billId") + "\n" + line.text("lineId"));
    }

    private static String claim(Fields record, String carrier, String policy, String effective, String claim) {
        return record.text(carrier) + "/" + record.text(policy) + "/"
                + record.text(effective).replace("-", "") + "/" + record.text(claim);
    }
}
