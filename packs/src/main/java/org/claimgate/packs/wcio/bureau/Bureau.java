package org.claimgate.packs.wcio.bureau;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.RecordType;
import org.claimgate.packs.flatfile.FlatFormat;

/** One bureau, with the records, fields and codes that the specifications mark as not applicable to it. */
public final class Bureau {
    private static final RuleInfo FIELD = RuleInfo.warning(
            "field-not-for-bureau",
            7,
            "A field that the bureau does not use is empty.",
            "Leave it blank, or fill it with zeros.");
    private static final RuleInfo CODE = RuleInfo.error(
            "code-not-for-bureau",
            7,
            "A record's type and its codes are ones that the bureau uses.",
            "Follow the bureau's own guide.");

    public static final List<RuleInfo> RULES = List.of(FIELD, CODE);

    private static final List<String> ALL = List.of("CA", "DE", "MA", "MI", "MN", "NC", "NCCI", "NJ", "NY", "PA", "WI");

    /** After a bureau, it limits a mark to criticisms of unit statistical reports. */
    private static final String UNIT_REPORTS = "-S";

    /** An empty field is the whole record, and an empty code the whole field. */
    private record Mark(String record, String field, String code, boolean unitReportsOnly, Setting source) {}

    private final String name;
    private final List<Mark> marks = new ArrayList<>();

    public Bureau(Setting settings) {
        name = settings.get("bureau").oneOf(ALL);
        List<String> known =
                ALL.stream().flatMap(one -> Stream.of(one, one + UNIT_REPORTS)).toList();
        settings.get("notApplicable").entries().forEach((what, bureaus) -> {
            String[] parts = (what + "..").split("[.=]", -1);
            for (Setting bureau : bureaus.items()) {
                if (bureau.oneOf(known).equals(name) || bureau.text().equals(name + UNIT_REPORTS)) {
                    marks.add(new Mark(
                            parts[0], parts[1], parts[2], !bureau.text().equals(name), bureaus));
                }
            }
        });
    }

    /** Refuses a mark on something that the layouts lack. */
    public void checkMarks(FlatFormat format) {
        for (Mark mark : marks) {
            try {
                RecordType type = format.type(mark.record());
                if (mark.unitReportsOnly()) {
                    type.field("product");
                }
                if (!mark.field().isEmpty()) {
                    type.field(mark.field());
                }
            } catch (IllegalArgumentException e) {
                throw mark.source().error(String.valueOf(e.getMessage()));
            }
        }
    }

    public Map<String, String> describe() {
        String marked = marks.stream().map(mark -> mark.source().name()).collect(Collectors.joining(", "));
        return new TreeMap<>(Map.of("bureau", name, "notApplicable", marked.isEmpty() ? "nothing" : marked));
    }

    /** Whether it ever uses a record, or its field, or that field's code. */
    public boolean uses(String record, String field, String code) {
        return marks.stream()
                .noneMatch(mark -> !mark.unitReportsOnly()
                        && mark.record().equals(record)
                        && mark.field().equals(field)
                        && mark.code().equals(code));
    }

    /** Takes a record whose fields stand in their columns. */
    public void check(FlatRecord record, Consumer<Finding> findings) {
        for (Mark mark : marks) {
            if (!record.is(mark.record())
                    || (mark.unitReportsOnly() && !record.text("product").equals("S"))) {
                continue;
            }
            if (mark.field().isEmpty()) {
                findings.accept(record.finding(
                        CODE,
                        "",
                        name + " does not use the record: " + record.type().title() + "."));
            } else if (mark.code().isEmpty()
                    ? record.has(mark.field())
                    : record.text(mark.field()).equals(mark.code())) {
                String has = record.type().field(mark.field()).title() + " is "
                        + PartnerText.quote(record.sent(mark.field()));
                findings.accept(
                        mark.code().isEmpty()
                                ? record.finding(
                                        FIELD, mark.field(), has + ", but " + name + " does not use the field.")
                                : record.finding(
                                        CODE, mark.field(), has + ", a code that " + name + " does not use here."));
            }
        }
    }
}
