package org.claimgate.packs.availity;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.mailbox.Choices;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.packs.definition.FileWatch;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.hipaa.eligibility.EligibilityInquiries;
import org.claimgate.packs.hipaa.status.StatusInquiries;
import org.claimgate.packs.x12.routing.Returns;

/** The Java of {@code availity}. */
public final class Availity implements PackCode {

    static final String NAME = "AVAILITY LLC";
    static final String ID = "030240928";

    private static final String NO_DELAYED = "noDelayedReports";
    private static final String UNCONVERTED = "unconvertedRemittances";

    private final List<String> noDelayedReports;
    private final List<String> unconvertedRemittances;

    public Availity(Setting settings) {
        noDelayedReports = settings.get(NO_DELAYED).texts();
        unconvertedRemittances = settings.get(UNCONVERTED).texts();
    }

    @Override
    public Map<String, String> settings() {
        return new TreeMap<>(Map.of(
                NO_DELAYED, String.join(", ", noDelayedReports),
                UNCONVERTED, String.join(", ", unconvertedRemittances)));
    }

    @Override
    public List<RuleInfo> rules() {
        return Stream.concat(Gates.RULES.stream(), Edits.RULES.stream()).toList();
    }

    @Override
    public FileWatch openFile(Scope file, ResultsBuilder results) {
        return new Edits(results);
    }

    @Override
    public Optional<Returns> returns(PackDefinition definition) {
        return Optional.of(new PayerReturns(definition, noDelayedReports, unconvertedRemittances));
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        return new Gates(inner) {
            @Override
            public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
                if (responding.submission().mode() == Submission.Mode.REAL_TIME) {
                    inner.respond(results, responding, sink);
                    return;
                }
                Choices choices = definition.choices(responding.submission());
                if (new Acknowledgements(results, responding, choices, sink).write()) {
                    new ImmediateReports(responding, choices, sink).write(results);
                    refuseInquiries(inner, results, responding, sink);
                }
            }
        };
    }

    /** An inquiry that goes to no payer gets the standard's answer, under the guide's name for one. */
    private static void refuseInquiries(Pack standard, Results results, Responding responding, ResponseSink sink)
            throws IOException {
        boolean asks = results.recordKinds().contains(EligibilityInquiries.KIND)
                || results.recordKinds().contains(StatusInquiries.KIND);
        if (asks && results.counts().rejected() > 0) {
            FileNames names = new FileNames(responding, responding.submission());
            standard.respond(
                    results,
                    responding,
                    usual -> Set.of("271", "277").contains(usual.kind())
                            ? sink.open(names.minute(usual.kind() + "-AVAILITY", "", usual.kind(), usual.mediaType()))
                            : OutputStream.nullOutputStream());
        }
    }
}
