package org.claimgate.packs.bcbsil.transmittal;

import org.claimgate.engine.office.Operator;

/** The two parties to a transmittal. */
enum Side {
    FUND("L", "R", "Labor Fund"),
    SERVICE_UNIT("F", "I", "Full Service Unit");

    final String code;

    /** The one request type that it may use. */
    final String requestType;

    final String title;

    Side(String code, String requestType, String title) {
        this.code = code;
        this.requestType = requestType;
        this.title = title;
    }

    static Side of(Operator operator) {
        return operator.isStaff() ? SERVICE_UNIT : FUND;
    }

    Side other() {
        return this == FUND ? SERVICE_UNIT : FUND;
    }
}
