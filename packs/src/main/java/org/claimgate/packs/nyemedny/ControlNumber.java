package org.claimgate.packs.nyemedny;

/** 104-A4: an attestation, the pharmacist's initials, the pharmacy's PIN and its ETIN (section 2.10). */
record ControlNumber(String text) {
    private static final int PIN_DIGITS = 4;

    boolean isSent() {
        return !text.isEmpty();
    }

    boolean attests() {
        return !hasFlag() || text.startsWith("Y");
    }

    String pin() {
        return text.substring(Math.min(pinStart(), text.length()), etinStart());
    }

    String etin() {
        return text.substring(etinStart());
    }

    /** An ETIN of four characters leaves no room for the flag, and initials may start with Y or N. */
    private boolean hasFlag() {
        return text.length() > 2 && !Character.isDigit(text.charAt(2));
    }

    private int pinStart() {
        return hasFlag() ? 3 : 2;
    }

    private int etinStart() {
        return Math.min(pinStart() + PIN_DIGITS, text.length());
    }

    /** Without the PIN. */
    @Override
    public String toString() {
        return "ControlNumber";
    }
}
