package org.claimgate.packs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.definition.PackException;
import org.claimgate.engine.mailbox.Choices;
import org.claimgate.engine.mailbox.Handling;
import org.claimgate.engine.mailbox.LineEnds;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.mailbox.PickUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailboxRulesTest {

    private static final MailboxRules RULES = Drafts.pack("""
            settings:
              responses: {timeZone: America/New_York}
              mailbox:
                folders: {inbound: Send, outbound: Receive, kinds: {notice: Send}}
                pickUp: {only: {pattern: '.*\\.zip', else: .other}}
                archive: {afterDays: 30, kinds: {notice: 1}, restoreMonths: 6}
                delivery:
                  schedules: {answers: {title: Answers, kinds: [271], default: [06]}}
                  group: []
                  untouched: [notice]
                  defaults: {lineEnds: crlf}
              preferences:
                format: {title: Format, choices: {text: Text, pipes: Pipes}, several: true, required: true}
                detail: {title: Detail, choices: {summary: Summary, full: Full}, default: full}
            """).mailbox();

    @Test
    void responsesGoToTheOutboundFolderUnlessTheirKindHasAnother() {
        assertThat(RULES.folders().all()).containsExactly("Send", "Receive");
        assertThat(RULES.folders().forKind("999")).isEqualTo("Receive");
        assertThat(RULES.folders().forKind("notice")).isEqualTo("Send");
        assertThat(MailboxRules.USUAL.folders().all()).containsExactly("inbound", "outbound");
    }

    @Test
    void aFileUnderATemporaryOrUnwantedNameIsLeft() {
        PickUp pickUp = RULES.pickUp();
        assertThat(pickUp.leftAs("a.zip.filepart")).contains("a.zip.filepart");
        assertThat(pickUp.leftAs("a.txt")).contains("a.txt.other");
        assertThat(pickUp.leftAs("a.zip")).isEmpty();
        assertThat(MailboxRules.USUAL.pickUp().leftAs("a.txt")).isEmpty();
    }

    @Test
    void daysAreCountedInThePacksMidnights() {
        ZonedDateTime now = local("2026-03-01T03:00:00Z");
        assertThat(RULES.archiving().due("notice", now)).contains(Instant.parse("2026-03-01T05:00:00Z"));
        assertThat(RULES.archiving().due("999", now)).contains(Instant.parse("2026-03-30T04:00:00Z"));
        assertThat(MailboxRules.USUAL.archiving().due("999", now)).isEmpty();
        assertThat(RULES.archiving().restorable(Instant.parse("2025-08-30T00:00:00Z"), now))
                .isTrue();
        assertThat(RULES.archiving().restorable(Instant.parse("2025-08-27T00:00:00Z"), now))
                .isFalse();
    }

    @Test
    void aChoiceThatIsMissingOrNoLongerOfferedGivesTheDefault() {
        Choices choices = RULES.preferences().of(Map.of("format", List.of("pipes", "text"), "detail", List.of("gone")));
        assertThat(choices.all("format")).containsExactly("pipes", "text");
        assertThat(choices.one("detail")).isEqualTo("full");
        assertThat(RULES.preferences().of(Map.of()).all("format")).containsExactly("text");
    }

    @Test
    void deliveryAppliesOnlyToTheKindsThatThePackNames() {
        Choices choices = RULES.preferences().of(Map.of("delivery-zip", List.of("yes")));
        assertThat(RULES.delivery().handling("271", choices))
                .isEqualTo(new Handling(Set.of(6), false, true, LineEnds.CRLF));
        assertThat(RULES.delivery().handling("999", choices).hours()).isEmpty();
        assertThat(RULES.delivery().handling("notice", choices)).isEqualTo(Handling.UNTOUCHED);
        assertThat(RULES.preferences().find("delivery-group")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-10T06:59:00Z, 2026-01-10T07:00:00Z",
        "2026-01-10T07:00:00Z, 2026-01-10T23:00:00Z",
        "2026-01-10T23:30:00Z, 2026-01-11T07:00:00Z",
        "2026-03-08T05:30:00Z, 2026-03-08T07:00:00Z"
    })
    void aHeldResponseIsDueAtTheNextChosenHour(String ready, Instant due) {
        assertThat(new Handling(Set.of(2, 18), false, false, LineEnds.AS_WRITTEN).due(local(ready)))
                .isEqualTo(due);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mailbox: {folders: {inbound: a/b}}                                  | A folder's name is
            mailbox: {pickUp: {only: {pattern: x}}}                             | "else" is missing
            mailbox: {archive: {afterDays: 0}}                                  | from 1 to
            mailbox: {delivery: {defaults: {lineEnds: cr}}}                     | as-written, none, lf, crlf
            preferences: {a: {title: A}}                                        | "choices" is missing
            preferences: {a: {title: A, choices: {x: X, y: Y}, default: [x, y]}} | exactly one
            preferences: {delivery-zip: {title: A, choices: {x: X}}}            | does not start with
            """)
    void aWrongSettingIsRefusedWithItsCause(String setting, String cause) {
        assertThatThrownBy(() -> Drafts.pack("settings:\n  " + setting))
                .isInstanceOf(PackException.class)
                .hasMessageContaining(cause);
    }

    private static ZonedDateTime local(String instant) {
        return Instant.parse(instant).atZone(RULES.zone());
    }
}
