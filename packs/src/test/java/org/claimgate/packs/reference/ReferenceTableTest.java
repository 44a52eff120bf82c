package org.claimgate.packs.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.table.Column;
import org.junit.jupiter.api.Test;

class ReferenceTableTest {

    private static final ReferenceTable FEES = new ReferenceTable(
            "fees",
            "fees",
            1,
            Column.id("item").required(),
            Column.amount("fee").required(),
            ReferenceTable.FROM,
            ReferenceTable.TO);
    private static final LocalDate DAY = LocalDate.of(2026, 3, 1);

    private final Rehearsal gateway = new Rehearsal(new WrappedPack(Verdict.HIPAA) {
        @Override
        public Duties duties() {
            return Duties.NONE.offering(ReferenceTable.operations(FEES));
        }
    });

    @Test
    void theRowThatBeganLastCountsForBothUsages() {
        assertThat(FEES.isLoaded(office())).isFalse();

        load("Item,Fee,Effective from,Effective to\n00100,30,,\n00100,$31.50,2026-02-01,2026-03-01", Map.of());

        assertThat(FEES.isLoaded(office())).isTrue();
        assertThat(fee(DAY, "00100")).isEqualTo("31.50");
        assertThat(fee(DAY.plusDays(1), "00100")).isEqualTo("30.00");
    }

    @Test
    void aLoadReplacesTheTableOrOnlyItsOwnKeys() {
        load("item,fee\nA,1\nB,2", Map.of());
        load("item,fee\nB,3\nC,4", Map.of("keepOthers", "true"));
        assertThat(FEES.all(office()).map(row -> row.text("fee"))).containsExactly("1.00", "3.00", "4.00");

        load("item,fee\nD,5", Map.of());
        assertThat(FEES.all(office()).map(row -> row.text("item"))).containsExactly("D");
    }

    @Test
    void aBadRowChangesNothing() {
        load("item,fee\nA,1", Map.of());

        assertThatThrownBy(() -> load("item,fee\nA,2\nB,free", Map.of())).hasMessageContaining("Row 3, column fee");
        assertThatThrownBy(() -> load("item,price\nA,2", Map.of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("fee");
        assertThat(fee(DAY, "A")).isEqualTo("1.00");
    }

    @Test
    void theListingLeadsToItsNextPage() {
        load(
                IntStream.range(0, 130)
                        .mapToObj(item -> item + ",1")
                        .collect(Collectors.joining("\n", "item,fee\n", "")),
                Map.of());

        Outcome first = gateway.call(Rehearsal.ANALYST, "list-fees", Map.of());
        Outcome second = gateway.call(
                Rehearsal.ANALYST, "list-fees", first.actions().get(0).input());

        assertThat(first.tables().get(0).rows()).hasSize(100);
        assertThat(second.tables().get(0).rows()).hasSize(30);
        assertThat(second.actions()).isEmpty();
    }

    private void load(String csv, Map<String, String> input) {
        gateway.call(Rehearsal.ADMIN, "load-fees", input, csv.getBytes(StandardCharsets.UTF_8));
    }

    private String fee(LocalDate day, String item) {
        return FEES.row(office(), day, item).orElseThrow().text("fee");
    }

    private Office office() {
        return gateway.office(Usage.TEST, null);
    }
}
