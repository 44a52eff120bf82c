package org.claimgate.engine.ledger;

/**
 * Ledger keys in two parts, such as a claim and one of its lines. The versions of a family can be listed together, and
 * moved to another family at once.
 */
public final class Family {

    private static final char BETWEEN = '\u001F';

    private Family() {}

    /** The ledger key of one member. A family's name holds no control character. */
    public static String key(String family, String member) {
        return family + BETWEEN + member;
    }

    /** A key in one part is a family of its own. */
    public static String of(String key) {
        int end = key.indexOf(BETWEEN);
        return end < 0 ? key : key.substring(0, end);
    }

    /** All that follows the family's name; empty for a key in one part. */
    public static String rest(String key) {
        int end = key.indexOf(BETWEEN);
        return end < 0 ? "" : key.substring(end);
    }
}
