package org.claimgate.packs.bcbsil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.junit.jupiter.api.Test;

class TransmittalsTest {
    private static final DefinedPack PACK = PackCatalog.of(null).draft("bcbs-il", "settings: {holidays: [2026-01-19]}");
    private static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    private static final String MAILBOX = "demo-il-fund";
    private static final String DCN = "02026005011230100";
    private static final Operator FUND = Rehearsal.loginOf(DEMO.partner().asSender());
    private static final Operator OTHER_FUND = Rehearsal.loginOf(Rehearsal.partner("other", "LABOR001"));
    private static final Operator FSU = Rehearsal.ANALYST;

    private final Rehearsal gateway = new Rehearsal(PACK).withTablesOf(DEMO);

    @Test
    void aNewRequestIsNumberedAndFilledFromItsClaim() {
        Outcome added = create(FUND);

        assertThat(added.message()).isEqualTo("RECORD ADDED SUCCESSFULLY. TO CONTINUE ADD, PRESS F9");
        assertThat(added.fields().toMap())
                .containsEntry("requestNumber", "0000000001")
                .containsEntry("requestorId", MAILBOX)
                .containsEntry("fundId", "LABOR999")
                .containsEntry("patientLastName", "OKAFOR")
                .containsEntry("memberSsn", "900000101")
                .containsEntry("status", "Open")
                .containsEntry("mustRespond", "Full Service Unit");
    }

    @Test
    void anotherFundSeesNeitherTheClaimNorTheRequest() {
        create(FUND);

        refused("not-found", () -> gateway.call(OTHER_FUND, "show-claim", Map.of("dcnSccf", DCN)));
        refused("not-found", () -> act(OTHER_FUND, "show"));
        assertThat(list(OTHER_FUND, "fundId", "LABOR999")).isEmpty();
        assertThat(create(OTHER_FUND).fields().toMap()).doesNotContainKeys("patientLastName", "memberSsn");
        refused("bad-field", () -> create(OTHER_FUND, "fundId", "LABOR999"));
    }

    @Test
    void aClaimThatIsFoundFillsTheFormForANewRequest() {
        Outcome.Action start = gateway.call(FUND, "show-claim", Map.of("dcnSccf", DCN))
                .actions()
                .get(0);
        Map<String, String> form = new HashMap<>(start.input());
        form.putAll(Map.of("requestCode", "02", "claimLocation", "L", "description", "Please reopen."));

        assertThat(gateway.call(FUND, start.operation(), form).fields().text("request"))
                .isEqualTo("reopen DCN");
    }

    @Test
    void codesAndTypesMustSuitTheLocationAndTheCaller() {
        assertThat(create(FUND, "requestCode", "02", "claimLocation", "B")
                        .fields()
                        .text("request"))
                .isEqualTo("new SF");
        refused("bad-field", () -> create(FUND, "requestCode", "05", "claimLocation", "B"));
        refused("bad-field", () -> create(FUND, "requestCode", "18"));
        refused("bad-field", () -> create(FUND, "requestType", "I"));
        refused("bad-field", () -> create(FUND, "description", ""));
        refused("bad-field", () -> create(FUND, "memberSsn", "12-3"));
        refused("bad-field", () -> create(FSU, "requestType", "R"));
        refused("bad-field", () -> create(FSU, "requestType", "I", "dcnSccf", "UNKNOWN"));

        create(FSU, "requestType", "I");
        assertThat(list(FUND, "fundId", "LABOR999", "origin", "F", "mustRespond", "L"))
                .containsExactly("0000000002");
    }

    @Test
    void onlyTheServiceUnitPendsClosesAndTracks() {
        create(FUND);
        for (String action : List.of("pend", "close", "track")) {
            refused("forbidden", () -> act(FUND, action));
        }
        refused("bad-field", () -> act(FSU, "track", "followUpDate", "2026-01-19"));
        act(FSU, "track", "fastTrack", "true");

        assertThat(act(FSU, "pend", "followUpDate", "2026-02-02").fields().toMap())
                .containsEntry("status", "Pended")
                .containsEntry("fastTrack", "true")
                .containsEntry("followUpDate", "2026-02-02");
        assertThat(act(FSU, "respond-to", "response", "Done.").fields().text("mustRespond"))
                .isEqualTo("Labor Fund");
        act(FSU, "close");
        refused("wrong-state", () -> act(FUND, "respond-to", "response", "But why?"));
        act(FUND, "comment-on", "comment", "Noted.");
        Outcome opened = act(FUND, "open");

        assertThat(opened.fields().text("mustRespond")).isEqualTo("Full Service Unit");
        assertThat(opened.tables().get(0).rows())
                .extracting(row -> row.text("kind"))
                .containsExactly("Created", "Tracking changed", "Pended", "Response", "Closed", "Comment", "Opened");
    }

    @Test
    void theActionsOnOfferFollowTheCallerAndTheStatus() {
        create(FUND);
        assertThat(offered(FUND)).containsExactly("Respond", "Comment", "Edit", "Delete");
        assertThat(offered(FSU)).containsExactly("Respond", "Comment", "Pend", "Close", "Fast track or follow up");
        act(FUND, "delete");
        assertThat(offered(FUND)).containsExactly("Undelete");
        assertThat(offered(FSU)).isEmpty();
        act(FUND, "undelete");
        act(FSU, "close");
        assertThat(offered(FUND)).containsExactly("Comment", "Open again");
    }

