package org.claimgate.ncpdp.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.claimgate.ncpdp.check.Transaction;
import org.claimgate.ncpdp.check.Transmission;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Member;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.Picture;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Piece;
import org.jspecify.annotations.Nullable;

/**
 * A transmission that is being written. Values are set by path, as {@code claim.daysSupply} or
 * {@code otherPayments.payers[1].payments[0].amount}, in the form that records have. Counts and counters are worked out
 * unless they are set. A value that does not fit its field is written as it is, so that faults can be made on purpose.
 */
public final class Draft {

    private final Dictionary dictionary;
    private final boolean response;
    private final Node header = new Node();
    private final Map<Part, Node> shared = new IdentityHashMap<>(4);
    private final List<Map<Part, Node>> transactions = new ArrayList<>();
    private int current;
    private @Nullable Part separatorAfter;

    private static final class Node {
        final Map<String, String> values = new HashMap<>();
        final Map<String, List<Node>> groups = new HashMap<>(2);
    }

    private Draft(Dictionary dictionary, boolean response, String code) {
        this.dictionary = dictionary;
        this.response = response;
        header.values.put("version", dictionary.version());
        header.values.put("transactionCode", code);
    }

    public static Draft request(Dictionary dictionary, String code) {
        return new Draft(dictionary, false, code);
    }

    /** Its header is set as {@code header.status} and so on. */
    public static Draft response(Dictionary dictionary, String code) {
        return new Draft(dictionary, true, code);
    }

