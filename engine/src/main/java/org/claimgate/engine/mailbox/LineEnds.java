package org.claimgate.engine.mailbox;

/** What follows each segment of an X12 response, or each line of a text one. */
public enum LineEnds {
    AS_WRITTEN("as-written", "As the programme writes them"),
    NONE("none", "None: X12 as one stream"),
    LF("lf", "Line feed (Unix)"),
    CRLF("crlf", "Carriage return and line feed (Windows)");

    private final String id;
    private final String title;

    LineEnds(String id, String title) {
        this.id = id;
        this.title = title;
    }

    Preference.Choice choice() {
        return new Preference.Choice(id, title);
    }

    static LineEnds of(String id) {
        for (LineEnds one : values()) {
            if (one.id.equals(id)) {
                return one;
            }
        }
        throw new IllegalArgumentException("There are no line ends " + id + ".");
    }
}
