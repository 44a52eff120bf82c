package org.claimgate.packs.bcbsil.transmittal;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.text.PartnerText;

/** The FSU Response Daily Online/Electronic Transmittal Report: a day's responses, for each Fund that got any. */
final class ResponseReport {
    private static final LocalTime HOUR = LocalTime.of(5, 0);
    private static final DateTimeFormatter MONTH_AND_DAY = DateTimeFormatter.ofPattern("MMdd", Locale.ROOT);
    private static final Shape SENT = Shape.of("partner", "file", "responses");

    private ResponseReport() {}

    static Operation operation() {
        return Operation.named(
                        "send-response-report",
                        "Send the daily response report",
                        "Puts a day's responses in each Fund's mailbox. Yesterday's go by themselves at 05:00.")
                .by(Role.ANALYST)
                .takes(Parameter.of("day", "Day of the responses, if not today", Parameter.Type.DATE))
                .dailyAt(HOUR)
                .changes(ResponseReport::send);
    }

    private static Outcome send(Operation.Call call) throws IOException {
        Requests requests = Requests.toChange(call);
        LocalDate day = call.operator().equals(Operator.CLAIMGATE)
                ? call.today().minusDays(1)
                : call.input().date("day").orElse(call.today());
        Map<String, List<String>> byPartner = new TreeMap<>();
        call.register()
                .under(Requests.responsesOf(day))
                .forEach(response -> requests.find(response.key().part(3))
                        .filter(request -> !request.is(Request.DELETED))
                        .ifPresent(request -> byPartner
                                .computeIfAbsent(request.partner(), first -> new ArrayList<>())
                                .add(paragraph(request, response.fields()))));
        List<Fields> sent = new ArrayList<>();
        for (Map.Entry<String, List<String>> fund : byPartner.entrySet()) {
            String name = "XMR" + MONTH_AND_DAY.format(call.today())
                    + call.register().next(Key.of("reports", call.today(), fund.getKey()));
            try (Writer out = new OutputStreamWriter(
                    call.office().post().to(fund.getKey()).open(new Response(name, "xmr", "text/plain")),
                    StandardCharsets.UTF_8)) {
                out.write("FSU RESPONSE DAILY ONLINE/ELECTRONIC TRANSMITTAL REPORT\nRESPONSES OF " + day + "\n\n");
                for (String paragraph : fund.getValue()) {
                    out.write(paragraph);
                }
                out.write("TOTAL RESPONSES: " + fund.getValue().size() + "\n");
            }
            sent.add(SENT.with(
                    fund.getKey(), name, Integer.toString(fund.getValue().size())));
        }
        return Outcome.of("Reports sent for " + day + ": " + sent.size() + ".")
                .with(Outcome.Table.of(
                        "reports",
                        "Reports",
                        SENT.names(),
                        sent.stream().limit(Outcome.MAX_ROWS).toList()));
    }

    private static String paragraph(Request request, Fields response) {
        Fields shown = Detail.inWords(request);
        return line("REQUEST NBR", request.number())
                + line("LABOR FUND ID", shown.text("fundId"))
                + line("FUND REQ NBR", shown.text("fundRequestNumber"))
                + line("FUND CLAIM NBR", shown.text("fundClaimNumber"))
                + line("GROUP NBR", shown.text("groupNumber"))
                + line("MEMBER NBR", shown.text("memberNumber"))
                + line("DCN/SCCF", shown.text("dcnSccf"))
                + line("REQUEST CODE", shown.text("requestCode") + " " + request.asks())
                + line("STATUS", shown.text("status"))
                + line("RESPONDED", response.text("at") + " by " + response.text("by"))
                + line("RESPONSE", response.text("text"))
                + "\n";
    }

    /** Every line of a value is indented, so that none can pass for a label. */
    private static String line(String label, String value) {
        String lines = value.lines().map(PartnerText::visible).collect(Collectors.joining("\n" + " ".repeat(17)));
        return value.isEmpty() ? "" : String.format(Locale.ROOT, "%-15s: %s\n", label, lines);
    }
}
