package org.claimgate.packs.nsmsi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** A comma-delimited record as 5.1 prescribes: character fields in quotes, numbers bare. */
final class Delimited {
    private static final Pattern FORMULA = Pattern.compile("^\\s*[-=+@]");

    private final StringJoiner line = new StringJoiner(",", "", Replies.END);

    /** Text that a spreadsheet would run as a formula gets an apostrophe. */
    Delimited text(String value) {
        String plain = value.replaceAll("\\p{Cntrl}", " ").replace("\"", "\"\"");
        line.add("\"" + (FORMULA.matcher(plain).find() ? "'" : "") + plain + "\"");
        return this;
    }

    /** An identifier, a count or an ISO date, by its digits. */
    Delimited number(Object value) {
        line.add(value.toString().replaceAll("[^0-9]", ""));
        return this;
    }

    Delimited amount(BigDecimal value) {
        line.add(value.setScale(2, RoundingMode.HALF_UP).toPlainString());
        return this;
    }

    @Override
    public String toString() {
        return line.toString();
    }
}
