package org.claimgate.packs.bcteleplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.bcteleplan.Province.claim;
import static org.claimgate.packs.bcteleplan.Province.debit;
import static org.claimgate.packs.bcteleplan.Province.note;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.directory.Coverage;
import org.claimgate.engine.ledger.MemoryLedger;
import org.claimgate.engine.office.MemoryStorage;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Storage;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.InMemoryDirectory;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;

/** The claims that all centres share. */
class ServicesTest {
    private final Province bc = new Province();

    @Test
    void aRepeatWithANoteStillCountsOnceTheFirstClaimIsDebited() {
        bc.send(claim(), claim("correspondence", "N"), note(), debit("D0001", "0000002"), note());

        assertThat(bc.send(claim()).rules()).containsExactly("duplicate-service");
        assertThat(bc.send(debit("D0001", "0000003"), note(), claim()).rules()).isEmpty();
    }

    @Test
    void withoutPayeesAPartnerDebitsOnlyItsOwnClaims() {
        Rehearsal bare = new Rehearsal(Province.PACK);
        bare.directory()
                .with(InMemoryDirectory.member(
                        Province.MAREN,
                        "Thornquist",
                        "Maren",
                        "1984-03-12",
                        "18",
                        new Coverage("BC-MSP", LocalDate.of(2020, 1, 1), null)));
        bare.send(bc.sender, "a", bytes(bc.file(claim())));
        byte[] own = bytes(bc.file(debit("D0001", "0000002"), note()));
        bc.centre = "E0001";
        bc.next = "0000001";
        byte[] foreign = bytes(bc.file(debit("D0001", "0000002"), note()));

        assertThat(bare.send(Rehearsal.partner("east", "E0001"), "b", foreign).rules())
                .containsExactly("debit-target");
        assertThat(bare.send(bc.sender, "c", own).rules()).isEmpty();
    }

    @Test
    void aFileLocksTheServicesAfterItsSiteAndBeforeItReadsThem() {
        Watched storage = new Watched();
        Office usual = bc.gateway.office(Usage.PRODUCTION, bc.sender);
        Office office = new Office(
                usual.usage(), usual.now(), new Register(storage), usual.reference(), usual.directory(), usual.post());
        Judging judging = Judging.of(new Submission(1, "a", Verdict.NOW, Submission.Mode.BATCH, bc.sender))
                .withDirectory(bc.gateway.directory())
                .withOffices(usage -> office);

        Verdict.of(Province.PACK, bytes(bc.file(claim())), new MemoryLedger().open(judging));

        assertThat(storage.steps).startsWith("share pay run", "lock site D0001", "lock services", "read service");
    }

    private static byte[] bytes(String file) {
        return file.getBytes(StandardCharsets.US_ASCII);
    }

    /** Notes each lock, and each read of a service. */
    private static final class Watched implements Storage {
        private final Storage rows = new MemoryStorage();
        private final List<String> steps = new ArrayList<>();

        @Override
        public Map<String, Fields> read(Set<String> keys) {
            if (keys.stream().anyMatch(key -> key.startsWith("service"))) {
                steps.add("read service");
            }
            return rows.read(keys);
        }

        @Override
        public List<Map.Entry<String, Fields>> between(String after, String before, int limit, boolean backwards) {
            return rows.between(after, before, limit, backwards);
        }

        @Override
        public void write(Map<String, Fields> put, Set<String> removed) {
            rows.write(put, removed);
        }

        @Override
        public void removeBetween(String after, String before) {
            rows.removeBetween(after, before);
        }

        @Override
        public void lock(String name, boolean shared) {
            steps.add((shared ? "share " : "lock ") + name);
        }
    }
}
