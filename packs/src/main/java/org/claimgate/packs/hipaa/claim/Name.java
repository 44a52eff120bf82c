package org.claimgate.packs.hipaa.claim;

import org.claimgate.engine.record.ClaimRecord;

/** A party as an NM1 of the 277CA gives it. */
public record Name(boolean person, String last, String first, String middle, String suffix, String id) {

    public static Name of(ClaimRecord.Person patient) {
        return new Name(
                true,
                patient.lastName(),
                patient.firstName(),
                patient.middleName(),
                patient.suffix(),
                patient.memberId());
    }

    public static Name organization(String name, String id) {
        return new Name(false, name, "", "", "", id);
    }

    Name asOrganization() {
        return organization(last, id);
    }
}
