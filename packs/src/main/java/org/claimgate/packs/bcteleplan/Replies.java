package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.flatfile.FlatFormat;

/** The answer to a transmission: C12 and B14 records, or an M01 that says why all of it was refused. */
final class Replies {
    static final String KIND = "reply";

    /** A record has seven places for codes, of which the last four are for future use. */
    static final int CODE_SLOTS = 3;

    private static final String ASK_SUPPORT = "AV";

    private Replies() {}

    static void write(FlatFormat format, Results results, Responding responding, ResponseSink sink) throws IOException {
        Response response = new Response("reply.txt", KIND, Delivery.MEDIA_TYPE);
        String centre = results.file().fields().text("dataCentre");
        LocalDate received = LocalDate.ofInstant(responding.submission().receivedAt(), Registries.ZONE);
        try (Delivery out =
                new Delivery(format, sink, response, centre, responding.now().toInstant())) {
            if (results.file().rejected()) {
                for (Finding failure : results.file().findings()) {
                    if (failure.isError()) {
                        out.message("TRANSMISSION REFUSED AT RECORD "
                                + failure.location().line() + ". " + failure.message() + " " + failure.fix());
                    }
                }
                return;
            }
            for (JudgedRecord record : results.records()) {
                if (record.kind().equals(Transmission.REQUEST)) {
                    out.write(reply(out, record, received));
                } else if (!record.accepted()) {
                    out.write(refusal(out, record.fields(), codes(record)));
                }
            }
        }
    }

    static Draft refusal(Delivery out, Fields claim, List<String> codes) {
        return out.draft("refusal")
                .set("sequence", claim.text("sequence"))
                .raw("payee", Delivery.ascii(claim.text("payee")))
                .raw("practitioner", Delivery.ascii(claim.text("practitioner")))
                .set("codes", codes)
                .set("folio", folio(claim));
    }

    /** A claim without a folio number is given its sequence number. */
    static String folio(Fields claim) {
        return claim.text(claim.text("folio").matches("[0-9]{7}") ? "folio" : "sequence");
    }

    private static Draft reply(Delivery out, JudgedRecord record, LocalDate received) {
        Fields request = record.fields();
        Fields reply = request.group(Eligibility.REPLY);
        Draft draft = out.draft("eligibilityReply")
                .setAll(
                        reply.text("text").isEmpty()
                                ? Eligibility.refusal(codes(record).get(0))
                                : reply)
                .set("sequence", request.text("sequence"))
                .set("requested", received)
                .set("folio", request.text("folio").matches("[0-9]{7}") ? request.text("folio") : "");
        Stream.of("nameVerify", "statusRequest", "payee")
                .forEach(field -> draft.raw(field, Delivery.ascii(request.text(field))));
        return draft;
    }

    /** Never none, so that a rule which an admin added without a code is answered too. */
    private static List<String> codes(JudgedRecord record) {
        List<String> codes = record.findings().stream()
                .filter(Finding::isError)
                .map(finding -> finding.code(Edit.CODE))
                .filter(code -> code.length() == 2)
                .distinct()
                .limit(CODE_SLOTS)
                .toList();
        return codes.isEmpty() ? List.of(ASK_SUPPORT) : codes;
    }
}
