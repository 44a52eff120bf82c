package org.claimgate.engine.codes;

/** Luhn's check digit. The caller has seen to it that the text is digits. */
public final class Luhn {

    private Luhn() {}

    /** The digit that follows these. */
    public static int checkDigit(String digits) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            int product = (digits.charAt(digits.length() - 1 - i) - '0') * (2 - i % 2);
            sum += product / 10 + product % 10;
        }
        return (10 - sum % 10) % 10;
    }

    /** Whether the last digit is the check digit of the others. */
    public static boolean isValid(String digits) {
        int last = digits.length() - 1;
        return checkDigit(digits.substring(0, last)) == digits.charAt(last) - '0';
    }
}
