package org.claimgate.portal.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.claimgate.portal.page.Formats;

/** A part of a record's fields. The record's own shape decides the parts, so any pack's records can be shown. */
public record FieldGroup(String title, List<Field> fields) {

    /** A value with its name in words. */
    public record Field(String label, String value) {}

    /** The plain values first, then each object and each item of a list of objects. Empty values are left out. */
    public static List<FieldGroup> of(JsonNode record) {
        FieldGroup general = new FieldGroup("General", new ArrayList<>());
        List<FieldGroup> groups = new ArrayList<>(List.of(general));
        for (Map.Entry<String, JsonNode> member : record.properties()) {
            String name = words(member.getKey());
            JsonNode value = member.getValue();
            if (value.isObject()) {
                groups.add(group(name, value));
            } else if (value.path(0).isObject()) {
                for (int i = 0; i < value.size(); i++) {
                    groups.add(group(name + ": " + (i + 1) + " of " + value.size(), value.get(i)));
                }
            } else {
                general.add(name, value);
            }
        }
        return groups.stream().filter(group -> !group.fields.isEmpty()).toList();
    }

    private static FieldGroup group(String title, JsonNode object) {
        FieldGroup group = new FieldGroup(title, new ArrayList<>());
        group.add("", object);
        return group;
    }

    private void add(String label, JsonNode value) {
        if (value.isObject()) {
            value.properties()
                    .forEach(member -> add(
                            label.isEmpty() ? words(member.getKey()) : label + " › " + words(member.getKey()),
                            member.getValue()));
        } else if (value.path(0).isContainerNode()) {
            for (int i = 0; i < value.size(); i++) {
                add(label + " " + (i + 1), value.get(i));
            }
        } else {
            String text = value.isArray()
                    ? value.valueStream().map(FieldGroup::text).collect(Collectors.joining(", "))
                    : text(value);
            if (!text.isBlank()) {
                fields.add(new Field(label, text));
            }
        }
    }

    private static String text(JsonNode value) {
        if (value.isBoolean()) {
            return value.asBoolean() ? "Yes" : "No";
        }
        return value.isNumber() ? value.decimalValue().toPlainString() : value.asText("");
    }

    /** A name such as {@code billingNpi}, as people write it. */
    public static String words(String name) {
        return Formats.words(name).replaceAll("(?i)\\bnpi\\b", "NPI");
    }
}
