package org.claimgate.packs.availity;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Payer;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.Unit;

/** The 278ebr (9.10) of one review. The guide's loops are those of version 4010, and are mapped by their meaning. */
record ReviewSummary(Sheet sheet, Unit answer) {

    private static final int MAX_SERVICE_TYPES = 4;
    private static final int MAX_PROVIDERS = 10;

    void write(Receipt file, Payer payer) throws IOException {
        List<LooseSegment> event = answer.level("EV");
        boolean refused = answer.segments().stream().anyMatch(segment -> segment.is("AAA"));
        sheet.banner("Availity Health Care Services Review Summary");
        sheet.fields("Date Received", file.date(), "Time Received", file.time());
        sheet.fields("Availity Batch ID", file.batchId(), "File Control Number", file.control());
        if (!refused) {
            sheet.fields("HCSR(s) Received", "1", "HCSR(s) Accepted", "1");
            sheet.message("Message", first(event, "MSG").text(1));
        }
        sheet.fields(
                "Payer", payer.name(), "Type of Request", first(event, "UM").text(1));
        sheet.field("Patient Tracking Number", first(event, "TRN").text(2));
        patient();
        if (refused) {
            errors();
            sheet.message("Message", first(event, "MSG").text(1));
        } else {
            decision(event);
            providers();
        }
        sheet.end();
    }

    private void patient() throws IOException {
        List<LooseSegment> subscriber = answer.level("22");
        List<LooseSegment> patient = answer.level("23").isEmpty() ? subscriber : answer.level("23");
        LooseSegment born = first(patient, "DMG");
        sheet.fields("Patient Name", name(first(patient, "NM1")), "Patient Date of Birth", born.text(2));
        sheet.fields("Member ID", first(subscriber, "NM1").text(9), "Patient Gender", born.text(3));
        sheet.fields(
                "Subscriber Name",
                name(first(subscriber, "NM1")),
                "Supplemental ID",
                first(patient, "REF").text(2));
    }

    private void errors() throws IOException {
        String loop = "";
        for (LooseSegment segment : answer.segments()) {
            if (segment.is("HL")) {
                loop = "2000"
                        + (char) ('A'
                                + List.of("20", "21", "22", "23", "EV", "SS").indexOf(segment.text(3)));
            } else if (segment.is("NM1")) {
                loop = loop.replace("2000", "2010");
            } else if (segment.is("AAA")) {
                sheet.field("Error Message", "The request was rejected with the reason " + segment.text(3));
                sheet.fields("Error Code", segment.text(3), "Loop", loop);
            }
        }
    }

    private void decision(List<LooseSegment> event) throws IOException {
        List<LooseSegment> review = answer.own();
        LooseSegment decision = first(review, "HCR");
        sheet.fields("Certification #", decision.text(2), "Status", decision.text(1));
        List<String> types = review.stream()
                .filter(segment -> segment.is("UM") && !segment.text(3).isEmpty())
                .map(um -> um.text(3))
                .toList();
        for (int at = 0; at < MAX_SERVICE_TYPES; at++) {
            sheet.field("Type of Service #" + (at + 1), at < types.size() ? types.get(at) : "");
        }
        String served = date(review, "472");
        sheet.fields(
                "Admission Date", date(event, "435"), "Service Date", served.isEmpty() ? date(event, "AAH") : served);
        sheet.field("Effective Date", date(review, "007"));
        sheet.fields("Expiration Date", date(review, "036"), "Certification Date", date(review, "102"));
    }

    private void providers() throws IOException {
        sheet.line("Referred by Provider");
        provider(answer.level("21"));
        List<LooseSegment> review = answer.own();
        int listed = 0;
        for (int at = 0; at < review.size() && listed < MAX_PROVIDERS; at++) {
            if (review.get(at).is("NM1")) {
                sheet.line("Referred to Provider/Facility");
                provider(review.subList(at, review.size()));
                listed++;
            }
        }
        sheet.message(
                "Lab & Clinical Information", first(answer.level("SS"), "MSG").text(1));
    }

    /** @param segments from its NM1 on */
    private void provider(List<LooseSegment> segments) throws IOException {
        LooseSegment name = first(segments, "NM1");
        boolean hasId = segments.size() > 1 && segments.get(1).is("REF");
        sheet.field("Name", name(name));
        sheet.fields(
                "Tax ID",
                name.text(9),
                "Payer Assigned ID",
                hasId ? segments.get(1).text(2) : "");
    }

    private static String name(LooseSegment nm1) {
        String given = Stream.of(4, 5, 7)
                .map(nm1::text)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return given.isEmpty() ? nm1.text(3) : nm1.text(3) + ", " + given;
    }

    private static String date(List<LooseSegment> segments, String qualifier) {
        return LooseSegment.first(segments, "DTP", qualifier).text(3);
    }

    private static LooseSegment first(List<LooseSegment> segments, String id) {
        return LooseSegment.first(segments, id, "");
    }
}
