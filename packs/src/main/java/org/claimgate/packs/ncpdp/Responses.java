package org.claimgate.packs.ncpdp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.text.FileName;
import org.claimgate.ncpdp.check.NcpdpJudge;
import org.claimgate.ncpdp.check.NcpdpRules;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.write.BatchWriter;
import org.claimgate.ncpdp.write.Draft;

/** Answers a file in kind: a batch with a response or an error batch, and a bare transmission with a bare response. */
public final class Responses {

    public static final String RESPONSE = "ncpdp-response";
    public static final String ERROR = "ncpdp-error";

    private static final String MEDIA_TYPE = "application/octet-stream";
    private static final Map<String, String> BRIEFS =
            Map.of("file-name", "M/I FILE NAME", "file-size", "FILE IS TOO LARGE", "duplicate-file", "DUPLICATE FILE");

    private final Profile profile;
    private final List<Pharmacy> code;
    private final TransmissionResponse transmissions;
    private final String sender;

    Responses(Setting answers, Profile profile, List<Pharmacy> code) {
        answers.only(Stream.concat(TransmissionResponse.KEYS.stream(), Stream.of("sender"))
                .toList());
        this.profile = profile;
        this.code = code;
        transmissions = new TransmissionResponse(answers, profile, code);
        sender = answers.get("sender").text("");
    }

    /** The batch or the bare transmission that a file holds. */
    public static Optional<Envelope> content(Results results) {
        return StreamSupport.stream(results.file().envelopes().spliterator(), false)
                .findFirst();
    }

    void write(Results results, Responding responding, ResponseSink sink) throws IOException {
        Envelope content = content(results).orElse(null);
        List<Finding> errors = errors(results.file());
        boolean bare = content != null && content.kind().equals(NcpdpJudge.TRANSMISSION);
        if (content != null && responding.submission().sender() == null && isResponse(content)) {
            return;
        }
        if (bare || responding.submission().mode() == Submission.Mode.REAL_TIME) {
            Draft draft = content != null && bare
                    ? transmissions.to(content, errors, responding)
                    : transmissions.toUnread(errors, responding);
            try (OutputStream out = open(sink, responding, RESPONSE)) {
                out.write(draft.bytes());
            }
            return;
        }
        Fields request = content == null ? Fields.NONE : content.fields();
        errors.addAll(content == null ? List.of() : errors(content));
        boolean refused = content == null || !errors.isEmpty();
        try (OutputStream out = open(sink, responding, refused ? ERROR : RESPONSE)) {
            BatchWriter batch =
                    new BatchWriter(profile.dictionaries(), header(request, refused, results, responding), out);
            for (Envelope transmission : content == null || refused ? List.<Envelope>of() : content.envelopes()) {
                batch.detail(
                        transmission.fields().text("reference"), transmissions.to(transmission, List.of(), responding));
            }
            batch.finish(
                    errors.isEmpty()
                            ? code.stream()
                                    .map(own -> own.trailerMessage(responding))
                                    .collect(Collectors.joining())
                            : brief(errors.get(0)));
        }
    }

    /** A response that was only checked, on the command line, gets none itself. */
    private static boolean isResponse(Envelope content) {
        boolean said = content.fields().text("direction").equals("response")
                || content.fields().text("type").matches("[RE]");
        return said
                && content.findings().stream().noneMatch(found -> found.rule().equals(NcpdpRules.DIRECTION.id()));
    }

    private Map<String, String> header(Fields request, boolean refused, Results results, Responding responding) {
        Map<String, String> header = new HashMap<>();
        Usage usage = results.usage().orElse(responding.submission().usualUsage());
        String version = request.text("version");
        header.put("type", refused ? "E" : "R");
        header.put("sender", sender.isEmpty() ? known(request.text("receiver")) : sender);
        header.put("number", request.text("number").matches("[0-9]{1,7}") ? request.text("number") : "0");
        header.put("date", responding.now().toLocalDate().toString());
        header.put(
                "time",
                String.format(
                        Locale.ROOT,
                        "%02d%02d",
                        responding.now().getHour(),
                        responding.now().getMinute()));
        header.put("fileType", usage == Usage.PRODUCTION ? "P" : "T");
        header.put(
                "version",
                profile.batchVersions().contains(version)
                        ? version
                        : profile.batchVersions().get(0));
        var partner = responding.submission().sender();
        String enrolled = partner == null
                ? ""
                : partner.senderIds().stream().sorted().findFirst().orElse("");
        header.put("receiver", known(request.text("sender").isEmpty() ? enrolled : request.text("sender")));
        code.forEach(own -> own.answerBatch(header, responding));
        return header;
    }

    private static String known(String id) {
        return id.isEmpty() ? "UNKNOWN" : id;
    }

    private static String brief(Finding error) {
        return error.codes()
                .getOrDefault(
                        NcpdpRules.TRAILER_TEXT,
                        BRIEFS.getOrDefault(error.rule(), error.message().toUpperCase(Locale.ROOT)));
    }

    private List<Finding> errors(Envelope envelope) {
        return envelope.findings().stream()
                .filter(found -> found.isError() && code.stream().allMatch(own -> own.isInResponse(found)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static OutputStream open(ResponseSink sink, Responding responding, String kind) throws IOException {
        return sink.open(
                new Response(FileName.of(responding.submission().fileName()).stem() + "." + kind, kind, MEDIA_TYPE));
    }
}
