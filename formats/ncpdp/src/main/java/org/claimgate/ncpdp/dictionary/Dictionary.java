package org.claimgate.ncpdp.dictionary;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.result.Shape;
import org.jspecify.annotations.Nullable;

/** The segments, fields and codes of one version. */
public final class Dictionary {

    /** The fields that a record has before its segments. */
    public static final List<String> RECORD_START =
            List.of("batchSender", "batchNumber", "reference", "position", "header");

    private final String version;
    private final List<Part> parts;
    private final Map<String, Part> segments = new LinkedHashMap<>();
    private final Map<Integer, Part> byId = new HashMap<>();
    private final Map<String, TransactionType> transactions;
    private final Map<String, String> rejects;
    private final List<Part> requestSegments;
    private final List<Part> responseSegments;
    private final Shape requestShape;
    private final Shape responseShape;

    Dictionary(
            String version, List<Part> parts, Map<String, TransactionType> transactions, Map<String, String> rejects) {
        this.version = version;
        this.parts = List.copyOf(parts);
        this.transactions = Collections.unmodifiableMap(transactions);
        this.rejects = rejects;
        parts.forEach(Part::seal);
        parts.stream().filter(part -> part.parent() == null).forEach(part -> segments.put(part.name(), part));
        List<Part> delimited = segments.values().stream()
                .filter(part -> part.level() != Part.Level.FIXED)
                .toList();
        delimited.forEach(
                part -> byId.put(Part.code(part.id().charAt(0), part.id().charAt(1)), part));
        requestSegments =
                delimited.stream().filter(part -> !part.level().isResponse()).toList();
        responseSegments =
                delimited.stream().filter(part -> part.level().isResponse()).toList();
        requestShape = shape(requestSegments);
        responseShape = shape(responseSegments);
    }

    public String version() {
        return version;
    }

    /** Every segment and group. */
    public List<Part> parts() {
        return parts;
    }

    /** The delimited segments of requests or of responses, in the order in which they are written. */
    public List<Part> segments(boolean response) {
        return response ? responseSegments : requestSegments;
    }

    /** {@link #RECORD_START}, and then the {@link #segments}. */
    public Shape recordShape(boolean response) {
        return response ? responseShape : requestShape;
    }

    public Part header(boolean response) {
        return segment(response ? "responseHeader" : "header");
    }

    /** A segment that is known to be there. */
    public Part segment(String name) {
        Part part = segments.get(name);
        if (part == null) {
            throw new IllegalArgumentException("Version " + version + " has no segment " + name + ".");
        }
        return part;
    }

    /** The delimited segment with this id. */
    public @Nullable Part segment(int first, int second) {
        return byId.get(Part.code(first, second));
    }

    /** What a path such as {@code otherPayments.payers.id} names. Indexes in brackets are passed over. */
    public @Nullable Member find(String path) {
        if (path.indexOf('.') < 0) {
            return segments.get(path);
        }
        String[] steps = path.split("\\.", -1);
        Member found = segments.get(steps[0]);
        for (int i = 1; i < steps.length; i++) {
            int bracket = steps[i].indexOf('[');
            found = found instanceof Part part
                    ? part.member(bracket < 0 ? steps[i] : steps[i].substring(0, bracket))
                    : null;
        }
        return found;
    }

    public Map<String, TransactionType> transactions() {
        return transactions;
    }

    /** What a value of a field stands for, or empty. */
    public String meaning(Field field, String value) {
        TransactionType type = field.id().equals("A3") ? transactions.get(value) : null;
        if (type != null) {
            return type.title();
        }
        return (field.id().equals("FB") || field.id().equals("6E") ? rejects : field.meanings())
                .getOrDefault(value, "");
    }

    private static Shape shape(List<Part> segments) {
        return Shape.of(Stream.concat(RECORD_START.stream(), segments.stream().map(Part::name))
                .toArray(String[]::new));
    }
}
