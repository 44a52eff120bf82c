package org.claimgate.packs.nyemedny;

import java.util.List;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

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

    private static final Shape SHAPE = Shape.of(COLUMNS.toArray(String[]::new));

    private ClaimRow() {}

    static Fields of(Claim claim) {
        Fields all = claim.fill()
                .toFields()
                .plus("member", claim.member())
                .plus("payable", claim.payment().payable().toPlainString());
        return SHAPE.with(COLUMNS.stream().map(all::text).toArray());
    }
}
