package org.claimgate.packs.nyemedny;

import java.util.List;
import org.claimgate.engine.result.Fields;

/** A claim as lists and exports show it. */
final class ClaimRow {
    static final List<String> COLUMNS = List.of(
            "member",
            "pharmacy",
            "prescription",
            "fill",
            "serviceDate",
            "product",
            "quantity",
            "daysSupply",
            "prescriber",
            "approval",
            "dvsNumber",
            "payable");

    private ClaimRow() {}

    static Fields of(Claim claim) {
        return claim.fill()
                .toFields()
                .plus("member", claim.member())
                .plus("payable", claim.payment().payable().toPlainString())
                .only(COLUMNS);
    }
}
