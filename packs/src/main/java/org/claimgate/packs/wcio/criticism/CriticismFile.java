package org.claimgate.packs.wcio.criticism;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatWriter;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.wcio.bureau.Bureau;

/** Writes criticisms as WCCRIT: the transmittal record, each header with its details, and the control record. */
record CriticismFile(Layouts layouts, Bureau bureau) {
    private static final Map<String, String> ADDRESS = Map.of(
            "contactName",
            "contact_name",
            "title",
            "title",
            "company",
            "company",
            "street1",
            "street1",
            "street2",
            "street2",
            "city",
            "city",
            "state",
            "state",
            "zip",
            "zip");

    /** Takes the carrier's row of {@link Criticisms#CONTACTS}, and leaves the stream open. */
    void write(Iterator<Criticism> criticisms, Fields contact, LocalDate today, OutputStream file) throws IOException {
        FlatWriter out = new FlatWriter(layouts, file);
        out.write(draft("criticismTransmittal")
                .set("dataReceiver", contact.text("carrier_code"))
                .set("processedDate", today));
        long count = 0;
        for (; criticisms.hasNext(); count++) {
            write(criticisms.next().fields(), contact, out);
        }
        out.write(draft("criticismControl").set("recordCount", out.count()).set("criticismCount", count));
        out.flush();
    }

    private void write(Fields criticism, Fields contact, FlatWriter out) throws IOException {
        Draft header = draft("criticism").setAll(criticism);
        String link = header.text().substring(0, CriticismJudge.LINK_LENGTH);
        out.write(header);
        String type = criticism.text("product").equals("S") ? "unitError" : "policyError";
        int sequence = 0;
        for (Fields error : criticism.groups("errors")) {
            List<String> parts = wrapped(
                    error.text("message"), layouts.type(type).field("message").width());
            for (int part = 0; part < parts.size(); part++) {
                out.write(linked(type, link)
                        .setAll(error.plus("message", parts.get(part)))
                        .set("sequence", ++sequence)
                        .set("messageSequence", part + 1));
            }
        }
        if (bureau.uses("address", "", "")) {
            Draft address = linked("address", link);
            ADDRESS.forEach(
                    (field, column) -> address.raw(field, contact.text(column).replaceAll("(?<=^[0-9]{5})-", "")));
            out.write(address);
        }
        Fields followUp = criticism.group("followUp");
        if (!followUp.text("notificationType").isEmpty()) {
            out.write(linked("followUp", link).setAll(followUp));
        }
    }

    private Draft linked(String type, String link) {
        String line = link + draft(type).text().substring(link.length());
        return layouts.type(type).read(line.getBytes(StandardCharsets.UTF_8)).draft();
    }

    private Draft draft(String type) {
        return layouts.type(type).draft();
    }

    /** A long message goes on in further records, and is broken between words where it can be. */
    private static List<String> wrapped(String message, int width) {
        List<String> parts = new ArrayList<>();
        String rest = message.replaceAll("\\s+", " ");
        while (rest.length() > width) {
            int blank = rest.lastIndexOf(' ', width);
            int end = blank > width / 2 ? blank : width;
            parts.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        parts.add(rest);
        return parts;
    }
}
