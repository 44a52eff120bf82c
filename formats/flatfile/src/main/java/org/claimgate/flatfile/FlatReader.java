package org.claimgate.flatfile;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.claimgate.engine.text.Utf8Stream;
import org.claimgate.engine.view.Bookmark;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file into records, in bounded memory. Every byte belongs to a record or to its end, so a byte-order mark and
 * blank lines come as records that are {@link FlatRecord#isBlank blank}. Whether records have line ends is told from
 * the first.
 */
public final class FlatReader {
    static final byte END_OF_FILE = 0x1A;
    static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    /** Holds two records of any length. A longer line comes in pieces. */
    private static final int WINDOW = 4 * RecordType.MAX_LENGTH;

    private static final int UNKNOWN = 1000;

    private final Layouts layouts;
    private final InputStream in;
    private final int longest;
    private final int shortest;
    private final byte[] buffer = new byte[2 * WINDOW];
    private int at;
    private int filled;
    private boolean exhausted;
    private long offset;
    private long line;
    private boolean started;
    private boolean joined;

    /** Offsets count in the file as UTF-8, if it is UTF-16 or UTF-32. The caller closes the stream. */
    public FlatReader(Layouts layouts, InputStream file) throws IOException {
        this(layouts, file, Bookmark.START);
    }

    FlatReader(Layouts layouts, InputStream file, Bookmark from) throws IOException {
        this.layouts = layouts;
        in = Utf8Stream.of(file);
        in.skipNBytes(from.offset());
        offset = from.offset();
        line = from.line();
        IntSummaryStatistics lengths = layouts.types().stream()
                .flatMapToInt(type -> IntStream.of(type.lengths))
                .summaryStatistics();
        longest = lengths.getMax();
        shortest = lengths.getMin();
    }

    /** Null at the end of the file. */
    public @Nullable FlatRecord next() throws IOException {
        fill();
        if (at == filled) {
            return null;
        }
        int mark = BYTE_ORDER_MARK.length;
        if (offset == 0 && filled >= mark && Arrays.equals(buffer, 0, mark, BYTE_ORDER_MARK, 0, mark)) {
            return take(mark, LineEnd.NONE, 0);
        }
        int end = lineEnd(at, joined ? 2 * longest + 1 : WINDOW);
        if (!started && end > at) {
            started = true;
            joined = isJoined(end);
        }
        if (joined) {
            end = cut(end);
        }
        return take(end, endAt(end), 1);
    }

    private FlatRecord take(int end, LineEnd lineEnd, int lines) {
        FlatRecord record = layouts.read(Arrays.copyOfRange(buffer, at, end), offset, line, lineEnd);
        int next = end + lineEnd.text().length();
        offset += next - at;
        at = next;
        line += lines;
        return record;
    }

    /** Where the line ends, or a final 0x1A stands, within so many bytes. */
    private int lineEnd(int start, int most) {
        int limit = Math.min(filled, start + most);
        for (int i = start; i < limit; i++) {
            if (buffer[i] <= '\r' && (buffer[i] == '\n' || buffer[i] == '\r')) {
                return i;
            }
        }
        return exhausted && limit == filled && limit > start + 1 && buffer[limit - 1] == END_OF_FILE
                ? limit - 1
                : limit;
    }

    private LineEnd endAt(int end) {
        if (end < filled && buffer[end] == '\r') {
            return end + 1 < filled && buffer[end + 1] == '\n' ? LineEnd.CRLF : LineEnd.CR;
        }
        return end < filled && buffer[end] == '\n' ? LineEnd.LF : LineEnd.NONE;
    }

    /** Whether a second record follows the first on its line. */
    private boolean isJoined(int end) {
        RecordType type = typeAt(at, end);
        if (type == null || end - at < type.lengths[0] + shortest) {
            return false;
        }
        int cut = cut(end);
        return !Columns.areAll(buffer, cut, end, ' ') && typeAt(cut, end) != null;
    }

    /** Of the places where a record without a line end could stop, the one after which the next reads best. */
    private int cut(int end) {
        RecordType type = typeAt(at, end);
        int[] lengths = type == null ? new int[] {longest} : type.lengths;
        int first = Math.min(end, at + lengths[0]);
        if (lengths.length == 1 && Columns.areAscii(buffer, at, first)) {
            return first;
        }
        return IntStream.of(lengths)
                .flatMap(length -> IntStream.of(Math.min(end, at + length), afterCharacters(length, end)))
                .boxed()
                .min(Comparator.comparingInt(this::faultsAfter))
                .orElse(first);
    }

    private int afterCharacters(int count, int end) {
        int next = at;
        for (int seen = 0; next < end && (seen < count || (buffer[next] & 0xC0) == 0x80); next++) {
            seen += (buffer[next] & 0xC0) == 0x80 ? 0 : 1;
        }
        return next;
    }

    private int faultsAfter(int start) {
        int end = lineEnd(start, longest);
        if (end == start || buffer[start] == END_OF_FILE) {
            return -1;
        }
        RecordType type = typeAt(start, end);
        return type == null || end - start < type.lengths[0]
                ? UNKNOWN
                : Checks.ofFields(type.read(Arrays.copyOfRange(buffer, start, start + type.lengths[0])))
                        .size();
    }

    private @Nullable RecordType typeAt(int start, int end) {
        return layouts.typeOf(Arrays.copyOfRange(buffer, start, Math.min(end, start + longest)));
    }

    private void fill() throws IOException {
        if (!exhausted && filled - at < WINDOW + 2) {
            System.arraycopy(buffer, at, buffer, 0, filled - at);
            filled -= at;
            at = 0;
            filled += in.readNBytes(buffer, filled, buffer.length - filled);
            exhausted = filled < buffer.length;
        }
    }
}
