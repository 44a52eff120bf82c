package org.claimgate.flatfile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Optional;

/** Tells which of a pack's tables a file follows, so that its responses can be viewed and converted too. */
public final class LayoutChoice {
    private static final int RECORDS = 20;

    public static final int BYTES = 1 << 16;

    private LayoutChoice() {}

    /** The table that suits a stream, or else the first. The stream must take {@link #BYTES} back, and stays as it was. */
    public static Layouts of(List<Layouts> tables, PushbackInputStream file) throws IOException {
        if (tables.size() == 1) {
            return tables.get(0);
        }
        byte[] start = file.readNBytes(BYTES);
        file.unread(start);
        return of(tables, start).orElse(tables.get(0));
    }

    /** The first under which the file's start has the most records of a known type and length; empty if none has any. */
    static Optional<Layouts> of(List<Layouts> tables, byte[] start) throws IOException {
        Layouts best = null;
        int most = 0;
        for (Layouts table : tables) {
            FlatReader reader = new FlatReader(table, new ByteArrayInputStream(start));
            int score = 0;
            FlatRecord record = reader.next();
            for (int i = 0; i < RECORDS && record != null; i++, record = reader.next()) {
                if (record.isKnown()) {
                    boolean sound = table.check(record).stream().noneMatch(Fault::spoilsRecord);
                    score += (record.type().isMarked() ? 1 : 0) + (sound ? 2 : 0);
                }
            }
            if (score > most) {
                best = table;
                most = score;
            }
        }
        return Optional.ofNullable(best);
    }
}
