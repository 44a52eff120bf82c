package org.claimgate.packs.bcbsil.transmittal;

import java.time.LocalDate;
import java.util.Set;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.result.Fields;

/** One transmittal, as the register keeps it. Its fields have the names of the {@link Screen}'s. */
record Request(Fields fields) {
    static final String OPEN = "O";
    static final String PENDED = "P";
    static final String CLOSED = "C";
    static final String DELETED = "D";

    private static final Set<String> LOCAL_ONLY = Set.of("05", "10");

    String number() {
        return fields.text("requestNumber");
    }

    String partner() {
        return fields.text("partner");
    }

    boolean is(String status) {
        return fields.text("status").equals(status);
    }

    Side origin() {
        return fields.text("origin").equals(Side.FUND.code) ? Side.FUND : Side.SERVICE_UNIT;
    }

    /** Whether it was made on this business day. */
    boolean isOf(LocalDate businessDay) {
        return fields.text("businessDay").equals(businessDay.toString());
    }

    Request with(String field, String value) {
        return new Request(fields.plus(field, value));
    }

    Request awaiting(Side side) {
        return with("mustRespond", side.code);
    }

    /** The meaning of its request code, which for 01 to 03 depends on where the claim is. */
    String asks() {
        String[] meanings = Screen.meaning(Screen.CODE, fields).split("Local: |\\. BlueCard: ", -1);
        return meanings.length == 1 ? meanings[0] : meanings[isBlueCard() ? 2 : 1];
    }

    /** Refuses values that do not go together. */
    Request checked() {
        if (!fields.text("requestType").equals(origin().requestType)) {
            throw Refusal.badField(
                    "requestType",
                    "A request from the " + origin().title + " has the type " + origin().requestType + ".");
        }
        if (isBlueCard() && LOCAL_ONLY.contains(fields.text("requestCode"))) {
            throw Refusal.badField(
                    "requestCode",
                    "The request code " + fields.text("requestCode")
                            + " is for Local claims only. Choose another code.");
        }
        return this;
    }

    private boolean isBlueCard() {
        return fields.text("claimLocation").equals("B");
    }
}
