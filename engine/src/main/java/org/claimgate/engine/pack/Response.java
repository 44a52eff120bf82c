package org.claimgate.engine.pack;

/**
 * A file for the partner.
 *
 * @param name its name in the mailbox, with no folder
 * @param kind {@code ta1}, {@code 999}, {@code 277ca}, {@code 271} and so on
 * @param group keeps responses apart that must not be joined into one file, such as those of two payers; it is stored
 *     in clear, so it holds no patient data
 */
public record Response(String name, String kind, String mediaType, String group) {

    public Response(String name, String kind, String mediaType) {
        this(name, kind, mediaType, "");
    }
}
