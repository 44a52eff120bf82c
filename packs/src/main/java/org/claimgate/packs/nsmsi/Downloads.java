package org.claimgate.packs.nsmsi;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.flatfile.Fault;
import org.claimgate.packs.definition.PackDefinition;

/** The vendor files of section 6, written from the loaded tables. */
final class Downloads {
    private static final List<String> INDEXES = List.of("INDEX.DAT", "INDEX.TXT");
    private static final String BULLETIN = "BULLETIN.TXT";
    private static final String SERVICE = "program service explicit_modifiers implicit_modifiers category description"
            + " unit_value #fee_code #effective_from #effective_to #modified";
    private static final String CODE = "code description #modified";
    private static final Shape EXPLANATION = Shape.of("code", "description");
    private static final int MAX_LISTED = 6;

    /** @param columns in order: # marks a number, and * a cell that lists several values */
    private record VendorFile(String columns, Function<Office, Stream<Fields>> rows) {}

    private final PackDefinition definition;
    private final SortedMap<String, VendorFile> files = new TreeMap<>();

    Downloads(PackDefinition definition) {
        this.definition = definition;
        offer("FACILITY.DAT", "location #facility description *centres", Tables.FACILITIES::all);
        offer("MODVALS.DAT", "type value description #modified", Tables.MODIFIER_VALUES::all);
        offer("MOD_TYPE.DAT", "type description implicit #modified", Tables.MODIFIER_TYPES::all);
        offer("PROGRAM.DAT", "program description #effective_from #modified", Tables.PROGRAMS::all);
        offer(
                "PROVIDER.DAT",
                "#provider_number provider_type last_name first_name city #modified #college_number *specialties",
                Tables.PROVIDERS::all);
        offer("SERVICES.DAT", SERVICE, Tables.SERVICES::all);
        offer("UNQNUSER.DAT", "#unique_number " + SERVICE, Tables.SERVICES::all);
        offer(
                "UPUQNUSE.DAT",
                "#unique_number " + SERVICE + " change",
                office -> Tables.SERVICES
                        .all(office)
                        .filter(row -> !row.text("change").isEmpty()));
        offer("SERV_DSC.DAT", "service description alternate_wording #modified", Downloads::firstOfEachService);
        offer("SPECLTY.DAT", CODE, Tables.SPECIALTIES::all);
        offer("DIAG_INJ.DAT", CODE, Tables.INJURIES::all);
        offer("DIAG_CD.DAT", CODE, Tables.DIAGNOSES::all);
        offer("EXPLAIN.DAT", CODE, office -> Stream.concat(ownExplanations(), Tables.EXPLANATIONS.all(office)));
        offer(BULLETIN, "", Tables.BULLETINS::all);
    }

    /** A file whose table is empty does not exist. */
    boolean has(Office office, String name) {
        return INDEXES.contains(name) || rows(office, name).iterator().hasNext();
    }

    void write(Office office, String name, LocalDate today, OutputStream file) throws IOException {
        Writer out = Replies.writer(file);
        if (INDEXES.contains(name)) {
            for (String listed :
                    files.keySet().stream().filter(one -> has(office, one)).toList()) {
                LocalDate modified = rows(office, listed)
                        .flatMap(row -> row.date("modified").stream())
                        .max(Comparator.naturalOrder())
                        .orElse(today);
                out.write(new Delimited()
                        .text(listed)
                        .text("")
                        .text(DateTimeFormatter.ofPattern("dd/MM/yyyy", Locale.ROOT)
                                .format(modified))
                        .toString());
            }
        } else {
            String[] columns = Objects.requireNonNull(files.get(name)).columns().split(" ");
            for (Iterator<Fields> rows = rows(office, name).iterator(); rows.hasNext(); ) {
                Fields row = rows.next();
                out.write(
                        name.equals(BULLETIN)
                                ? row.text("text").replaceAll("\\R", Replies.END) + Replies.END
                                : line(row, columns));
            }
        }
        out.flush();
    }

    private void offer(String name, String columns, Function<Office, Stream<Fields>> rows) {
        files.put(name, new VendorFile(columns, rows));
    }

    private Stream<Fields> rows(Office office, String name) {
        VendorFile file = files.get(name);
        return file == null ? Stream.of() : file.rows().apply(office);
    }

    private static String line(Fields row, String[] columns) {
        Delimited line = new Delimited();
        for (String column : columns) {
            switch (column.charAt(0)) {
                case '#' -> line.number(row.text(column.substring(1)));
                case '*' ->
                    Tables.listed(row, column.substring(1)).stream()
                            .limit(MAX_LISTED)
                            .forEach(line::text);
                default -> line.text(row.text(column));
            }
        }
        return line.toString();
    }

    private static Stream<Fields> firstOfEachService(Office office) {
        Set<String> seen = new HashSet<>();
        return Tables.SERVICES.all(office).filter(row -> seen.add(row.text("service")));
    }

    private Stream<Fields> ownExplanations() {
        SortedMap<String, String> all = new TreeMap<>(Map.of(
                Pricing.HELD, "An analyst will assess the encounter.",
                Pricing.AS_CLAIMED, "The lower unit value that was claimed is paid."));
        List.of(Fault.Kind.MISSING, Fault.Kind.FORMAT, Fault.Kind.VALUE, Fault.Kind.LENGTH)
                .forEach(kind -> all.put(Edit.codeOf(kind), kind.rule().summary()));
        Stream.of(Edit.values())
                .forEach(edit -> all.put(edit.code(), edit.rule().summary()));
        definition
                .rules()
                .all()
                .forEach(rule -> all.put(rule.code(), rule.info().summary()));
        return all.entrySet().stream()
                .filter(code -> code.getKey().length() == Pricing.HELD.length())
                .map(code -> EXPLANATION.with(code.getKey(), code.getValue()));
    }
}
