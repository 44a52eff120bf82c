package org.claimgate.packs.demedicalcall;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.claimgate.engine.codes.CodeSets;

/** The code lists of the Paid Procedure Code, which are told apart by the code's form. */
enum ProcedureType {
    CPT("\\d{4}[0-9A-Z]", CodeSets.CPT),
    MARIJUANA("MM00[12]", ""),
    CDT("D\\d{4}", CodeSets.CDT),
    HCPCS("[A-Z]\\d{4}", CodeSets.HCPCS),
    NDC("\\d{10,11}", CodeSets.NDC),
    DRG("\\d{3}", "MS-DRG"),
    REVENUE("\\d{4}", CodeSets.REVENUE),
    OTHER("(?s).*", "DE-PROCEDURE");

    private static final List<ProcedureType> ALL = List.of(values());

    private final Pattern form;
    private final String codeSet;

    ProcedureType(String form, String codeSet) {
        this.form = Pattern.compile(form);
        this.codeSet = codeSet;
    }

    static ProcedureType of(String code) {
        for (ProcedureType type : ALL) {
            if (type.form.matcher(code).matches()) {
                return type;
            }
        }
        return OTHER;
    }

    /** Empty where the form says all. */
    String codeSet() {
        return codeSet;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
