package org.claimgate.flatfile;

import java.util.Map;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.jspecify.annotations.Nullable;

/**
 * A way in which a record departs from its layout.
 *
 * @param field null for a fault of the whole record
 */
public record Fault(Kind kind, @Nullable Field field, String message) {

    /** Each kind is a rule. */
    public enum Kind {
        TYPE("record-type", 1, "Every record is of a known type.", "Correct the record's type, or remove the line."),
        LENGTH(
                "record-length",
                1,
                "A record has the length of its type.",
                "Fill every field to its width: text with blanks on the right, numbers with zeros on the left."),
        LINE_END(
                "record-end",
                1,
                "A record ends as the programme prescribes.",
                "Save the file with the programme's line ends, and transfer it as binary."),
        MISSING("field-required", 2, "A required field has a value.", "Fill in the field."),
        FORMAT(
                "field-format",
                2,
                "A field has the form that its layout gives.",
                "Correct the value, and check that the fields before it have not shifted."),
        VALUE("field-value", 2, "A coded field has one of its values.", "Use one of the listed values.");

        private final RuleInfo rule;

        Kind(String id, int snip, String summary, String fix) {
            rule = RuleInfo.error(id, snip, summary, fix);
        }

        public RuleInfo rule() {
            return rule;
        }
    }

    /** Whether the record's fields cannot be trusted to stand in their columns. */
    public boolean spoilsRecord() {
        return kind == Kind.TYPE || kind == Kind.LENGTH;
    }

    /** With the severity and the codes that the table gives its field. */
    public Finding toFinding(FlatRecord record) {
        if (field == null) {
            return record.finding(kind.rule(), "", message);
        }
        Finding finding = record.finding(kind.rule(), field.path(), message).withSeverity(field.row.severity);
        for (Map.Entry<String, String> code : field.row.codes.entrySet()) {
            finding = finding.withCode(code.getKey(), code.getValue());
        }
        return finding;
    }
}
