package org.claimgate.packs.bcbsil.claim;

import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** The claims that were sent to the Funds, each under its DCN, or its SCCF number if it is a BlueCard claim. */
public final class SentClaims {
    public static final ReferenceTable TABLE = new ReferenceTable(
            "claims",
            "claims sent to Funds",
            1,
            Column.id("dcn_sccf").required(),
            Column.id("fund_id").required(),
            Column.id("group_number").required(),
            Column.id("member_number").required(),
            Column.choice("claim_type", "0", "1", "2").required(),
            Column.id("claim_number"),
            Column.id("version"),
            Column.amount("total_charge"),
            Column.percent("discount_percent"),
            Column.yesNo("fund_is_secondary"),
            Column.id("member_ssn"),
            Column.text("subscriber_first_name"),
            Column.text("subscriber_initial"),
            Column.text("subscriber_last_name"),
            Column.text("patient_first_name"),
            Column.text("patient_initial"),
            Column.text("patient_last_name"),
            Column.birthDate("patient_birth_date"),
            Column.text("patient_sex"),
            Column.id("patient_relationship"));

    private SentClaims() {}

    /** The claim as it was sent, if it was sent to this Fund. */
    public static Optional<Fields> find(String dcnSccf, String fundId, Office office) {
        return TABLE.row(office, dcnSccf).filter(claim -> claim.text("fund_id").equals(fundId));
    }

    /** Where the Fund's changes to a claim's member and patient lie, under the table's column names. */
    public static Key changes(String dcnSccf) {
        return Key.of("changes", dcnSccf);
    }

    /** A claim with the Fund's changes laid over it. */
    public static Fields corrected(Fields claim, Office office) {
        return overlaid(
                claim, office.register().get(changes(claim.text("dcn_sccf"))).orElse(Fields.NONE));
    }

    /** Some fields, with those of the others that are not empty in their place. */
    public static Fields overlaid(Fields below, Fields above) {
        Map<String, Object> all = below.toMap();
        all.putAll(above.toMap());
        return Fields.of(all);
    }
}