    /** A transmission that was read, to be changed. */
    public static Draft of(Transmission read) {
        Draft draft = new Draft(read.dictionary(), read.isResponse(), read.code());
        copy(read.header(), draft.header);
        draft.header.values.remove("transactionCount");
        read.shared().all().forEach(segment -> copy(segment, draft.node(segment.part())));
        for (Transaction transaction : read.transactions()) {
            draft.current = transaction.position() - 1;
            transaction.own().all().forEach(segment -> copy(segment, draft.node(segment.part())));
        }
        return draft.transaction(0);
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    /** Chooses the transaction, from 0, that the next values are for. The first is chosen at the start. */
    public Draft transaction(int index) {
        current = index;
        return this;
    }

    /** Puts each group separator after this segment, and not before the transaction's first. */
    public Draft separatorAfter(String segment) {
        separatorAfter = dictionary.segment(segment);
        return this;
    }

    /** Sets a field. An empty value removes a field, a group, one turn of a group, or a segment. */
    public Draft set(String path, String value) {
        String[] steps = path.split("\\.");
        Part part = steps[0].equals("header") ? dictionary.header(response) : dictionary.segment(steps[0]);
        if (value.isEmpty()
                && part.level() != Part.Level.FIXED
                && (steps.length == 1 || !owner(part).containsKey(part))) {
            owner(part).remove(part);
            return this;
        }
        Node node = part.level() == Part.Level.FIXED ? header : node(part);
        for (int i = 1; i < steps.length; i++) {
            int bracket = steps[i].indexOf('[');
            String name = bracket < 0 ? steps[i] : steps[i].substring(0, bracket);
            boolean last = i == steps.length - 1;
            if (last && part.member(name) instanceof Field) {
                node.values.put(name, value);
                return this;
            }
            if (!(part.member(name) instanceof Part group) || (last && !value.isEmpty())) {
                break;
            }
            List<Node> turns = node.groups.computeIfAbsent(name, none -> new ArrayList<>());
            int index = bracket < 0 ? 0 : Integer.parseInt(steps[i], bracket + 1, steps[i].length() - 1, 10);
            if (last) {
                turns.subList(
                                Math.min(index, turns.size()),
                                bracket < 0 ? turns.size() : Math.min(index + 1, turns.size()))
                        .clear();
                return this;
            }
            while (turns.size() <= index) {
                turns.add(new Node());
            }
            part = group;
            node = turns.get(index);
        }
        throw new IllegalArgumentException(path + " is no field of version " + dictionary.version() + ".");
    }

    /** Sets a field to text from elsewhere, cut to the field's length. Empty text changes nothing. */
    public Draft echo(String path, String text) {
        int most =
                dictionary.find(path) instanceof Field field ? field.picture().length() : 0;
        return text.isEmpty() || most == 0 ? this : set(path, text.substring(0, Math.min(most, text.length())));
    }

    /** The value of a field outside any group; empty if it is not set. */
    public String get(String path) {
        String[] steps = path.split("\\.", 2);
        Node node = header;
        if (!steps[0].equals("header")) {
            Part part = dictionary.segment(steps[0]);
            node = owner(part).get(part);
        }
        return node == null ? "" : node.values.getOrDefault(steps[1], "");
    }

    /** The transmission, without start and end marks. */
    public String text() {
        List<Map<Part, Node>> filled =
                transactions.stream().filter(segments -> !segments.isEmpty()).toList();
        Map<String, String> values = new HashMap<>(header.values);
        values.putIfAbsent("transactionCount", Integer.toString(Math.max(1, filled.size())));
        StringBuilder text = new StringBuilder(256);
        BatchWriter.append(text, dictionary.header(response).join(values));
        write(shared, text);
        for (Map<Part, Node> segments : filled) {
            if (separatorAfter == null) {
                text.append((char) Piece.GROUP);
            }
            write(segments, text);
        }
        return text.toString();
    }

    public byte[] bytes() {
        return text().getBytes(BatchWriter.CHARSET);
    }

    private void write(Map<Part, Node> segments, StringBuilder text) {
        for (Part part : dictionary.segments(response)) {
            Node node = segments.get(part);
            if (node != null) {
                text.append((char) Piece.SEGMENT)
                        .append((char) Piece.FIELD)
                        .append("AM")
                        .append(part.id());
                write(part, node, 0, text);
                text.append(part == separatorAfter ? String.valueOf((char) Piece.GROUP) : "");
            }
        }
    }

    private static void write(Part part, Node node, int number, StringBuilder text) {
        for (Member member : part.members()) {
            if (member instanceof Part group) {
                List<Node> turns = node.groups.getOrDefault(group.name(), List.of());
                for (int i = 0; i < turns.size(); i++) {
                    write(group, turns.get(i), i + 1, text);
                }
            } else if (member instanceof Field field) {
                String value = node.values.get(field.name());
                value = value != null ? value : workedOut(field, node, number);
                if (!value.isEmpty()) {
                    text.append((char) Piece.FIELD).append(field.id());
                    BatchWriter.append(text, field.picture().write(value));
                }
            }
        }
    }

    private static String workedOut(Field field, Node node, int number) {
        if (field.picture().kind() == Picture.Kind.COUNTER) {
            return Integer.toString(number);
        }
        Part counted = node.groups.isEmpty() ? null : countedBy(field);
        int turns = counted == null
                ? 0
                : node.groups.getOrDefault(counted.name(), List.of()).size();
        return turns == 0 ? "" : Integer.toString(turns);
    }

    private static @Nullable Part countedBy(Field field) {
        for (Part group : field.part().groups()) {
            Field count = group.count();
            if (count != null && count.slot() == field.slot()) {
                return group;
            }
        }
        return null;
    }

    private static void copy(Occurrence read, Node node) {
        for (Field field : read.part().fields()) {
            if (read.has(field) && countedBy(field) == null && field.picture().kind() != Picture.Kind.COUNTER) {
                boolean isDecimal = field.picture().scale() > 0 && read.isSound(field);
                node.values.put(field.name(), isDecimal ? read.value(field) : read.sent(field));
            }
        }
        for (Part group : read.part().groups()) {
            for (Occurrence turn : read.turns(group)) {
                Node copied = new Node();
                node.groups
                        .computeIfAbsent(group.name(), none -> new ArrayList<>())
                        .add(copied);
                copy(turn, copied);
            }
        }
    }

    private Node node(Part segment) {
        if (segment.level().isResponse() != response) {
            throw new IllegalArgumentException(
                    segment.name() + " is no segment of a " + (response ? "response." : "request."));
        }
        return owner(segment).computeIfAbsent(segment, none -> new Node());
    }

    private Map<Part, Node> owner(Part segment) {
        if (!segment.level().isEach()) {
            return shared;
        }
        while (transactions.size() <= current) {
            transactions.add(new IdentityHashMap<>(8));
        }
        return transactions.get(current);
    }
}
