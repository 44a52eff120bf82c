package org.claimgate.ncpdp.read;

import org.claimgate.engine.finding.Excerpt;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.text.PartnerText;

/**
 * The bytes of one segment or fixed part.
 *
 * @param position its number in its transmission, where the header is 1
 */
public record Span(Piece piece, int start, int end, int position) {

    public static Span of(Piece whole) {
        return new Span(whole, 0, whole.bytes().length, 0);
    }

    public String text() {
        return piece.text(start, end);
    }

    public Location location(String segment, String element) {
        return new Location(piece.offset() + start, piece.line(), "", segment, position, element);
    }

    /** Its text with the bytes between two places of the piece marked. */
    public Excerpt excerpt(int from, int to) {
        String before = piece.text(start, from);
        String marked = piece.text(from, to);
        return Excerpt.around(
                PartnerText.visible(before + marked + piece.text(to, end)),
                before.length(),
                before.length() + marked.length());
    }
}
