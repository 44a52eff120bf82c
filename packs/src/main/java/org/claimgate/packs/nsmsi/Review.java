package org.claimgate.packs.nsmsi;

import java.util.ArrayList;
import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.Field;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.reference.ReferenceTable;

/** One batch or transaction before the clerk, with all that has been found in it. */
final class Review {
    final Office office;
    final Fields fields;
    private final Reviewed entry;
    private final FlatFormat format;
    private final List<Finding> findings;

    Review(Reviewed entry, Office office, FlatFormat format) {
        this.entry = entry;
        this.office = office;
        this.format = format;
        fields = entry.fields();
        findings = new ArrayList<>(entry.entry().findings());
    }

    String text(String field) {
        return fields.text(field);
    }

    String quoted(String field) {
        return PartnerText.quote(text(field));
    }

    boolean accepted() {
        return entry.accepted();
    }

    List<Finding> findings() {
        return findings;
    }

    /** Whether an edit can run. If it cannot, that is reported. */
    boolean has(ReferenceTable table, Edit edit) {
        boolean loaded = table.isLoaded(office);
        if (!loaded) {
            notRun(edit, table.notLoaded());
        }
        return loaded;
    }

    void notRun(Edit edit, String reason) {
        entry.notRun(edit.rule(), reason);
    }

    /** Points at a field of the entry's first record. */
    void report(Edit edit, String field, String message) {
        Location at = entry.entry().location();
        String label = format.submitted()
                .find(at.segment())
                .flatMap(type -> type.find(field))
                .map(Field::label)
                .orElse("");
        Finding finding = edit.at(new Location(at.offset(), at.line(), "", at.segment(), 0, label), message);
        if (entry.report(finding)) {
            findings.add(finding);
        }
    }
}
