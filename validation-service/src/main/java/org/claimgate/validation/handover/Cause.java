package org.claimgate.validation.handover;

/** Why something is handed over. The names are stored. */
enum Cause {
    /** A file's accepted records. */
    VERDICT,
    /** A rejected record that an analyst has accepted. */
    WAIVER,
    /** An accepted record that an analyst has excluded. */
    WITHDRAWAL,
    /** What a file did to other versions: it undid, restored, retired or re-keyed them. */
    CHANGES
}
