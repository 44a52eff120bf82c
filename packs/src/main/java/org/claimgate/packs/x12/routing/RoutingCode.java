package org.claimgate.packs.x12.routing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.packs.definition.FileWatch;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.x12.judge.SetHeader;
import org.claimgate.x12.judge.TransactionJudge;

/** What the setting {@code routing} adds to a pack. It stands before the pack's own Java. */
public final class RoutingCode implements PackCode {

    private final RoutingSettings routing;

    private RoutingCode(RoutingSettings routing) {
        this.routing = routing;
    }

    /** Empty unless these settings turn routing on. */
    public static Optional<PackCode> of(Setting settings) {
        return Optional.of(settings.get(RoutingSettings.KEY))
                .filter(Setting::present)
                .map(routing -> new RoutingCode(RoutingSettings.of(routing)));
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(RoutingSettings.KEY, routing.describe());
    }

    @Override
    public List<RuleInfo> rules() {
        return List.of(AddressedJudge.NOTHING_TO_ROUTE, AddressedJudge.NOT_A_PAYER, PayerReports.NAME);
    }

    @Override
    public List<DirectoryRule> directoryRules() {
        return List.of(new KnownPayer());
    }

    @Override
    public FileWatch openFile(Scope file, ResultsBuilder results) {
        return new FileWatch() {
            @Override
            public TransactionJudge set(SetHeader header, TransactionJudge inner) {
                return new AddressedJudge(header, inner);
            }
        };
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        Returns returns = definition.code().stream()
                .flatMap(own -> own.returns(definition).stream())
                .reduce((parent, child) -> child)
                .orElse(new Returns() {});
        return new RoutingPack(
                inner, new X12Router(routing, returns, definition.mailbox().zone()));
    }
}
