package org.claimgate.packs.ncpdp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.pack.Pack;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;

/** What {@code format: ncpdp} gives a pack, and what the setting {@code ncpdp} adds to a pack of another format. */
public final class NcpdpCode implements PackCode {

    private static final String KEY = "ncpdp";

    private final Setting own;
    private final Profile profile;
    private final boolean isOnlyFormat;

    private NcpdpCode(Setting own, boolean isOnlyFormat) {
        this.own = own.only(Stream.concat(Profile.KEYS.stream(), Stream.of("uniqueFiles", "answers", "generate"))
                .toList());
        this.isOnlyFormat = isOnlyFormat;
        profile = new Profile(own);
    }

    /** Empty for a pack that takes no NCPDP. */
    public static Optional<PackCode> of(Setting format, Setting settings) {
        boolean isOnlyFormat = format.text().equals(KEY);
        if (isOnlyFormat && settings.get("limits").get("records").present()) {
            throw settings.get("limits").get("records").error("For NCPDP, set \"details\" under ncpdp.batch.");
        }
        return isOnlyFormat || settings.get(KEY).present()
                ? Optional.of(new NcpdpCode(settings.get(KEY), isOnlyFormat))
                : Optional.empty();
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(KEY, profile.describe());
    }

    @Override
    public List<String> responseKinds() {
        return List.of(Responses.RESPONSE, Responses.ERROR);
    }

    @Override
    public void declare(Vocabulary words) {
        RxVocabulary.declare(words, profile);
    }

    @Override
    public Optional<Pack> format(PackDefinition definition) {
        return isOnlyFormat ? Optional.of(new NcpdpPack(definition, own, profile)) : Optional.empty();
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        return isOnlyFormat ? inner : new EitherFormat(inner, new NcpdpPack(definition, own, profile));
    }

    @Override
    public Optional<String> edit(String sample, String field, String value) {
        return Samples.edit(profile, sample, field, value);
    }

    @Override
    public List<HistoryRule> historyRules() {
        return own.get("uniqueFiles").flag(false) ? List.of(new RepeatedBatch()) : List.of();
    }
}
