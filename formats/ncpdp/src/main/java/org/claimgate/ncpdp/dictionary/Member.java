package org.claimgate.ncpdp.dictionary;

/** What a segment or a repeating group holds: a field, or another group. */
public sealed interface Member permits Field, Part {

    /** As rules, records and JSON name it. */
    String name();
}
