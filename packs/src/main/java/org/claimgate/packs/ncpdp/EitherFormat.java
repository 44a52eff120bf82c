package org.claimgate.packs.ncpdp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.view.TextViewer;
import org.claimgate.engine.view.Viewer;
import org.claimgate.ncpdp.check.NcpdpJudge;
import org.claimgate.ncpdp.check.NcpdpRules;
import org.claimgate.ncpdp.read.Pieces;
import org.claimgate.ncpdp.show.NcpdpConverter;

/** A pack of another format that takes NCPDP files too. A file's first bytes tell which it is. */
public final class EitherFormat extends WrappedPack {

    private static final int HEAD = 1024;

    private final Pack pharmacy;

    /** A file whose first bytes have been looked at. */
    private record Told(InputStream file, boolean isNcpdp) {

        static Told of(InputStream file) throws IOException {
            byte[] head = file.readNBytes(HEAD);
            PushbackInputStream whole = new PushbackInputStream(file, HEAD);
            whole.unread(head);
            return new Told(whole, Pieces.looksLikeNcpdp(head));
        }
    }

    EitherFormat(Pack usual, Pack pharmacy) {
        super(usual);
        this.pharmacy = pharmacy;
    }

    /** Whether these are the results of an NCPDP file. */
    public static boolean isNcpdp(Results results) {
        return Responses.content(results)
                        .filter(content -> content.kind().matches(NcpdpJudge.BATCH + "|" + NcpdpJudge.TRANSMISSION))
                        .isPresent()
                || results.file().findings().stream()
                        .anyMatch(found -> found.rule().equals(NcpdpRules.FORMAT.id()));
    }

    @Override
    public List<RuleInfo> rules() {
        return Stream.concat(super.rules().stream(), pharmacy.rules().stream()).toList();
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        Told told = Told.of(file);
        if (told.isNcpdp()) {
            pharmacy.judge(told.file(), judging, results);
        } else {
            super.judge(told.file(), judging, results);
        }
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        if (isNcpdp(results)) {
            pharmacy.respond(results, responding, sink);
        } else {
            super.respond(results, responding, sink);
        }
    }

    @Override
    public boolean handsOver(String kind) {
        return kind.startsWith("pharmacy-") ? pharmacy.handsOver(kind) : super.handsOver(kind);
    }

    @Override
    public Optional<Viewer> viewer() {
        Viewer usual = super.viewer().orElseGet(TextViewer::new);
        Viewer own = pharmacy.viewer().orElseThrow();
        return Optional.of((file, from, sink) -> {
            Told told = Told.of(file);
            (told.isNcpdp() ? own : usual).read(told.file(), from, sink);
        });
    }

    @Override
    public Optional<Converter> converter() {
        Converter own = pharmacy.converter().orElseThrow();
        Converter usual = super.converter().orElse(own);
        return Optional.of(new Converter() {
            @Override
            public void toJson(Source file, OutputStream json) throws IOException {
                boolean isNcpdp;
                try (InputStream in = file.open()) {
                    isNcpdp = Told.of(in).isNcpdp();
                }
                (isNcpdp ? own : usual).toJson(file, json);
            }

            @Override
            public void toNative(Source json, OutputStream file) throws IOException {
                (NcpdpConverter.describesNcpdp(json) ? own : usual).toNative(json, file);
            }
        });
    }

    @Override
    public Optional<Generator> generator() {
        Generator own = pharmacy.generator().orElseThrow();
        Generator usual = super.generator().orElse(own);
        return Optional.of(new Generator() {
            @Override
            public List<Kind> kinds() {
                return Stream.concat(usual.kinds().stream(), own.kinds().stream())
                        .distinct()
                        .toList();
            }

            @Override
            public String fileName(Generating request) {
                return writer(request).fileName(request);
            }

            @Override
            public void write(Generating request, OutputStream file) throws IOException {
                writer(request).write(request, file);
            }

            private Generator writer(Generating request) {
                return own.kinds().stream().anyMatch(kind -> kind.id().equals(request.kind())) ? own : usual;
            }
        });
    }
}
