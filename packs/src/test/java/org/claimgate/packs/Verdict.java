package org.claimgate.packs;

import static org.assertj.core.api.Assertions.assertThat;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.StreamSupport;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Status;

/**
 * A file put through a pack, for tests.
 *
 * @param responses each response's text, by its kind
 */
public record Verdict(
        Status status,
        Counts counts,
        List<Finding> findings,
        List<NotRun> notRun,
        List<JudgedRecord> records,
        Map<String, String> responses) {

    public static final Pack HIPAA = PackCatalog.load(null).find("hipaa").orElseThrow();
    public static final Instant NOW = Instant.parse("2026-01-20T15:00:00Z");
    public static final Judging OFFLINE =
            Judging.of(Submission.offline("sample.edi", NOW)).keepingRecords();

    private static final EDIInputFactory STAEDI = EDIInputFactory.newFactory();

    public static Verdict of(String file) {
        return of(file, OFFLINE);
    }

    public static Verdict of(String file, Judging judging) {
        return of(HIPAA, file.getBytes(StandardCharsets.UTF_8), judging);
    }

    public static Verdict of(Pack pack, byte[] file, Judging judging) {
        return of(
                pack,
                file,
                judging,
                new Responding(judging.submission(), NOW.atZone(ZoneOffset.UTC), new AtomicLong()::incrementAndGet));
    }

    public static Verdict of(Pack pack, byte[] file, Judging judging, Responding responding) {
        try (Results results = Steps.judge(pack, new ByteArrayInputStream(file), judging)) {
            Map<String, ByteArrayOutputStream> written = new LinkedHashMap<>();
            pack.respond(
                    results,
                    responding,
                    response -> written.computeIfAbsent(response.kind(), kind -> new ByteArrayOutputStream()));
            Map<String, String> responses = new LinkedHashMap<>();
            written.forEach((kind, bytes) -> responses.put(kind, bytes.toString(StandardCharsets.UTF_8)));
            return new Verdict(
                    results.status(),
                    results.counts(),
                    list(results.findings()),
                    results.notRun(),
                    list(results.records()),
                    responses);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of the test resources. */
    public static String resource(String path) {
        try (InputStream in = Verdict.class.getResourceAsStream("/" + path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of one set with the first occurrence of a text replaced, and SE01 counted again. */
    public static String changed(String file, String old, String replacement) {
        int at = file.indexOf(old);
        assertThat(at).as("the sample holds " + old).isNotNegative();
        String edited = file.substring(0, at) + replacement + file.substring(at + old.length());
        long segments = edited.chars().filter(c -> c == '~').count() - 4;
        return edited.replaceFirst("(?<=~\\s?SE\\*)\\d+", Long.toString(segments));
    }

    public List<String> rules() {
        return findings.stream().map(Finding::rule).toList();
    }

    /** Fails unless our validator and StAEDI both find nothing wrong with every X12 response. */
    public Verdict assertValidResponses() {
        responses.values().stream().filter(text -> text.startsWith("ISA")).forEach(response -> {
            assertThat(of(response).findings()).as(response).isEmpty();
            assertThat(staediErrors(response)).as(response).isEmpty();
        });
        return this;
    }

    public static List<String> staediErrors(String file) {
        List<String> errors = new ArrayList<>();
        try (EDIStreamReader reader =
                STAEDI.createEDIStreamReader(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)))) {
            while (reader.hasNext()) {
                if (reader.next().isError()) {
                    errors.add(reader.getErrorType() + " " + reader.getLocation());
                }
            }
        } catch (EDIStreamException | IOException e) {
            errors.add(e.toString());
        }
        return errors;
    }

    private static <T> List<T> list(Iterable<T> items) {
        return StreamSupport.stream(items.spliterator(), false).toList();
    }
}
