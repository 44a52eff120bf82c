package org.claimgate.packs.nsmsi;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.text.FileName;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.payrun.Assessment;

/** The records of responses, each as a line with its end. */
final class Replies {
    static final String ADJUDICATION = "adjudication";
    static final String ELIGIBILITY = "eligibility";
    static final String MEDIA_TYPE = "text/plain";
    static final Charset CHARSET = Charset.forName("windows-1252");
    static final String END = "\r\n";

    /** The field in which the clerk leaves an entry's part of the response. */
    static final String FIELD = "response";

    static final String ACCEPTED = "ACPT";

    /** What an adjudication response repeats of its encounter. */
    static final List<String> ECHOED = List.of(
            "id",
            "chart",
            "healthCard",
            "claimedAmount",
            "claimsLess",
            "service",
            "arrangement",
            "providerType",
            "providerNumber",
            "serviceDate",
            "payTo",
            "authorization");

    private static final int EXPLANATIONS = 6;
    private static final int TAGS = 10_000;
    private static final int NOTICE_WIDTH = 50;

    private final FlatFormat format;

    Replies(FlatFormat format) {
        this.format = format;
    }

    /** One file for the mailbox. Without a clerk nothing is priced, so a sound encounter is shown as held. */
    void write(Results results, Responding responding, ResponseSink sink) throws IOException {
        String kind = results.recordKinds().equals(List.of(Transaction.ELIGIBILITY)) ? ELIGIBILITY : ADJUDICATION;
        String name = FileName.of(responding.submission().fileName()).stem() + "." + kind;
        LocalDate today = responding.in(NovaScotia.ZONE).now().toLocalDate();
        try (Writer out = writer(sink.open(new Response(name, kind, MEDIA_TYPE)))) {
            out.write(ofFile(results.file()));
            for (Envelope batch : results.file().envelopes()) {
                String noted = batch.fields().text(FIELD);
                out.write(
                        noted.isEmpty() ? status(batch.fields(), statusOf(batch.accepted(), batch.findings())) : noted);
                for (JudgedRecord record : batch.accepted() ? batch.records() : List.<JudgedRecord>of()) {
                    String answer = record.fields().text(FIELD);
                    out.write(answer.isEmpty() ? unjudged(record, today) : answer);
                }
            }
        }
    }

    static Writer writer(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, CHARSET));
    }

    /** The code of the first error, or SBRJ where none has a status of its own. */
    static String statusOf(boolean accepted, List<Finding> findings) {
        return accepted
                ? ACCEPTED
                : codes(findings)
                        .filter(code -> code.length() == ACCEPTED.length())
                        .findFirst()
                        .orElse("SBRJ");
    }

    /** What is said of a file without any batch header; nothing for others. */
    String ofFile(Envelope file) {
        if (!file.fields().text(BatchJudge.HAS_HEADER).isEmpty()) {
            return "";
        }
        Optional<Finding> unread =
                file.findings().stream().filter(Finding::isError).findFirst();
        if (unread.filter(finding -> !finding.rule().equals("file-format")).isPresent()) {
            return status(Fields.NONE, "SBRJ");
        } else if (unread.filter(finding -> finding.message().endsWith("empty."))
                .isPresent()) {
            return status(Fields.NONE, "NOTX");
        }
        return notice("Missing Batch Header [Check Claim File]")
                + (unread.isPresent() ? status(Fields.NONE, "HNFD") : "");
    }

    String status(Fields header, String status) {
        return line(echo(format.type("batchStatus").draft(), header, List.of("submitter", "batch"))
                .set("status", status));
    }

    /** An error message of service type 999, between its header and its trailer. */
    String notice(String message) {
        String frame = "***999" + "*".repeat(NOTICE_WIDTH - 7);
        return Stream.of(frame, "***" + message, frame)
                .map(text -> line(format.type("notice").draft().set("message", text)))
                .collect(Collectors.joining());
    }

    /** @param eligible Y or N; empty for a request that could not be answered */
    String eligibility(Fields request, String eligible) {
        List<String> echoed = List.of("id", "healthCard", "program", "subProgram", "serviceDate");
        return line(echo(format.type("eligibilityResponse").draft(), request, echoed)
                .set("eligible", eligible));
    }

    String refusal(Fields encounter, String action, long tag, List<Finding> findings, LocalDate today) {
        return line(adjudication(encounter, action, tag, today)
                .set("outcome", "R")
                .set(
                        "explanations",
                        codes(findings).distinct().limit(EXPLANATIONS).toList()));
    }

    /** 4.3.1: a record for each event. A reversal that comes with a new approval makes both a re-assessment. */
    String assessments(List<Assessment> entered, Optional<LocalDate> paymentDate) {
        Assessment last = entered.get(entered.size() - 1);
        String action = entered.size() > 1
                ? "R"
                : last.result() == Assessment.Result.REVERSED
                        ? "D"
                        : last.bill().details().text("action");
        StringBuilder lines = new StringBuilder();
        for (Assessment one : entered) {
            Draft draft = adjudication(one.bill().details(), action, one.tag(), one.day())
                    .set("explanations", one.explanations())
                    .set("modifiersUsed", one.bill().details().texts("modifiersUsed"))
                    .set("approvedUnits", one.paid().units().abs());
            switch (one.result()) {
                case HELD -> draft.set("outcome", "H");
                case REFUSED -> draft.set("outcome", "R");
                default ->
                    draft.set("outcome", "A")
                            .set("resultAction", one.result() == Assessment.Result.REVERSED ? "R" : "")
                            .set(
                                    "paymentDate",
                                    paymentDate.map(LocalDate::toString).orElse(""));
            }
            if (entered.size() > 1 && !one.explanations().isEmpty()) {
                draft.set("reassessment", one.explanations().get(0));
            }
            lines.append(line(draft));
        }
        return lines.toString();
    }

    private String unjudged(JudgedRecord record, LocalDate today) {
        Fields fields = record.fields();
        if (record.kind().equals(Transaction.ELIGIBILITY)) {
            return eligibility(fields, "");
        }
        return record.accepted()
                ? line(adjudication(fields, fields.text("action"), 1, today).set("outcome", "H"))
                : refusal(fields, fields.text("action"), 1, record.findings(), today);
    }

    private Draft adjudication(Fields encounter, String action, long tag, LocalDate day) {
        return echo(format.type("adjudication").draft(), encounter, ECHOED)
                .set("action", action.equals("D") || action.equals("R") ? action : "A")
                .set("tag", tag % TAGS)
                .set("adjudicated", day);
    }

    private static Draft echo(Draft draft, Fields sent, List<String> names) {
        for (String name : names) {
            try {
                draft.set(name, sent.text(name));
            } catch (IllegalArgumentException e) {
                // The value has its finding, and must not spoil the response.
                draft.set(name, "");
            }
        }
        return draft;
    }

    private static Stream<String> codes(List<Finding> findings) {
        return findings.stream()
                .filter(Finding::isError)
                .map(finding -> finding.code(Edit.CODE))
                .filter(code -> !code.isEmpty() && code.length() <= 5);
    }

    private static String line(Draft draft) {
        return draft.text() + END;
    }
}
