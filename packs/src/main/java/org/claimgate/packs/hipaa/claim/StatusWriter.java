package org.claimgate.packs.hipaa.claim;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.x12.syntax.SegmentWriter;
import org.claimgate.x12.syntax.X12Dates;

/** Writes the small segments of a 277CA so that they are valid whatever the claim held. */
public final class StatusWriter {

    /** Stands in for what the 277CA requires and the claim did not have. */
    private static final String UNKNOWN = "UNKNOWN";

    private static final int MAX_AMOUNT_DIGITS = 18;
    private static final int MAX_REFERENCE = 50;

    private final SegmentWriter out;
    private long levels;

    public StatusWriter(SegmentWriter out) {
        this.out = out;
    }

    /** More decimals get this far only when SNIP type 2 did not run. */
    static BigDecimal inCents(BigDecimal amount) {
        return amount.scale() > 2 ? amount.setScale(2, RoundingMode.HALF_UP) : amount;
    }

    /** An amount as text. A total that is too long for any X12 amount becomes the nearest that fits. */
    public static String amount(BigDecimal amount) {
        BigDecimal exact = inCents(amount);
        exact = exact.scale() > 0 ? exact.stripTrailingZeros() : exact;
        int wholeDigits = exact.precision() - exact.scale();
        if (wholeDigits > MAX_AMOUNT_DIGITS) {
            return (exact.signum() < 0 ? "-" : "") + "9".repeat(MAX_AMOUNT_DIGITS);
        }
        return (exact.precision() > MAX_AMOUNT_DIGITS
                        ? exact.setScale(MAX_AMOUNT_DIGITS - wholeDigits, RoundingMode.DOWN)
                        : exact)
                .toPlainString();
    }

    SegmentWriter segments() {
        return out;
    }

    /** Writes an HL, and gives its number. */
    public String level(String parent, String code, String hasChildren) {
        String number = Long.toString(++levels);
        out.begin("HL").add(number).add(parent).add(code).add(hasChildren).end();
        return number;
    }

    public void name(String entity, Name name, String idQualifier) {
        out.begin("NM1").add(entity).add(name.person() ? "1" : "2").add(required(name.last(), 1, 60));
        if (name.person()) {
            out.add(fit(name.first(), 35)).add(fit(name.middle(), 25)).skip(1).add(fit(name.suffix(), 10));
        } else {
            out.skip(4);
        }
        out.add(idQualifier).add(required(name.id(), 2, 80)).end();
    }

    /** Writes the HL and the NM1 of a billing provider, and gives the level's number. */
    public String provider(String receiverLevel, ClaimRecord.Provider provider) {
        String level = level(receiverLevel, "19", "1");
        boolean hasNpi = !provider.npi().isBlank();
        String id = hasNpi ? provider.npi() : provider.taxId();
        name(
                "85",
                new Name(provider.isPerson(), provider.name(), provider.firstName(), "", "", id),
                hasNpi ? "XX" : "FI");
        return level;
    }

    public void trace(String type, String number) {
        out.begin("TRN").add(type).add(required(number, 1, MAX_REFERENCE)).end();
    }

    /** Writes a REF, unless there is no id. */
    public void reference(String qualifier, String id) {
        String fitted = fit(id, MAX_REFERENCE);
        if (!fitted.isEmpty()) {
            out.begin("REF").add(qualifier).add(fitted).end();
        }
    }

    void serviceDates(LocalDate from, LocalDate to) {
        out.begin("DTP").add("472");
        if (to.isAfter(from)) {
            out.add("RD8").add(X12Dates.format(from) + "-" + X12Dates.format(to));
        } else {
            out.add("D8").add(X12Dates.format(from));
        }
        out.end();
    }

    /** The counts and amounts of a level. The guide has a pair left out when no claim is in it. */
    public void totals(Totals totals, String acceptedQualifier, String rejectedQualifier) {
        if (totals.accepted > 0) {
            out.segment("QTY", acceptedQualifier, Long.toString(totals.accepted));
        }
        if (totals.rejected > 0) {
            out.segment("QTY", rejectedQualifier, Long.toString(totals.rejected));
        }
        if (totals.accepted > 0) {
            out.segment("AMT", "YU", amount(totals.acceptedAmount));
        }
        if (totals.rejected > 0) {
            out.segment("AMT", "YY", amount(totals.rejectedAmount));
        }
    }

    String required(String text, int minLength, int maxLength) {
        String fitted = fit(text, maxLength);
        return fitted.length() < minLength ? UNKNOWN : fitted;
    }

    /** The text as it will be written, so that its length can be relied on. */
    String fit(String text, int maxLength) {
        return out.fit(text, maxLength);
    }
}
