package org.claimgate.packs.nyemedny;

import org.claimgate.engine.text.Zeros;

/** Codes of digits, whose leading zeros a spreadsheet or a sender may have dropped. */
final class Digits {
    private Digits() {}

    static boolean same(String one, String other) {
        int width = Math.max(one.length(), other.length());
        return padded(one, width).equals(padded(other, width));
    }

    static String padded(String digits, int width) {
        return digits.isEmpty() ? "" : Zeros.padded(digits, width);
    }
}
