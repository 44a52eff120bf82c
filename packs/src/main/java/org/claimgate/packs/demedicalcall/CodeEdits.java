package org.claimgate.packs.demedicalcall;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.claimgate.engine.codes.CodeSet;
import org.claimgate.engine.codes.CodeSets;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.finding.Severity;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.FlatRecord;

/** The forms of a line's codes, and their look-up in whichever code sets the forms point to. */
final class CodeEdits {

    private static final String ICD_9 = "ICD-9-CM";
    private static final String CPT_MODIFIER = "CPT-MODIFIER";

    private static final RuleInfo PROCEDURE_FORM = RuleInfo.warning(
            "procedure-form",
            2,
            "A procedure code has the form of CPT, CDT, HCPCS, NDC, a DRG or a revenue code, or is Delaware's own.",
            "Keep leading zeros, and leave out dashes.");
    private static final RuleInfo PER_DIEM = RuleInfo.warning(
            "per-diem", 7, "PER-DIEM is not reported in Delaware.", "Report the DRG on which the payment was based.");
    private static final RuleInfo DIAGNOSIS_FORM = RuleInfo.warning(
            "diagnosis-form",
            2,
            "A diagnosis is an ICD-9 or ICD-10 code with its decimal point, and is not 999.9.",
            "Use capitals and leading zeros, and a point only where characters follow it, as in 005.9, S42 or S42.001D.");
    private static final RuleInfo PROCEDURE = lookUp(
            "procedure-code",
            "A procedure code is in the list that its form points to.",
            CodeSets.CPT,
            CodeSets.CDT,
            CodeSets.HCPCS,
            CodeSets.NDC,
            ProcedureType.DRG.codeSet(),
            CodeSets.REVENUE);
    private static final RuleInfo MODIFIER =
            lookUp("modifier-code", "A modifier is a known one.", CodeSets.HCPCS_MODIFIER, CPT_MODIFIER);
    private static final RuleInfo DIAGNOSIS =
            lookUp("diagnosis-code", "A diagnosis is a known one.", CodeSets.ICD_10_CM, ICD_9);
    private static final RuleInfo TAXONOMY =
            lookUp("taxonomy-code", "The provider's taxonomy is a known one.", CodeSets.TAXONOMY);

    static final List<RuleInfo> RULES =
            List.of(PROCEDURE_FORM, PER_DIEM, DIAGNOSIS_FORM, PROCEDURE, MODIFIER, DIAGNOSIS, TAXONOMY);

    private static final Pattern NINE = Pattern.compile("[0-9V]\\d\\d(\\.\\d{1,2})?|E\\d{3}(\\.\\d)?");
    private static final Pattern TEN = Pattern.compile("[A-Z]\\d[0-9A-Z](\\.[0-9A-Z]{1,4})?");
    private static final List<String> MODIFIER_SETS = List.of(CodeSets.HCPCS_MODIFIER, CPT_MODIFIER);
    private static final int FDA_LENGTH = 10;

    private final Judging judging;
    private final ResultsBuilder results;
    private final Map<String, Optional<CodeSet>> sets = new HashMap<>();
    private final Set<String> skipped = new HashSet<>();

    CodeEdits(Judging judging, ResultsBuilder results) {
        this.judging = judging;
        this.results = results;
    }

    void check(FlatRecord line, Consumer<Finding> findings) {
        LocalDate day =
                line.date("serviceDate").or(() -> line.date("serviceFromDate")).orElse(judging.today());
        Line one = new Line(line, day, findings);
        one.procedure("paidProcedureCode");
        one.procedure("secondaryProcedureCode");
        one.diagnosis("primaryDiagnosis");
        one.diagnosis("secondaryDiagnosis");
        one.plain(MODIFIER, "modifiers.1", MODIFIER_SETS);
        one.plain(MODIFIER, "modifiers.2", MODIFIER_SETS);
        one.plain(TAXONOMY, "providerTaxonomy", TAXONOMY.codeSets());
    }

