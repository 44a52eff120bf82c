package org.claimgate.ncpdp.dictionary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.result.Shape;
import org.jspecify.annotations.Nullable;

/** A segment, or a group that repeats in one. It changes only while its dictionary is read. */
public final class Part implements Member {

    /** Where a segment stands: once in a transmission, or in each of its transactions. */
    public enum Level {
        FIXED,
        REQUEST,
        REQUEST_EACH,
        RESPONSE,
        RESPONSE_EACH;

        public boolean isEach() {
            return this == REQUEST_EACH || this == RESPONSE_EACH;
        }

        public boolean isResponse() {
            return this == RESPONSE || this == RESPONSE_EACH;
        }
    }

    private static final int SIGNS = 'Z' - '0' + 1;

    private final String id;
    private final String name;
    private final String title;
    private final String reject;
    private final Level level;
    private final @Nullable Part parent;
    private final int slot;
    private final int index;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Member> byName = new HashMap<>();
    private final @Nullable Field[] byId;
    private List<Field> fields = List.of();
    private List<Part> groups = List.of();
    private Shape shape = Shape.of();
    private @Nullable Field count;
    private int most = 1;

    Part(String id, String name, String title, String reject, Level level, int index) {
        this.id = id;
        this.name = name;
        this.title = title;
        this.reject = reject;
        this.level = level;
        this.index = index;
        parent = null;
        slot = 0;
        byId = new Field[level == Level.FIXED ? 0 : SIGNS * SIGNS];
    }

    Part(String name, Part parent, int index) {
        this.name = name;
        this.parent = parent;
        this.index = index;
        id = parent.id;
        title = parent.title;
        reject = parent.reject;
        level = parent.level;
        slot = parent.members.size();
        byId = parent.byId;
        parent.put(this, slot);
    }

    /** That of its segment, such as {@code 07}; empty for a transmission's header. */
    public String id() {
        return id;
    }

    /** As findings and the viewer name its segment: {@code AM07}, {@code G1} or {@code header}. */
    public String tag() {
        return level != Level.FIXED ? "AM" + id : id.isEmpty() ? "header" : id;
    }

    @Override
    public String name() {
        return name;
    }

    /** Its name after those of the parts around it: {@code otherPayments.payers}. */
    public String path() {
        return parent == null ? name : parent.path() + "." + name;
    }

    public String title() {
        return title;
    }

    /** For messages: {@code the Claim segment (AM07)}. */
    public String label() {
        return "the " + title + (level == Level.FIXED ? "" : " segment (" + tag() + ")");
    }

    public String reject() {
        return reject;
    }

    public Level level() {
        return level;
    }

    /** Null for a segment. */
    public @Nullable Part parent() {
        return parent;
    }

    /** Its place among its parent's members. */
    public int slot() {
        return slot;
    }

    /** Its place among all the parts of its dictionary. */
    public int index() {
        return index;
    }

    /** In the order in which they are written. */
    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    public int size() {
        return members.size();
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Part> groups() {
        return groups;
    }

    public Shape shape() {
        return shape;
    }

    /** The field of its parent that says how often it comes, if there is one. */
    public @Nullable Field count() {
        return count;
    }

    /** How often it may come. */
    public int most() {
        return most;
    }

    public @Nullable Member member(String wanted) {
        return byName.get(wanted);
    }

    /** A field that is known to be there. */
    public Field field(String wanted) {
        if (byName.get(wanted) instanceof Field field) {
            return field;
        }
        throw new IllegalArgumentException(path() + " has no field " + wanted + ".");
    }

    /** The field of its segment with this id, at any depth. */
    public @Nullable Field field(int first, int second) {
        int code = code(first, second);
        return code < 0 || code >= byId.length ? null : byId[code];
    }

    /** The characters of a fixed part. */
    public int width() {
        int width = 0;
        for (Field field : fields) {
            width += field.picture().length();
        }
        return width;
    }

    /** The fields of a fixed part as they were sent, without the blanks that fill them. */
    public Map<String, String> split(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        int at = 0;
        for (Field field : fields) {
            int end = Math.min(text.length(), at + field.picture().length());
            values.put(field.name(), text.substring(at, end).stripTrailing());
            at = end;
        }
        return values;
    }

    /** A fixed part of exactly its width. Numbers are filled with zeros in front, and text with blanks behind. */
    public String join(Map<String, ?> values) {
        StringBuilder text = new StringBuilder(64);
        for (Field field : fields) {
            Picture picture = field.picture();
            String value = values.get(field.name()) instanceof String given ? picture.write(given) : "";
            String fill = (picture.kind() == Picture.Kind.TEXT || value.isEmpty() ? " " : "0")
                    .repeat(Math.max(0, picture.length() - value.length()));
            text.append(picture.kind() == Picture.Kind.TEXT ? value + fill : fill + value, 0, picture.length());
        }
        return text.toString();
    }

    void repeats(@Nullable Field counted, int limit) {
        count = counted;
        most = limit;
    }

    /** Adds a member, or replaces the one in its slot. */
    void put(Member member, int at) {
        if (at == members.size()) {
            members.add(member);
        } else {
            byName.remove(members.set(at, member).name());
        }
        if (byName.put(member.name(), member) != null) {
            throw new IllegalArgumentException(path() + " already has " + member.name() + ".");
        }
        if (member instanceof Field field && level != Level.FIXED) {
            byId[code(field.id().charAt(0), field.id().charAt(1))] = field;
        }
    }

    void seal() {
        fields = members.stream()
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .toList();
        groups = members.stream()
                .filter(Part.class::isInstance)
                .map(Part.class::cast)
                .toList();
        shape = Shape.of(members.stream().map(Member::name).toArray(String[]::new));
    }

    static int code(int first, int second) {
        return first < '0' || first > 'Z' || second < '0' || second > 'Z' ? -1 : (first - '0') * SIGNS + second - '0';
    }
}
