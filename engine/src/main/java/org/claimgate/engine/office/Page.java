package org.claimgate.engine.office;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One page of what an operation lists. The operation takes {@link #CURSOR}, and reads on from {@link #start}.
 *
 * @param last the key after which the next page starts; empty on the last page
 */
public record Page<T>(List<T> items, Optional<Key> last) {

    public static final Parameter CURSOR =
            Parameter.of("cursor", "Cursor", Parameter.Type.HIDDEN, Key.MAX_CURSOR_LENGTH);

    /** The key after which the page that a call asks for starts. */
    public static Key start(Operation.Call call) {
        return Key.ofCursor(call.input().text(CURSOR.name()));
    }

    /** The page that a call asks for, of all that lies under a key. */
    public static Page<Register.Item> under(Key prefix, int size, Operation.Call call) {
        return of(call.register().page(prefix, start(call), size + 1).stream(), size, Register.Item::key);
    }

    /** @param rest all from the {@link #start} on, in the order of their keys; only a page and one more are read */
    public static <T> Page<T> of(Stream<T> rest, int size, Function<T, Key> key) {
        List<T> found = rest.limit(size + 1L).toList();
        return found.size() <= size
                ? new Page<>(found, Optional.empty())
                : new Page<>(found.subList(0, size), Optional.of(key.apply(found.get(size - 1))));
    }

    /** Offers the next page, if there is one, with the call's other values as they were. */
    public Outcome leadOn(Outcome shown, String operation, Operation.Call call) {
        if (last.isEmpty()) {
            return shown;
        }
        Map<String, String> next = new HashMap<>();
        call.input().toMap().forEach((name, value) -> next.put(name, value.toString()));
        next.put(CURSOR.name(), last.get().cursor());
        return shown.then("Next page", operation, next);
    }
}
