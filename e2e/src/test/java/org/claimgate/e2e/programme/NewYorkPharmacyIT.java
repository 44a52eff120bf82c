package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** New York's pharmacy transactions, in real time and in a batch, over one register. */
class NewYorkPharmacyIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final LocalDate TODAY = LocalDate.now(ZoneId.of("America/New_York"));
    private static final String DAY = TODAY.minusDays(1).format(DateTimeFormatter.BASIC_ISO_DATE);
    private static final String PHARMACY = "00770001";
    private static final String FIRST_DRUG = "00000770101";
    private static final String SECOND_DRUG = "00000770201";
    private static final String CAPTURED = "|ANC|F3" + " ".repeat(20) + "|FQ";
    private static final Programme STATE = new Programme(GATEWAY, "ny-emedny");

    private static Programme.Login pharmacy;

    @BeforeAll
    static void loadTheStatesFiles() {
        pharmacy = STATE.enrol("E2E" + PHARMACY);
        GATEWAY.loadMembers("member_id,last_name,first_name,birth_date,gender,plan,coverage_start,coverage_end\n"
                + IntStream.rangeClosed(1, 4)
                        .mapToObj(n -> cin(n) + ",Yarrowby,Ines,1970-03-1" + n + ",F,NY-MEDICAID,2020-01-01,\n")
                        .collect(Collectors.joining()));
        STATE.load("pharmacies", "provider_id\n" + PHARMACY);
        STATE.load(
                "certifications",
                "provider_id,etin,pin,effective_from\n" + PHARMACY + ",E2E,4321," + TODAY.minusDays(1));
        STATE.load("prescribers", "prescriber_id\n060NJ345678");
        STATE.load(
                "recipients",
                "cin,card_sequence,unit_limit,eligibility_code\n%s,01,40,\n%s,01,40,\n%s,01,,104\n%s,01,,"
                        .formatted(cin(1), cin(2), cin(3), cin(4)));
        STATE.load("products", "product,unit_price\n" + FIRST_DRUG + ",0.50\n" + SECOND_DRUG + ",0.25");
        STATE.load("drug-knowledge", "product,class\n" + FIRST_DRUG + ",E2E-A\n" + SECOND_DRUG + ",E2E-B");
        STATE.load("drug-conflicts", "class,other_class,reason,severity\nE2E-A,E2E-B,DD,1");
    }

    @Test
    void aClaimIsReviewedAgainstTheHistoryOverriddenRebilledAndReversed() {
        assertThat(ask(header("E1", 1))).contains("|F4" + cin(1), "|ANA|FQ002 AN$");
        assertThat(ask(claim("B1", 1, 11, FIRST_DRUG))).contains(CAPTURED + "002 AN$000.50000");
        assertThat(ask(claim("B1", 1, 12, FIRST_DRUG))).contains("|ANR|FA1|FB83");

        String second = claim("B1", 1, 13, SECOND_DRUG);
        assertThat(ask(second)).contains("|FB88", "|E4DD|FS1|FT1|FU" + DAY);
        assertThat(ask(second + "~|AM08|7E1|E4DD|E61G")).contains(CAPTURED);
        assertThat(ask(claim("B3", 1, 13, SECOND_DRUG))).contains(CAPTURED);
        assertThat(ask(header("B2", 1) + "^~|AM07|EM1|D211|E103")).contains("|ANA", "|FQ021");

        assertThat(history(1).fields().text("unitsUsed")).isEqualTo("1");
    }

    @Test
    void twoIdenticalClaimsAtOnceAreCapturedOnceAndUseOneUnit() throws Exception {
        CyclicBarrier start = new CyclicBarrier(2);
        Callable<String> send = () -> {
            start.await();
            return ask(claim("B1", 2, 21, FIRST_DRUG));
        };
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            List<Future<String>> both = threads.invokeAll(List.of(send, send));

            assertThat(both.get(0).get())
                    .contains(CAPTURED)
                    .isEqualTo(both.get(1).get());
        } finally {
            threads.shutdown();
        }
        assertThat(history(2).fields().text("unitsUsed")).isEqualTo("1");
        assertThat(history(2).tables().get("fills")).hasSize(1);
        assertThat(events(2)).containsExactly("captured");
    }

    @Test
    void anAnalystReleasesAPendedClaim() {
        String claim = claim("B1", 3, 31, FIRST_DRUG);
        assertThat(ask(claim)).contains("|FB65|FQ104");
        assertThat(ask(claim.replace("|C301", "|C301|C92") + "|DX50{")).contains(CAPTURED + "317");

        String pend = pharmacy.call("list-pends", Map.of())
                .ok()
                .tables()
                .get("pends")
                .get(0)
                .text("pend");
        STATE.analyst()
                .call("resolve-pend", Map.of("pend", pend, "decision", "release"))
                .ok();

        assertThat(events(3)).containsExactly("pended", "released");
    }

    @Test
    void aBatchSharesItsHistoryWithRealTime() {
        ask(claim("B1", 4, 41, FIRST_DRUG));
        String batch = "\u000200T%-24s2003230%s0900P11%-24s\u0003".formatted("E2E" + PHARMACY, DAY, "EMEDNYBAT")
                + "\u0002G1AGAIN     " + claim("B1", 4, 41, FIRST_DRUG) + "\u0003"
                + "\u0002G1CONFLICT  " + claim("B1", 4, 42, SECOND_DRUG) + "\u0003"
                + "\u00029920032300000000004%35s\u0003".formatted("");

        Programme.Judged judged = pharmacy.send("claims.ncpdp", wire(batch));

        assertThat(judged.rules()).containsExactly("dur-conflict");
        assertThat(shown(judged.responses().get("ncpdp-response")))
                .containsSubsequence("00REMEDNYBAT", "G1AGAIN", CAPTURED, "G1CONFLICT", "|FB88", "CYCLE");
        assertThat(history(4).fields().text("unitsUsed")).isEqualTo("1");
    }

    private static String cin(int member) {
        return "YE7700" + member + "Z";
    }

    private static String header(String code, int member) {
        return "00474051%sYAB4321E2E105%-15s%s%10s~|AM04|C2%s|C301".formatted(code, PHARMACY, DAY, "", cin(member));
    }

    private static String claim(String code, int member, int prescription, String drug) {
        return header(code, member) + "~|AM01|C419700315|C52^~|AM07|EM1|D2" + prescription + "|E103|D7" + drug
                + "|E70000075000|D30|D530|D61|D80|DE" + DAY + "|DF5|EKZZZZZZZZ~|AM03|EZ08|DB060NJ345678~|AM11|DQ250{";
    }

    private static String ask(String request) {
        return shown(new String(pharmacy.ask(wire(request)), StandardCharsets.ISO_8859_1));
    }

    private static Programme.Answer history(int member) {
        return STATE.analyst()
                .call("show-drug-history", Map.of("member", cin(member)))
                .ok();
    }

    /** From both cycles that can be open today. */
    private static List<String> events(int member) {
        return Stream.of(TODAY, TODAY.plusDays(1))
                .flatMap(day -> pharmacy.call("export-cycle", Map.of("day", day.toString()))
                        .ok()
                        .message()
                        .lines())
                .filter(row -> row.contains(cin(member)))
                .map(row -> row.substring(0, row.indexOf(',')))
                .toList();
    }

    private static byte[] wire(String shown) {
        return shown.replace('|', '\u001c')
                .replace('^', '\u001d')
                .replace('~', '\u001e')
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String shown(String wire) {
        return wire.replace('\u001c', '|').replace('\u001d', '^').replace('\u001e', '~');
    }
}
