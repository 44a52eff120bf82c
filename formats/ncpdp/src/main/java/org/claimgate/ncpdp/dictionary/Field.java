package org.claimgate.ncpdp.dictionary;

import java.util.Map;

/**
 * One field of a segment or group.
 *
 * @param number as guides print it, such as {@code 405-D5}
 * @param reject the code that says it is missing or invalid
 * @param meanings of its codes. They explain, and do not limit what may be sent
 * @param slot its place among the members of its part
 */
public record Field(
        String number,
        String name,
        String title,
        Picture picture,
        boolean mandatory,
        String reject,
        Map<String, String> meanings,
        Part part,
        int slot)
        implements Member {

    /** The two characters that follow the field separator. */
    public String id() {
        return number.substring(number.length() - 2);
    }

    /** For messages: {@code Days Supply (405-D5)}. */
    public String label() {
        return title + " (" + number + ")";
    }
}
