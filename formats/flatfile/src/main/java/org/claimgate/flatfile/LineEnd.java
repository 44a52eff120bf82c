package org.claimgate.flatfile;

import java.util.Locale;

/** What follows a record. */
public enum LineEnd {
    CRLF("\r\n"),
    LF("\n"),
    CR("\r"),
    NONE("");

    private final String text;

    LineEnd(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** The word used in tables and converted files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
