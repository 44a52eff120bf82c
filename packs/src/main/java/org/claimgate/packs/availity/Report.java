package org.claimgate.packs.availity;

import java.io.IOException;
import java.io.OutputStream;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.pack.Responding;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.packs.hipaa.claim.Totals;
import org.claimgate.packs.x12.routing.Origin;

/**
 * The one model from which every form of a claim report is written.
 *
 * @param origin the envelopes of its first claim
 * @param totals of all its claims
 * @param detail whether it has all that can be said of accepted claims too
 * @param now when it is written
 */
record Report(
        Stage stage,
        Receipt receipt,
        Origin origin,
        Totals totals,
        Sections sections,
        boolean detail,
        ZonedDateTime now) {

    /** The four reports, each with the names of its delimited and its text form. */
    enum Stage {
        IBR("ibr", "ibt"),
        IBRP("ibrp", "ibtp"),
        EBR("ebr", "ebt"),
        DPR("dpr", "dpt");

        private final String delimited;
        private final String text;

        Stage(String delimited, String text) {
            this.delimited = delimited;
            this.text = text;
        }

        /** That of the preference that lists its forms. */
        String id() {
            return delimited;
        }

        String extension(Form form) {
            return switch (form) {
                case DELIMITED -> delimited;
                case TEXT -> text;
                case X12 -> "277" + delimited;
            };
        }

        boolean isImmediate() {
            return this == IBR || this == IBRP;
        }
    }

    /** The forms that each report comes in. */
    enum Form {
        DELIMITED,
        TEXT,
        X12;

        String mediaType() {
            return this == X12 ? Replies.MEDIA_TYPE : FileNames.TEXT;
        }
    }

    /** One payer's claims, the rejected ones first. */
    record Section(Payer payer, List<ReportedClaim> claims) {

        Section {
            claims = claims.stream()
                    .sorted(Comparator.comparingInt(ReportedClaim::rank))
                    .toList();
        }
    }

    /** Takes each section of a report. */
    @FunctionalInterface
    interface Reader {
        void read(Section section) throws IOException;
    }

    /** Makes the sections anew each time, so that only one need be in memory. */
    @FunctionalInterface
    interface Sections {
        void forEach(Reader reader) throws IOException;
    }

    void write(Form form, Responding responding, OutputStream out) throws IOException {
        switch (form) {
            case DELIMITED -> new DelimitedReport(new Sheet(out), this).write();
            case TEXT -> new TextReport(new Sheet(out), this).write();
            case X12 -> StatusReport.write(this, responding, out);
        }
    }

    /** A summary EBR lists only what was rejected or adjudicated. */
    List<ReportedClaim> listed(Section section) {
        return section.claims().stream()
                .filter(claim -> detail || stage != Stage.EBR || claim.isNews())
                .toList();
    }
}
