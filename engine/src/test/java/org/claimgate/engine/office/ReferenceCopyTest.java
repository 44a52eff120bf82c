package org.claimgate.engine.office;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.claimgate.engine.result.Shape;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReferenceCopyTest {
    private static final Shape PRICE = Shape.of("price");
    private static final Key ASPIRIN = Key.of("drug", "aspirin");
    private static final Key INSULIN = Key.of("drug", "insulin");

    private final MemoryStorage database = new MemoryStorage();
    private final ReferenceCopy here = new ReferenceCopy();
    private final ReferenceCopy otherReplica = new ReferenceCopy();

    @BeforeEach
    void load() {
        work(otherReplica, book -> book.put(ASPIRIN, PRICE.with("1")));
        assertThat(prices()).containsExactly("1", "none");
    }

    @Test
    void rowsAndTheirAbsenceAreRemembered() {
        changeUnannounced();

        assertThat(prices()).containsExactly("1", "none");
    }

    @Test
    void eachKindOfChangeOnAnotherReplicaShowsAtOnce() {
        work(otherReplica, book -> book.put(INSULIN, PRICE.with("2")));
        assertThat(prices()).containsExactly("1", "2");

        work(otherReplica, book -> book.remove(ASPIRIN));
        assertThat(prices()).containsExactly("none", "2");

        work(otherReplica, book -> book.clear(Key.of("drug")));
        assertThat(prices()).containsExactly("none", "none");
    }

    @Test
    void workSeesItsOwnChangesAndLeavesNoTraceIfItIsTakenBack() {
        Runnable rollBack = database.mark();
        Storage view = here.over(database, never -> {});
        view.write(Map.of(INSULIN.stored(), PRICE.with("2")), Set.of());

        assertThat(new Register(view).get(INSULIN)).contains(PRICE.with("2"));
        rollBack.run();
        assertThat(prices()).containsExactly("1", "none");
    }

    @Test
    void afterALockWorkReadsWhatIsStored() {
        work(here, book -> {
            book.get(ASPIRIN);
            changeUnannounced();
            book.lock("drugs");

            assertThat(book.get(ASPIRIN)).contains(PRICE.with("9"));
        });
    }

    @Test
    void rowsThatWereNotReadLatelyMakeRoom() {
        changeUnannounced();

        work(here, book -> IntStream.range(0, 5_000).forEach(member -> book.get(Key.of("member", member))));

        assertThat(prices()).containsExactly("9", "9");
    }

    /** No work does this. It tells a remembered row from one that is read again. */
    private void changeUnannounced() {
        database.write(Map.of(ASPIRIN.stored(), PRICE.with("9"), INSULIN.stored(), PRICE.with("9")), Set.of());
    }

    private List<String> prices() {
        List<String> prices = new ArrayList<>();
        work(
                here,
                book -> List.of(ASPIRIN, INSULIN)
                        .forEach(drug -> prices.add(
                                book.get(drug).map(row -> row.text("price")).orElse("none"))));
        return prices;
    }

    private void work(ReferenceCopy replica, Consumer<Register> work) {
        List<Runnable> beforeCommit = new ArrayList<>();
        Register book = new Register(replica.over(database, beforeCommit::add));
        work.accept(book);
        book.flush();
        beforeCommit.forEach(Runnable::run);
    }
}
