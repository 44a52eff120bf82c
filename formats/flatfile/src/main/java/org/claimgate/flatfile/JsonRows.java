package org.claimgate.flatfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.pack.ConversionException;

/** Rows as JSON: one object a line, with arrays for what repeats. */
final class JsonRows implements AutoCloseable {
    private static final int MAX_VALUES = RecordType.MAX_LENGTH + 4;
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final JsonGenerator out;
    private final Layouts layouts;
    private boolean isFirst = true;

    JsonRows(Layouts layouts, OutputStream json) throws IOException {
        this.layouts = layouts;
        out = JSON.createGenerator(json).setRootValueSeparator(null);
        out.writeRaw("{\"format\": \"flatfile\", \"records\": [");
    }

    void write(Map<String, String> row) throws IOException {
        out.writeRaw(isFirst ? "\n" : ",\n");
        isFirst = false;
        out.writeStartObject();
        Optional<RecordType> type = layouts.find(row.getOrDefault(Rows.RECORD, ""));
        if (type.isPresent()) {
            out.writeStringField(Rows.RECORD, type.get().name());
            members(type.get().fields(), row);
        }
        for (String key : List.of(Rows.BYTES, Rows.END, Rows.ENCODING)) {
            if (row.containsKey(key)) {
                out.writeStringField(key, row.get(key));
            }
        }
        out.writeEndObject();
    }

    @Override
    public void close() throws IOException {
        out.writeRaw("\n]}\n");
        out.close();
    }

    static void read(InputStream json, RowSink rows) throws IOException {
        try (JsonParser in = JSON.createParser(json)) {
            expect(in, in.nextToken() == JsonToken.START_OBJECT, "an object");
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                if (in.currentName().equals("format")) {
                    expect(in, "flatfile".equals(in.nextTextValue()), "the format \"flatfile\"");
                    continue;
                }
                expect(in, in.currentName().equals("records"), "\"format\" or \"records\"");
                expect(in, in.nextToken() == JsonToken.START_ARRAY, "an array");
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    expect(in, in.currentToken() == JsonToken.START_OBJECT, "an object");
                    long line = in.currentTokenLocation().getLineNr();
                    Map<String, String> row = new LinkedHashMap<>();
                    flatten(in, "", row);
                    rows.take(row, line);
                }
            }
            expect(in, in.nextToken() == null, "the end of the file");
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "Line " + e.getLocation().getLineNr() + ": ";
            throw new ConversionException(place + "This is not valid JSON. " + e.getOriginalMessage());
        }
    }

    private void members(List<Field> fields, Map<String, String> row) throws IOException {
        for (Field field : fields) {
            if (isIn(field, row)) {
                out.writeFieldName(field.name());
                value(field, row);
            }
        }
    }

    private void value(Field field, Map<String, String> row) throws IOException {
        if (field.form() == Field.Form.VALUE) {
            out.writeString(row.getOrDefault(field.path(), ""));
        } else if (field.form() == Field.Form.GROUP) {
            out.writeStartObject();
            members(field.parts(), row);
            out.writeEndObject();
        } else {
            int count = field.parts().size();
            while (count > 0 && !isIn(field.parts().get(count - 1), row)) {
                count--;
            }
            out.writeStartArray();
            for (Field part : field.parts().subList(0, count)) {
                value(part, row);
            }
            out.writeEndArray();
        }
    }

    private static boolean isIn(Field field, Map<String, String> row) {
        return row.containsKey(field.path()) || field.parts().stream().anyMatch(part -> isIn(part, row));
    }

    private static void flatten(JsonParser in, String path, Map<String, String> row) throws IOException {
        expect(in, row.size() < MAX_VALUES, "the end of the record");
        if (in.currentToken() == JsonToken.START_OBJECT) {
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                String name = in.currentName();
                in.nextToken();
                flatten(in, path.isEmpty() ? name : path + "." + name, row);
            }
        } else if (in.currentToken() == JsonToken.START_ARRAY) {
            for (int i = 1; in.nextToken() != JsonToken.END_ARRAY; i++) {
                flatten(in, path + "." + i, row);
            }
        } else if (in.currentToken() != JsonToken.VALUE_NULL) {
            row.put(path, in.getText());
        }
    }

    private static void expect(JsonParser in, boolean found, String what) {
        if (!found) {
            throw new ConversionException(
                    "Line " + in.currentTokenLocation().getLineNr() + ": Expected " + what + " here.");
        }
    }
}
