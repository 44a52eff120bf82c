package org.claimgate.packs.ncpdp;

import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.view.Viewer;
import org.claimgate.ncpdp.check.NcpdpJudge;
import org.claimgate.ncpdp.check.NcpdpRules;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.show.NcpdpConverter;
import org.claimgate.ncpdp.show.NcpdpViewer;
import org.claimgate.packs.definition.PackDefinition;

/** The NCPDP format, under one pack's settings, Java and data rules. */
final class NcpdpPack implements Pack {

    private final PackDefinition definition;
    private final Profile profile;
    private final List<Pharmacy> code;
    private final Responses responses;
    private final RxGenerator generator;
    private final boolean uniqueFiles;

    NcpdpPack(PackDefinition definition, Setting settings, Profile profile) {
        this.definition = definition;
        this.profile = profile;
        uniqueFiles = settings.get("uniqueFiles").flag(false);
        code = definition.code().stream()
                .filter(Pharmacy.class::isInstance)
                .map(Pharmacy.class::cast)
                .toList();
        responses = new Responses(settings.get("answers"), profile, code);
        generator = new RxGenerator(settings.get("generate"), profile, code);
    }

    @Override
    public PackInfo info() {
        return definition.info();
    }

    @Override
    public List<RuleInfo> rules() {
        return NcpdpRules.ALL;
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        FileRules rules = new FileRules(definition, code, profile, judging, results);
        MessageDigest digest = uniqueFiles ? sha256() : null;
        NcpdpJudge.judge(digest == null ? file : new DigestInputStream(file, digest), profile, rules, judging, results);
        if (digest != null) {
            results.describeFile(
                    Fields.NONE.plus(RepeatedBatch.DIGEST, HexFormat.of().formatHex(digest.digest())));
        }
        rules.finish();
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        responses.write(results, responding, sink);
    }

    @Override
    public boolean handsOver(String kind) {
        return kind.equals("pharmacy-claim");
    }

    @Override
    public Optional<Converter> converter() {
        return Optional.of(new NcpdpConverter(profile.dictionaries()));
    }

    @Override
    public Optional<Viewer> viewer() {
        return Optional.of(new NcpdpViewer(profile.dictionaries()));
    }

    @Override
    public Optional<Generator> generator() {
        return Optional.of(generator);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256.", e);
        }
    }
}
