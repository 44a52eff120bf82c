package org.claimgate.packs.bcbsil.claim;

import java.util.Optional;
import org.claimgate.engine.office.Office;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** Which partner each Labor Fund is. */
public final class Funds {
    public static final ReferenceTable TABLE = new ReferenceTable(
            "funds",
            "labor funds",
            1,
            Column.id("fund_id").required(),
            Column.id("partner").required());

    private Funds() {}

    public static Optional<String> partnerOf(String fundId, Office office) {
        return TABLE.row(office, fundId).map(row -> row.text("partner"));
    }
}
