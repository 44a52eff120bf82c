package org.claimgate.flatfile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small table with one of everything, and records of it. */
final class Samples {
    static final Layouts TABLE = Layouts.parse("shop.txt", """
            line-end crlf
            part lead
              type      1-2   text
            record header 18 "Header" envelope when type=HD
              use lead
              sent      3-10  date required
              at        11-14 time(HHMM)
              filler    15-18
            record sale 54,64 when type=SA,SB   # the note is optional
              use lead
              id        3-6   digits required key
              name      7-14  text "Customer's name"
              state     15    text code=ST code.class=low severity=warning
                | O Open | C Closed
              total     16-21 amount(2) sign=leading
              due       22-28 date(YYYYDDD)
              items     29-48 group repeat=2
                sku     29-33 text required chars=A-Z0-9
                price   34-38 amount(2) sign=overpunch
              end
              credits   49-54 number sign=letter repeat=2 empty=blanks
              note      55-64 text
            """);
    static final String HEADER = "HD202601311530    ";
    static final String SALE = "SA0042ANNA    O-012502024366AB1  0123M     0000012}   ";

    private Samples() {}

    static List<FlatRecord> read(byte[] file) throws IOException {
        FlatReader reader = new FlatReader(TABLE, new ByteArrayInputStream(file));
        List<FlatRecord> records = new ArrayList<>();
        for (FlatRecord record = reader.next(); record != null; record = reader.next()) {
            if (!record.isBlank()) {
                records.add(record);
            }
        }
        return records;
    }

    static FlatRecord record(String line) {
        return TABLE.read(line.getBytes(StandardCharsets.UTF_8));
    }

    /** A header and sales with random values, with line ends. */
    static byte[] invented(Random random, int sales) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (FlatWriter out = new FlatWriter(TABLE, file)) {
            out.write(record(HEADER).draft());
            for (int i = 0; i < sales; i++) {
                out.write(TABLE.type("sale")
                        .draft()
                        .set("id", i)
                        .set("name", List.of("=1+1", "Zoë", "'A', \"B\"", " -").get(random.nextInt(4)))
                        .set("total", BigDecimal.valueOf(random.nextInt(-99_999, 999_999), 2))
                        .set("due", LocalDate.ofEpochDay(random.nextInt(40_000)))
                        .set("items.2.sku", "X" + random.nextInt(99))
                        .set("note", random.nextBoolean() ? "" : "NOTE"));
            }
        }
        return file.toByteArray();
    }
}