    @Test
    void aDeletedRequestShowsOnlyInTheListOfTheDayAndAnEditBringsItBack() {
        create(FUND);
        refused("not-the-requestor", () -> act(FSU, "delete"));
        refused("wrong-state", () -> act(FUND, "undelete"));
        act(FUND, "delete");

        assertThat(list(FUND, "groupNumber", "P10001")).isEmpty();
        assertThat(gateway.call(FUND, "list-todays-transmittals", Map.of("groupNumber", "P10001"))
                        .tables()
                        .get(0)
                        .rows())
                .extracting(row -> row.text("status"))
                .containsExactly("Deleted");
        refused("wrong-state", () -> act(FSU, "respond-to", "response", "Done."));
        refused("bad-field", () -> act(FUND, "edit", "memberNumber", "1"));
        assertThat(act(FUND, "edit", "requestCode", "14", "patientInitial", "-")
                        .fields()
                        .toMap())
                .containsEntry("status", "Open")
                .containsEntry("request", "Copy of claim")
                .containsEntry("patientFirstName", "ADAEZE")
                .doesNotContainKey("patientInitial");
    }

    @Test
    void aRequestOfAWeekendCanBeChangedUntilTheNextBusinessDayEndsInChicago() {
        gateway.at(Instant.parse("2026-01-17T18:00:00Z"));
        create(FUND);
        gateway.at(Instant.parse("2026-01-21T05:59:00Z"));
        assertThat(act(FUND, "edit", "claimType", "1").fields().text("claimType"))
                .isEqualTo("Inpatient");

        gateway.at(Instant.parse("2026-01-21T06:00:00Z"));
        refused("not-same-day", () -> act(FUND, "delete"));
        assertThat(offered(FUND)).containsExactly("Respond", "Comment");
    }

    @Test
    void aListNeedsOneOfFourFieldsAndComesInPagesWithTheNewestFirst() {
        IntStream.range(0, 52).forEach(i -> create(FUND));
        refused("bad-field", () -> list(FUND, "status", "O"));

        Outcome first = gateway.call(FUND, "list-transmittals", Map.of("dcnSccf", DCN, "status", "O"));
        Outcome last =
                gateway.call(FUND, "list-transmittals", first.actions().get(0).input());

        assertThat(first.tables().get(0).rows()).hasSize(50);
        assertThat(last.tables().get(0).rows())
                .extracting(row -> row.text("requestNumber"))
                .containsExactly("0000000002", "0000000001");
        assertThat(last.actions()).isEmpty();
    }

    @Test
    void theReportHasTheServiceUnitsResponsesAndIsNamedForItsDayAndCount() throws IOException {
        gateway.runDaily();
        create(FUND);
        act(FSU, "respond-to", "response", "Mailed today.\nSTATUS         : Closed");
        act(FUND, "respond-to", "response", "Thank you.");
        gateway.call(FSU, "send-response-report", Map.of());
        gateway.call(FSU, "send-response-report", Map.of());
        gateway.at(Instant.parse("2026-01-23T12:00:00Z")).runDaily();

        assertThat(gateway.mailbox(MAILBOX))
                .extracting(letter -> letter.response().name())
                .containsExactly("XMR01201", "XMR01202", "XMR01211");
        assertThat(gateway.mailbox(MAILBOX).get(2).text())
                .contains(
                        "RESPONSES OF 2026-01-20", "REQUEST NBR    : 0000000001", "Mailed today.", "TOTAL RESPONSES: 1")
                .doesNotContain("Thank you.", "\nSTATUS         : Closed");
    }

    private Outcome create(Operator caller, String... changes) {
        return gateway.call(
                caller,
                "create-transmittal",
                with(
                        Map.of(
                                "dcnSccf",
                                DCN,
                                "groupNumber",
                                "P10001",
                                "memberNumber",
                                "ILF000101",
                                "requestCode",
                                "12",
                                "claimType",
                                "0",
                                "claimLocation",
                                "L",
                                "requestType",
                                "R",
                                "description",
                                "Please send the EOB."),
                        changes));
    }

    private Outcome act(Operator caller, String verb, String... values) {
        return gateway.call(caller, verb + "-transmittal", with(Map.of("requestNumber", "1"), values));
    }

    private List<String> offered(Operator caller) {
        return act(caller, "show").actions().stream().map(Outcome.Action::title).toList();
    }

    private List<String> list(Operator caller, String... filters) {
        return gateway.call(caller, "list-transmittals", with(Map.of(), filters)).tables().get(0).rows().stream()
                .map(row -> row.text("requestNumber"))
                .toList();
    }

    private static Map<String, String> with(Map<String, String> usual, String... more) {
        Map<String, String> all = new HashMap<>(usual);
        for (int i = 0; i < more.length; i += 2) {
            all.put(more[i], more[i + 1]);
        }
        return all;
    }

    private static void refused(String code, Runnable call) {
        assertThatThrownBy(call::run)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }
}
