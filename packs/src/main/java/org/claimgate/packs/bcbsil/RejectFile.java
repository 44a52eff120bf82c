package org.claimgate.packs.bcbsil;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.FlatWriter;
import org.claimgate.flatfile.Layouts;
import org.claimgate.flatfile.RecordType;

/** The rejected records of a file, sent back with the reject indicator 1 and their reason codes. */
final class RejectFile {
    static final String KIND = "rejects";

    private static final String SENT = "sent";
    private static final Charset COLUMNS = Charset.forName("windows-1252");

    private final Map<String, String> codes;
    private final String other;

    RejectFile(Setting byRule) {
        for (Setting code : byRule.entries().values()) {
            if (!code.text().matches("[A-Z0-9]{1,5}")) {
                throw code.error("A reject reason code has one to five capital letters or digits.");
            }
        }
        codes = byRule.textsByKey();
        other = byRule.get("other").text();
    }

    /** A record's fields with its text, since faulty values could not be written again as they came. */
    static Fields withText(FlatRecord record) {
        return record.fields().plus(SENT, record.draft().text());
    }

    String describe() {
        return codes.entrySet().stream()
                .map(code -> code.getValue() + " " + code.getKey())
                .collect(Collectors.joining(", "));
    }

    void write(Layouts layouts, Results results, ResponseSink sink) throws IOException {
        if (results.counts().rejected() == 0 || results.file().rejected()) {
            return;
        }
        try (FlatWriter out =
                new FlatWriter(layouts, sink.open(new Response("dispositions.rejects", KIND, "text/plain")))) {
            for (JudgedRecord record : results.records()) {
                if (!record.accepted()) {
                    out.write(marked(layouts.type("disposition"), record));
                }
            }
        }
    }

    private Draft marked(RecordType type, JudgedRecord record) {
        String sent = record.fields().text(SENT);
        Draft draft = sent.isEmpty()
                ? type.draft().setAll(record.fields())
                : type.read(sent.getBytes(COLUMNS)).draft();
        List<Finding> errors =
                record.findings().stream().filter(Finding::isError).toList();
        Iterator<String> reasons = errors.stream().map(this::code).distinct().iterator();
        for (Field slot : type.field("rejectReasons").parts()) {
            draft.set(slot, reasons.hasNext() ? reasons.next() : "");
        }
        for (Field service : type.field("services").parts()) {
            String line = service.path() + ".";
            draft.set(
                    line + "rejectReason",
                    errors.stream()
                            .filter(error -> Field.pathOf(error).startsWith(line))
                            .map(this::code)
                            .findFirst()
                            .orElse(""));
        }
        return draft.set("rejectIndicator", "1");
    }

    private String code(Finding finding) {
        return codes.getOrDefault(finding.rule(), other);
    }
}
