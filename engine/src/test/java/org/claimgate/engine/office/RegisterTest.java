package org.claimgate.engine.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.junit.jupiter.api.Test;

class RegisterTest {

    private static final Shape VALUE = Shape.of("value");
    private static final Key CLAIMS = Key.of("claim");

    private final MemoryStorage storage = new MemoryStorage();
    private final Register register = new Register(storage);

    @Test
    void rowsThatWereFetchedAheadAreNotReadAgainHoweverManyTheyAre() {
        MemoryStorage rows = new MemoryStorage();
        Register book = new Register(rows);
        book.prefetch(IntStream.range(0, 25_000).mapToObj(Key::of).toList());

        rows.write(Map.of(Key.of(7).stored(), Shape.of("value").with("later")), Set.of());

        assertThat(book.get(Key.of(7))).isEmpty();
    }

    @Test
    void aChangeIsNotUndoneByRowsThatWereAskedForBeforeIt() {
        Shape shape = Shape.of("value");
        Key changed = Key.of("changed");
        Key removed = Key.of("removed");
        Key flushed = Key.of("flushed");
        Register book = new Register(new MemoryStorage());
        List.of(changed, removed, flushed).forEach(key -> book.put(key, shape.with("old")));
        book.lock("forgets");

        book.prefetch(List.of(changed, removed, Key.of("other")));
        book.put(changed, shape.with("new"));
        book.remove(removed);
        assertThat(book.get(Key.of("other"))).isEmpty();
        assertThat(book.get(changed)).contains(shape.with("new"));
        assertThat(book.get(removed)).isEmpty();

        book.prefetch(List.of(flushed));
        book.put(flushed, shape.with("new"));
        book.lock("forgets");
        assertThat(book.get(flushed)).contains(shape.with("new"));
    }

    @Test
    void keysSortPartByPartAndNumbersByValue() {
        List<Key> ordered =
                List.of(CLAIMS.plus(2), CLAIMS.plus(10), CLAIMS.plus("A"), CLAIMS.plus("A", "Z"), CLAIMS.plus("A B"));
        ordered.forEach(key -> register.put(key, Fields.NONE));
        register.put(CLAIMS, Fields.NONE);
        register.put(Key.of("claims", 1), Fields.NONE);

        assertThat(register.under(CLAIMS).map(Register.Item::key)).isEqualTo(ordered);
        assertThat(register.last(CLAIMS, 1).get(0).key()).isEqualTo(CLAIMS.plus("A B"));
    }

    @Test
    void anyTextStaysOnePartAndComesBackFromACursor() {
        Key odd = Key.of("a\u0001b\u0000", "", "\uD83D\u0002\uFFFF é");

        assertThat(Key.parse(odd.stored())).isEqualTo(odd);
        assertThat(Key.ofCursor(odd.cursor())).isEqualTo(odd);
        assertThatThrownBy(() -> Key.ofCursor("AgI")).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> Key.ofCursor("AAAA".repeat(60) + "AQ")).isInstanceOf(Refusal.class);
    }

    @Test
    void aCursorCannotLeadOutOfItsPrefix() {
        Stream.of("a", "b", "c").forEach(partner -> register.put(Key.of(partner, 1), Fields.NONE));

        assertThat(register.page(Key.of("b"), Key.of("a"), 9)).hasSize(1);
        assertThat(register.page(Key.of("b"), Key.of("c"), 9)).isEmpty();
    }

    @Test
    void aWalkOfManyPagesMayRemoveWhatItHasSeen() {
        IntStream.range(0, 1500).forEach(number -> register.put(CLAIMS.plus(number), VALUE.with("x")));
        List<Long> seen = new ArrayList<>();

        register.under(CLAIMS).forEach(item -> {
            seen.add(item.key().number(1));
            register.remove(item.key());
        });

        assertThat(seen).hasSize(1500).isSorted();
        assertThat(register.under(CLAIMS)).isEmpty();
    }

    @Test
    void whatWasReadBeforeALockIsReadAgain() {
        assertThat(register.get(CLAIMS)).isEmpty();
        storage.write(Map.of(CLAIMS.stored(), VALUE.with("theirs")), Set.of());

        register.lock("claims");

        assertThat(register.get(CLAIMS)).contains(VALUE.with("theirs"));
    }
}
