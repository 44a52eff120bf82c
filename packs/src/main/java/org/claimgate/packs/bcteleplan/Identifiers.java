package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.claimgate.engine.codes.Luhn;

/** The forms of the numbers and dates by which a patient is known. */
final class Identifiers {
    private static final int[] WEIGHTS = {2, 4, 8, 5, 10, 9, 7, 3};
    private static final Pattern PHN = Pattern.compile("9[0-9]{9}");
    private static final Pattern IDENTITY = Pattern.compile("0(?!0{9})[0-9]{9}");

    private Identifiers() {}

    /** A personal health number. One whose check would be 10 or 11 is never issued. */
    static boolean isPhn(String number) {
        if (!PHN.matcher(number).matches()) {
            return false;
        }
        int sum = IntStream.range(0, WEIGHTS.length)
                .map(i -> WEIGHTS[i] * (number.charAt(i + 1) - '0'))
                .sum();
        return 11 - sum % 11 == number.charAt(9) - '0';
    }

    /** An MSP identity number of up to nine digits, which has Luhn's check. */
    static boolean isIdentityNumber(String number) {
        return IDENTITY.matcher(number).matches() && Luhn.isValid(number);
    }

    /** Whether this is CCYYMMDD, perhaps with 00 for the day, and no later than a date. */
    static boolean isBornBy(String born, LocalDate latest) {
        try {
            return born.length() == 8
                    && !LocalDate.parse(born.replaceFirst("00$", "01"), DateTimeFormatter.BASIC_ISO_DATE)
                            .isAfter(latest);
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
