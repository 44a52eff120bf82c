package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.stream.Collectors;
import org.claimgate.engine.result.Fields;

/** The texts of 504-F4 and 526-FQ, in which each value has a fixed position (sections 3.4, 3.5 and 4.2). */
final class Messages {
    private static final int PRICE_WIDTH = 9;
    private static final int EXCEPTION_CODES = 4;

    private final String separator;

    /**
     * What the transaction adds to the recipient's facts.
     *
     * @param code of Table 1 or Table 10
     * @param units of Table 8
     * @param copay of Table 6
     */
    record Codes(String code, String units, BigDecimal unitPrice, String copay, Optional<LocalDate> copayMet) {
        static final Codes NONE = new Codes("", "NN", BigDecimal.ZERO, "", Optional.empty());
    }

    Messages(String separator) {
        this.separator = separator;
    }

    /** 37 characters. The C of the year of birth is the last digit of its century: 984 is 1984, and 004 is 2004. */
    static String recipient(Recipient recipient) {
        Fields facts = recipient.facts();
        LocalDate born = recipient.member().birthDate();
        return text(recipient.cin(), 8) + " " + number(facts.text("county"), 2)
                + "*" + month(facts, "anniversary_month")
                + " " + text(recipient.member().gender().replace("U", ""), 1)
                + number(born == null ? "" : Integer.toString(born.getYear() % 1000), 3)
                + " " + text(facts.text("assistance_category"), 1)
                + " " + month(facts, "recertification_month")
                + " " + number(facts.text("office"), 3)
                + "&" + date(recipient.day());
    }

    /** 119 characters. */
    String claim(Codes codes, String dvsCode, Fields facts, String dvsNumber) {
        return start(codes) + text(dvsCode, 3) + insurance(facts) + "}" + text(dvsNumber, 11);
    }

    /** 104 characters. */
    String eligibility(Codes codes, Fields facts) {
        return start(codes) + insurance(facts);
    }

    /** 14 characters. */
    static String rejection(String mevs, String rx, String units, String dvs) {
        return text(mevs, 3) + " " + text(rx, 3) + " " + text(units, 2) + " " + text(dvs, 3);
    }

    /** Exactly so many bytes, none of them a separator of the format. */
    static String text(String value, int width) {
        char[] fixed = new char[width];
        for (int i = 0; i < width; i++) {
            char c = i < value.length() ? value.charAt(i) : ' ';
            fixed[i] = c < ' ' || c > '~' ? '?' : c;
        }
        return new String(fixed);
    }

    private static String start(Codes codes) {
        return text(codes.code(), 3) + " " + text(codes.units(), 2)
                + "$" + price(codes.unitPrice())
                + "%" + text(codes.copay(), 3)
                + " " + text(codes.copayMet().map(Messages::date).orElse(""), 8);
    }

    private String insurance(Fields facts) {
        String exceptions = Tables.words(facts, "exception_codes").stream()
                .limit(EXCEPTION_CODES)
                .map(code -> number(code, 2))
                .collect(Collectors.joining(" "));
        return "=" + text(facts.text("medicare"), 2) + " " + text(facts.text("hic"), 12)
                + "#" + text(facts.text("carrier_1"), 6) + separator + text(facts.text("coverage_1"), 14)
                + "@" + text(facts.text("carrier_2"), 6) + separator + text(facts.text("coverage_2"), 14)
                + "+" + text(facts.text("more_coverage"), 2)
                + "*" + text(exceptions, 11);
    }

    /** With five decimals, or fewer where the whole part needs the room. */
    private static String price(BigDecimal price) {
        String shown = price.abs().setScale(5, RoundingMode.HALF_UP).toPlainString();
        return text(Digits.padded(shown, PRICE_WIDTH), PRICE_WIDTH);
    }

    private static String month(Fields facts, String column) {
        return number(facts.text(column).isEmpty() ? "" : Tables.plain(facts.amount(column)), 2);
    }

    private static String number(String digits, int width) {
        return text(Digits.padded(digits, width), width);
    }

    private static String date(LocalDate day) {
        return day.format(DateTimeFormatter.BASIC_ISO_DATE);
    }
}
