package org.claimgate.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.ledger.PartnerLedger;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.office.Offices;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangesTest extends LedgerFixture {

    @Inject
    Offices offices;

    @Test
    void undoingAFileGivesBackWhatItRetiredUnlessALaterFileHasCorrectedIt() {
        ReceivedFile first = lines("A/1,1", "A/2,1");
        ReceivedFile second = lines("A/1,2", "A/2,2", "A/3,2");
        ReceivedFile third = lines("A/2,3");
        lines("UNDO," + second.number(), "FATAL,1");
        assertThat(versions("active=true")).containsExactly("A/1 accepted", "A/3 accepted", "A/2 accepted");

        ReceivedFile undoing = lines("UNDO," + second.number());

        assertThat(active()).containsExactly(id(first, 1), id(third, 1), id(undoing, 1));
        assertThat(records(second, "").getList("items.standing")).containsOnly("excluded");
        JsonPath history = history(id(first, 1), "");
        assertThat(history.getList("items.change.change")).containsExactly("restored", "undone");
        assertThat(history.getList("items.change.by")).containsOnly(undoing.id().toString());
        String message = topics.await(
                        "claimgate.accepted.test",
                        sent -> partner.equals(sent.key()) && sent.value().contains("\"undone\""))
                .value();
        assertThat(JsonPath.from(message).<Map<String, String>>getList("changes"))
                .extracting(change -> change.get("record") + " " + change.get("change"))
                .containsExactly(
                        id(first, 1) + " restored",
                        id(second, 1) + " undone",
                        id(second, 2) + " undone",
                        id(second, 3) + " undone");

        ReceivedFile last = lines("UNDO," + third.number(), "A/1,0");

        assertThat(active()).containsExactly(id(first, 1), id(first, 2), id(undoing, 1), id(last, 1));
        assertThat(history(id(last, 2), "").getList("items.change.change")).endsWith("retired");
    }

    @Test
    void aRekeyedClaimIsFoundUnderItsNewKeysAloneAndOnlyInItsPartnersLedger() {
        ReceivedFile first = lines("A/1,1", "A/2,1", "C/1,1");

        ReceivedFile second = lines("MOVE,A C", "MOVE,A B", "B/1,2", "A/2,2");

        assertThat(records(first, "").getList("items.key")).containsExactly("B/1", "B/2", "C/1");
        assertThat(records(first, "").getList("items.active")).containsExactly(false, true, true);
        assertThat(history(id(first, 2), "").getMap("items[1].change"))
                .containsEntry("change", "rekeyed")
                .containsEntry("fromKey", "A/2")
                .containsEntry("toKey", "B/2");
        offices.transaction(tx -> {
            Office office = offices.open(tx, new AmendedLines(), Usage.TEST, null);
            PartnerLedger own = office.ledger(partner);
            assertThat(own.family("B").map(version -> version.fields().text("key")))
                    .containsExactly("A/1", "A/2", "B/1");
            assertThat(own.under(Set.of(Family.key("A", "1")))).isEmpty();
            assertThat(own.file(second.number())).hasSize(4);
            assertThat(office.ledger("other").file(second.number())).isEmpty();
            return office;
        });
    }

    private ReceivedFile lines(String... lines) {
        return judged(stored(partner, AmendedLines.ID, String.join("\n", lines)));
    }

    private List<String> active() {
        return ok(submitter(partner).get("/v1/records?active=true")).getList("items.id");
    }
}
