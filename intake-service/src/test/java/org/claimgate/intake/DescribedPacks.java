package org.claimgate.intake;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.definition.YamlFile;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Retention;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;

/**
 * The default pack, one with a small size limit, a short retention and its own mailbox, and one whose verdicts are final.
 * Intake needs only their descriptions.
 */
final class DescribedPacks {

    static final int SMALL_LIMIT = 1000;

    private static final MailboxRules SMALL_MAILBOX = MailboxRules.of(YamlFile.parse("pack.yaml", """
            mailbox:
              folders: {inbound: Send, outbound: Receive, kinds: {277ca: Send}}
              pickUp: {only: {pattern: '.*[.]x12', else: .not.got}}
              archive: {afterDays: 30, kinds: {277ca: 1}, restoreMonths: 6}
            preferences:
              format: {title: Format, choices: {text: Text, pipes: Pipes}}
            """));

    @Produces
    @Singleton
    Packs packs() {
        return new Packs(List.of(
                new Described("hipaa", 1L << 30),
                new Described("small", SMALL_LIMIT),
                new Described("told", SMALL_LIMIT)));
    }

    private record Described(String id, long limit) implements Pack {

        @Override
        public PackInfo info() {
            return new PackInfo(
                    id,
                    id,
                    "1",
                    "text",
                    limit,
                    id.equals("small") ? new Retention(30, 90, null) : Retention.FOREVER,
                    Map.of());
        }

        @Override
        public MailboxRules mailbox() {
            return id.equals("small") ? SMALL_MAILBOX : MailboxRules.USUAL;
        }

        @Override
        public Duties duties() {
            return id.equals("told") ? Duties.NONE.withTeller(turn -> {}, List.of()) : Duties.NONE;
        }

        @Override
        public List<RuleInfo> rules() {
            return List.of();
        }

        @Override
        public void judge(InputStream file, Judging judging, ResultsBuilder results) {
            throw new UnsupportedOperationException("Intake judges nothing.");
        }

        @Override
        public void respond(Results results, Responding responding, ResponseSink sink) {
            throw new UnsupportedOperationException("Intake answers nothing.");
        }
    }
}