    private static RuleInfo lookUp(String id, String summary, String... sets) {
        return new RuleInfo(
                id,
                Severity.WARNING,
                5,
                summary,
                "Report a code that was in effect on the day of the service.",
                List.of(sets));
    }

    /** Code sets hold a drug code as eleven digits. The FDA's ten lack a zero in one of the three parts. */
    private static List<String> spellings(String drug) {
        return IntStream.of(0, 5, 9)
                .mapToObj(at -> drug.substring(0, at) + "0" + drug.substring(at))
                .toList();
    }

    private final class Line {

        private final FlatRecord record;
        private final LocalDate day;
        private final Consumer<Finding> findings;

        Line(FlatRecord record, LocalDate day, Consumer<Finding> findings) {
            this.record = record;
            this.day = day;
            this.findings = findings;
        }

        void procedure(String field) {
            String code = record.sent(field);
            ProcedureType type = code.isEmpty() ? ProcedureType.MARIJUANA : ProcedureType.of(code);
            if (code.equals("PER-DIEM")) {
                report(PER_DIEM, field, "which Delaware does not take");
            } else if (type == ProcedureType.OTHER) {
                if (!isListed(standing(type.codeSet(), code))) {
                    report(PROCEDURE_FORM, field, "which has the form of no list, and is not in " + type.codeSet());
                }
            } else if (type != ProcedureType.MARIJUANA) {
                boolean isShort = type == ProcedureType.NDC && code.length() == FDA_LENGTH;
                find(PROCEDURE, field, List.of(type.codeSet()), isShort ? spellings(code) : List.of(code));
            }
        }

        void diagnosis(String field) {
            String code = record.sent(field);
            if (code.isEmpty()) {
                return;
            }
            boolean ten = TEN.matcher(code).matches();
            boolean nine = NINE.matcher(code).matches();
            if (code.equals("999.9")) {
                report(DIAGNOSIS_FORM, field, "which the bureau does not recognize");
            } else if (!ten && !nine) {
                report(DIAGNOSIS_FORM, field, "which has the form of neither ICD-9 nor ICD-10");
            } else {
                List<String> lists = ten && nine ? DIAGNOSIS.codeSets() : List.of(ten ? CodeSets.ICD_10_CM : ICD_9);
                find(DIAGNOSIS, field, lists, List.of(code.replace(".", "")));
            }
        }

        void plain(RuleInfo rule, String field, List<String> lists) {
            if (record.has(field)) {
                find(rule, field, lists, List.of(record.sent(field)));
            }
        }

        /** A code fails only if every list that could have it is loaded for the day, and none has it. */
        private void find(RuleInfo rule, String field, List<String> lists, List<String> spellings) {
            String missing = "";
            for (String list : lists) {
                for (String code : spellings) {
                    CodeSet.Standing standing = standing(list, code);
                    if (isListed(standing)) {
                        return;
                    }
                    missing = standing == CodeSet.Standing.NO_EDITION ? list : missing;
                }
            }
            if (missing.isEmpty()) {
                report(rule, field, "which is not in " + String.join(" or ", lists) + " on " + day);
            } else if (rule.snip() <= judging.snip() && skipped.add(rule.id())) {
                boolean isLoaded = judging.codeSets().find(missing).isPresent();
                results.notRun(
                        rule.id(),
                        "Code set " + missing + (isLoaded ? " has no edition for " + day + "." : " is not loaded."));
            }
        }

        private CodeSet.Standing standing(String list, String code) {
            return sets.computeIfAbsent(list, judging.codeSets()::find)
                    .map(set -> set.standing(code, day))
                    .orElse(CodeSet.Standing.NO_EDITION);
        }

        /** The guide's own examples of diagnoses include headings. */
        private static boolean isListed(CodeSet.Standing standing) {
            return standing == CodeSet.Standing.IN_EFFECT || standing == CodeSet.Standing.HEADING;
        }

        private void report(RuleInfo rule, String field, String why) {
            if (rule.snip() <= judging.snip()) {
                String title = record.type().field(field).title();
                findings.accept(record.finding(
                        rule, field, title + " is " + PartnerText.quote(record.sent(field)) + ", " + why + "."));
            }
        }
    }
}
