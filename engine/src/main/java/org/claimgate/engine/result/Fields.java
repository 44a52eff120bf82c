package org.claimgate.engine.result;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Named values read from an envelope or a record, in a form that every format shares. A name that is absent reads as
 * empty, so results stored before a field was added still open.
 */
public final class Fields {

    public static final Fields NONE = Shape.of().with();

    private final Shape shape;
    private final @Nullable Object[] values;

    Fields(Shape shape, @Nullable Object[] values) {
        this.shape = shape;
        this.values = values;
    }

    /** Reads what {@link #toMap} gave, as it comes back from JSON. */
    public static Fields of(Map<?, ?> map) {
        return Shape.of(map.keySet().stream().map(String::valueOf).toArray(String[]::new))
                .with(map.values().stream().map(Fields::typed).toArray());
    }

    /** These fields with one added, or replaced if it is there. */
    public Fields plus(String name, Object value) {
        Shape wider = shape.positionOf(name) < 0 ? shape.plus(name) : shape;
        @Nullable Object[] more = Arrays.copyOf(values, wider.names().size());
        more[wider.positionOf(name)] = value;
        return new Fields(wider, more);
    }

    public String text(String name) {
        return value(name) instanceof String text ? text : "";
    }

    /** A field that holds a decimal number; zero if it is absent. */
    public BigDecimal amount(String name) {
        String text = text(name);
        return text.isEmpty() ? BigDecimal.ZERO : new BigDecimal(text);
    }

    /** A field that holds an ISO 8601 date. */
    public Optional<LocalDate> date(String name) {
        String text = text(name);
        if (text.length() == "2000-01-01".length()) {
            // Real-time answers read several dates each, and the formatter takes many times as long.
            return Optional.of(LocalDate.of(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10)));
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(text));
    }

    public Fields group(String name) {
        return value(name) instanceof Fields group ? group : NONE;
    }

    public List<Fields> groups(String name) {
        return listOf(name, Fields.class);
    }

    public List<String> texts(String name) {
        return listOf(name, String.class);
    }

    /** Plain maps, lists and strings, without the empty values: ready to be written as JSON. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value != null && !"".equals(value) && !List.of().equals(value)) {
                map.put(shape.names().get(i), plain(value));
            }
        }
        return map;
    }

    /** These fields and no others, in this order. */
    public Fields only(List<String> names) {
        return Shape.of(names.toArray(String[]::new))
                .with(names.stream()
                        .map(name -> Objects.requireNonNullElse(value(name), ""))
                        .toArray());
    }

    Shape shape() {
        return shape;
    }

    @Nullable
    Object valueAt(int position) {
        return values[position];
    }

    /** A string, a group, a list of either, or null. */
    public @Nullable Object value(String name) {
        int position = shape.positionOf(name);
        return position < 0 ? null : values[position];
    }

    private <T> List<T> listOf(String name, Class<T> type) {
        if (!(value(name) instanceof List<?> list)) {
            return List.of();
        }
        List<T> items = new ArrayList<>(list.size());
        for (Object item : list) {
            items.add(type.cast(item));
        }
        return Collections.unmodifiableList(items);
    }

    private static Object typed(Object value) {
        if (value instanceof Map<?, ?> group) {
            return of(group);
        }
        return value instanceof List<?> list ? list.stream().map(Fields::typed).toList() : value;
    }

    private static Object plain(Object value) {
        if (value instanceof Fields group) {
            return group.toMap();
        }
        return value instanceof List<?> list ? list.stream().map(Fields::plain).toList() : value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fields fields && toMap().equals(fields.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    /** Names only: the values are patient data, and this text may reach a log. */
    @Override
    public String toString() {
        return "Fields" + shape.names();
    }
}
