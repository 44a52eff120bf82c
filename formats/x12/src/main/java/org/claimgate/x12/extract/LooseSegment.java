package org.claimgate.x12.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.x12.syntax.Delimiters;
import org.claimgate.x12.syntax.RawSegment;
import org.claimgate.x12.syntax.SegmentWriter;

/**
 * A segment apart from its file, which can be changed and written with any delimiters.
 *
 * @param elements the id and then each element. Control characters, which no valid value holds, part the components
 *     and the repeats
 */
public record LooseSegment(List<String> elements) {

    public static final LooseSegment ABSENT = of("");

    private static final char ELEMENT = 0x1D;
    private static final char REPEAT = 0x1E;
    private static final char COMPONENT = 0x1F;

    public static LooseSegment of(String... elements) {
        return new LooseSegment(List.of(elements));
    }

    public static LooseSegment of(RawSegment raw) {
        Delimiters used = raw.delimiters();
        List<String> elements = new ArrayList<>(raw.size() + 1);
        for (int at = 0; at <= raw.size(); at++) {
            elements.add(raw.text(at).replace(used.component(), COMPONENT).replace(used.repetition(), REPEAT));
        }
        return new LooseSegment(elements);
    }

    /** Reads what {@link #toText} wrote. */
    public static LooseSegment fromText(String text) {
        return of(split(text, ELEMENT));
    }

    /** The first with this id whose first element is the qualifier; any qualifier if that is empty. */
    public static LooseSegment first(List<LooseSegment> segments, String id, String qualifier) {
        return segments.stream()
                .filter(segment -> qualifier.isEmpty() ? segment.is(id) : segment.is(id, qualifier))
                .findFirst()
                .orElse(ABSENT);
    }

    public String toText() {
        return String.join(String.valueOf(ELEMENT), elements);
    }

    public boolean is(String id) {
        return text(0).equals(id);
    }

    public boolean is(String id, String qualifier) {
        return is(id) && text(1).equals(qualifier);
    }

    /** Empty if the element is absent. */
    public String text(int element) {
        return element < elements.size() ? elements.get(element) : "";
    }

    public List<String> components(int element) {
        return List.of(split(text(element), COMPONENT));
    }

    public LooseSegment with(int element, String value) {
        List<String> changed = new ArrayList<>(elements);
        while (changed.size() <= element) {
            changed.add("");
        }
        changed.set(element, value);
        return new LooseSegment(changed);
    }

    /** A delimiter of the writer that stands in a value becomes a blank. */
    public void writeTo(SegmentWriter out) {
        out.begin(text(0));
        for (String element : elements.subList(1, elements.size())) {
            if (element.indexOf(COMPONENT) < 0 && element.indexOf(REPEAT) < 0) {
                out.add(element);
            } else {
                out.repeats(Stream.of(split(element, REPEAT))
                        .map(repeat -> split(repeat, COMPONENT))
                        .toList());
            }
        }
        out.end();
    }

    private static String[] split(String text, char separator) {
        return text.split(String.valueOf(separator), -1);
    }

    /** The id only: the values are patient data, and this text may reach a log. */
    @Override
    public String toString() {
        return text(0);
    }
}
