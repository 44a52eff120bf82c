package org.claimgate.engine.office;

import java.util.Locale;

/** Who may call an operation. */
public enum Role {
    /** A login of a partner that is enrolled for the pack. */
    SUBMITTER,
    ANALYST,
    ADMIN,
    /** A back-office system. */
    SERVICE;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
