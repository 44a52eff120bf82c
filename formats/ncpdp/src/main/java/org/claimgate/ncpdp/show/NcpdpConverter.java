package org.claimgate.ncpdp.show;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import org.claimgate.engine.pack.ConversionException;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.engine.text.Utf8Stream;
import org.claimgate.ncpdp.check.NcpdpJudge;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.read.Piece;
import org.claimgate.ncpdp.read.Pieces;
import org.jspecify.annotations.Nullable;

/** NCPDP as JSON and back, byte for byte, a record at a time. */
public final class NcpdpConverter implements Converter {

    public static final String FORMAT = "ncpdp";

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final int HEAD = 1024;
    /** More than the longest record can give. */
    private static final long LONGEST_ITEM = 128L * Pieces.LONGEST;

    private final Dictionaries dictionaries;

    public NcpdpConverter(Dictionaries dictionaries) {
        this.dictionaries = dictionaries;
    }

    /** Whether JSON says that it is of this format. */
    public static boolean describesNcpdp(Source json) throws IOException {
        try (InputStream in = json.open();
                JsonParser parser = JSON.createParser(in)) {
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
                parser.nextToken();
                if (parser.currentName().equals("format")) {
                    return parser.getText().equals(FORMAT);
                }
                parser.skipChildren();
            }
            return false;
        } catch (JsonProcessingException | java.io.CharConversionException e) {
            return false;
        }
    }

    @Override
    public void toJson(Source file, OutputStream json) throws IOException {
        byte[] head;
        try (InputStream in = file.open()) {
            head = in.readNBytes(HEAD);
        }
        try (InputStream in = file.open();
                JsonGenerator out = JSON.createGenerator(json).useDefaultPrettyPrinter()) {
            Pieces pieces = new Pieces(in);
            if (!Pieces.looksLikeNcpdp(head)) {
                throw new ConversionException(
                        "The file is " + NcpdpJudge.describe(pieces.nextContent()) + ". It must be NCPDP.");
            }
            out.writeStartObject();
            out.writeStringField("format", FORMAT);
            Charset wide = Utf8Stream.wideCharset(Arrays.copyOf(head, Math.min(4, head.length)));
            if (wide != null) {
                out.writeStringField("encoding", wide.name());
            }
            out.writeArrayFieldStart("records");
            for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
                write(ItemOfPiece.of(piece, dictionaries), out);
            }
            out.writeEndArray();
            out.writeEndObject();
            out.writeRaw('\n');
        }
    }

    @Override
    public void toNative(Source json, OutputStream file) throws IOException {
        // The first pass finds any mistake, and the encoding wherever it stands.
        Charset wide = convert(json, OutputStream.nullOutputStream(), null);
        OutputStream out = new BufferedOutputStream(file);
        convert(json, out, wide);
        out.flush();
    }

    private @Nullable Charset convert(Source json, OutputStream file, @Nullable Charset wide) throws IOException {
        try (InputStream in = json.open();
                JsonParser parser = JSON.createParser(in)) {
            Charset stated = null;
            boolean hasRecords = false;
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                JsonToken token = parser.nextToken();
                if (key.equals("records") && token == JsonToken.START_ARRAY) {
                    hasRecords = true;
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        file.write(record(parser, wide));
                    }
                } else if (key.equals("encoding")) {
                    stated = charset(parser.getText());
                } else if (!key.equals("format") || !parser.getText().equals(FORMAT)) {
                    hasRecords = false;
                    break;
                }
            }
            if (!hasRecords || parser.nextToken() != null) {
                throw new ConversionException(
                        "The JSON must be one object with \"format\": \"ncpdp\" and the list \"records\".");
            }
            return stated;
        } catch (JsonProcessingException e) {
            throw new ConversionException(
                    (e.getLocation() == null ? "" : "Line " + e.getLocation().getLineNr() + ": ")
                            + "The JSON cannot be read: " + PartnerText.visible(e.getOriginalMessage()));
        } catch (java.io.CharConversionException e) {
            throw new ConversionException("The input is no JSON text.");
        }
    }

    private byte[] record(JsonParser parser, @Nullable Charset wide) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        try {
            Map<?, ?> item = TextOfItem.map(read(parser, offset(parser) + LONGEST_ITEM), "records");
            Charset own = item.get("encoding") instanceof String name ? charset(name) : StandardCharsets.UTF_8;
            String text = TextOfItem.of(item, dictionaries);
            if (!own.newEncoder().canEncode(text)) {
                throw new ConversionException("It holds a character that " + own.name() + " lacks.");
            }
            return text.getBytes(wide == null ? own : wide);
        } catch (ConversionException e) {
            throw new ConversionException("The record at line " + line + ": " + e.getMessage());
        }
    }

    private static Object read(JsonParser parser, long limit) throws IOException {
        if (offset(parser) > limit) {
            throw new ConversionException("It is longer than any record.");
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> map = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    map.put(key, read(parser, limit));
                }
            }
            return map;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(parser, limit));
            }
            return list;
        }
        return parser.getText();
    }

    private static long offset(JsonParser parser) {
        return Math.max(
                parser.currentLocation().getByteOffset(),
                parser.currentLocation().getCharOffset());
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(item, out);
            }
            out.writeEndArray();
        } else {
            out.writeString(value.toString());
        }
    }

    private static Charset charset(String name) {
        if (!name.matches("UTF-8|UTF-(16|32)[BL]E|windows-1252|ISO-8859-1")) {
            throw new ConversionException("The encoding " + PartnerText.quote(name) + " is not known.");
        }
        return Charset.forName(name);
    }
}
