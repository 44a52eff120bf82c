package org.claimgate.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ArchiveTest extends IntakeFixture {

    @Test
    void eachKindLeavesForTheArchiveInItsOwnTimeAndCanBeFoundThere() {
        answered("small", "March", "abc");
        age(2);
        assertThat(mailbox("").getList("items.name")).containsExactly("March.999");

        age(30);
        answered("small", "april", "abc");
        LocalDate today = LocalDate.now(ZoneOffset.UTC);

        assertThat(mailbox("kind=999").getList("items.name")).containsExactly("april.999");
        assertThat(mailbox("archived=true&filename=marc&kind=999&to=" + today.minusDays(30))
                        .getList("items.name"))
                .containsExactly("March.999");
        assertThat(mailbox("archived=true&kind=999&from=" + today.minusDays(30)).getList("items"))
                .isEmpty();
    }

    @Test
    void responsesAreRestoredAsTheyWereOrInAZip() throws IOException {
        List<String> ids = answered("small", "a", "abc").getList("responses.id");
        submitter(partner).put("/v1/mailbox/{id}/collected", ids.get(0)).then().statusCode(200);
        age(40);

        JsonPath zipped = restore(submitter(partner), ids, true).jsonPath();
        restore(submitter(partner), ids.subList(0, 1), false).then().statusCode(200);

        String name = zipped.getString("items[0].name");
        assertThat(name).matches("RestoredFiles-[0-9]{8}-[0-9]{8}-277-999\\.zip");
        assertThat(DeliveryTest.unzip(submitter(partner)
                        .get(zipped.getString("items[0].href"))
                        .asByteArray()))
                .isEqualTo(Map.of("a.999", "abc", "a.277", "attempt 1"));
        assertThat(mailbox("collected=false").getList("items.name")).containsExactly(name, "a.999");
    }

    @Test
    void whatIsTooOldIsForAnAdminToRestoreAndNeverForAnotherPartner() {
        List<String> ids = answered("small", "a", "abc").getList("responses.id");
        age(200);

        assertProblem(restore(submitter(partner), ids, false), 409, "too-old-to-restore", "6 months");
        assertProblem(restore(submitter(enrolled()), ids, false), 404, "not-found", "response");
        assertProblem(
                restore(as("admin"), Collections.nCopies(51, ids.get(0)), false), 400, "bad-restoration", "1 to 50");
        restore(as("admin"), ids, false).then().statusCode(200);
        assertThat(mailbox("").getList("items.id")).isEqualTo(ids);
    }

    private static Response restore(RequestSpecification caller, List<String> ids, boolean zip) {
        return caller.contentType("application/json")
                .body(Map.of("ids", ids, "zip", zip))
                .post("/v1/mailbox/restorations");
    }

    private void age(int days) {
        database.rows("""
                update response set delivered_at = delivered_at - $2::integer * interval '1 day',
                    archive_at = archive_at - $2::integer * interval '1 day' where partner = $1""", partner, days);
    }
}
