package org.claimgate.engine.text;

/** Numbers with zeros in front. */
public final class Zeros {

    private Zeros() {}

    /** At least so wide. What is wider stays whole. */
    public static String padded(String digits, int width) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** Exactly so wide: a longer number loses its first digits. */
    public static String lastDigits(long number, int width) {
        String digits = padded(Long.toString(number), width);
        return digits.substring(digits.length() - width);
    }
}
