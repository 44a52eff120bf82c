package org.claimgate.flatfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.engine.view.Bookmark;
import org.claimgate.engine.view.Line;
import org.claimgate.engine.view.Viewer;

/** Shows each record as a line with its named fields. */
public final class FlatViewer implements Viewer {
    private final List<Layouts> tables;

    public FlatViewer(Layouts layouts) {
        this(List.of(layouts));
    }

    /** For files that may follow any of several tables. */
    public FlatViewer(List<Layouts> tables) {
        this.tables = tables;
    }

    @Override
    public void read(InputStream file, Bookmark from, Sink sink) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(file, LayoutChoice.BYTES);
        FlatReader reader = new FlatReader(LayoutChoice.of(tables, whole), whole, from);
        for (FlatRecord next = reader.next(); next != null; next = reader.next()) {
            FlatRecord record = next;
            boolean shown = !record.isBlank() || record.end() != LineEnd.NONE;
            if (shown && !sink.take(record.offset(), record.line(), () -> line(record))) {
                return;
            }
        }
    }

    private static Line line(FlatRecord record) {
        if (!record.isKnown()) {
            String text = record.text();
            return Line.plain(
                    record.offset(),
                    record.line(),
                    text.substring(0, Math.min(text.length(), RecordType.MAX_LENGTH)),
                    record.isBlank() ? "" : "The line is no known record.");
        }
        String text = PartnerText.visible(record.shown());
        List<Line.Element> elements = new ArrayList<>();
        record.type().fields().forEach(field -> add(record, field, text, elements));
        RecordType type = record.type();
        return new Line(record.offset(), record.line(), 0, List.of(), 0, type.name(), type.title(), text, elements, "");
    }

    private static void add(FlatRecord record, Field field, String text, List<Line.Element> elements) {
        if (field.form() != Field.Form.VALUE) {
            List<Field> parts = field.form() == Field.Form.LIST ? record.used(field) : field.parts();
            (parts.isEmpty() ? field.parts().subList(0, 1) : parts).forEach(part -> add(record, part, text, elements));
            return;
        }
        String plain = record.text(field);
        String meaning = field.values().getOrDefault(plain, plain.equals(record.sent(field)) ? "" : plain);
        elements.add(new Line.Element(
                field.label(), field.title(), text.substring(field.start, field.end), meaning, field.start));
    }
}
