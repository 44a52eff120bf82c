package org.claimgate.eligibility;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.pack.Addressing;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Retention;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.packs.PackCatalog;

/** The default pack with one history rule: an interchange control number is used once. Its retention is short. */
record OncePack(Pack usual) implements Pack {

    static final String ID = "once";

    /** Another pack of the tests, which routes. */
    static final String HUB = "hub";

    static final String PAYER = "ONCEPAYER";

    private static final RuleInfo ONCE = RuleInfo.error("once", 1, "A control number is used once.", "Use another.");

    static final class Catalog {
        @Produces
        @Singleton
        Packs packs() {
            Pack usual = PackCatalog.load(null).find("hipaa").orElseThrow();
            return new Packs(List.of(
                    usual,
                    new OncePack(usual),
                    new CounterPack(),
                    PackCatalog.of(null).draft(HUB, "title: Hub\nsettings: {routing: {id: HUB}}")));
        }
    }

    @Override
    public PackInfo info() {
        return new PackInfo(ID, "Once", "1", "x12", usual.info().maxFileBytes(), new Retention(90, 90, 30), Map.of());
    }

    @Override
    public List<RuleInfo> rules() {
        return List.of(ONCE);
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        usual.judge(file, judging, results);
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        usual.respond(results, responding, sink);
    }

    @Override
    public Optional<Addressing> addressing(String transaction) {
        return Optional.of(new Addressing(Map.of(Addressing.PAYER_ID, Addressing.Wanted.oneOf(List.of(PAYER)))));
    }

    @Override
    public List<HistoryRule> historyRules() {
        return List.of(new HistoryRule() {
            @Override
            public RuleInfo info() {
                return ONCE;
            }

            @Override
            public Optional<String> key(Entry entry) {
                return Optional.of(entry.fields().text("ISA13")).filter(number -> !number.isEmpty());
            }

            @Override
            public Optional<Finding> check(Entry entry, List<Sighting> earlier, Instant now) {
                return earlier.stream()
                        .findFirst()
                        .map(first -> ONCE.finding("It was used before.", entry.location())
                                .withCode("TA105", "025"));
            }
        });
    }
}
