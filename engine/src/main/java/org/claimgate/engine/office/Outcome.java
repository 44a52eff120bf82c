package org.claimgate.engine.office;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Fields;

/**
 * What an operation answers: a sentence, and perhaps values, tables and next steps; or else a file. The portal shows the
 * name of a field or column, such as {@code requestNumber}, as words.
 */
public record Outcome(
        String message, Fields fields, List<Table> tables, List<Action> actions, Optional<Download> download) {

    /** The most rows in one table. More are paged by an {@link Action}. */
    public static final int MAX_ROWS = 1000;

    /**
     * Rows of text.
     *
     * @param opens the operation to which a row leads, with those of its fields that are parameters there; or empty
     * @param charted the columns of numbers that are also drawn, against the first column
     */
    public record Table(
            String name, String title, List<String> columns, List<Fields> rows, String opens, List<String> charted) {

        public Table {
            if (rows.size() > MAX_ROWS) {
                throw new IllegalArgumentException("The table " + name + " has more than " + MAX_ROWS + " rows.");
            }
        }

        public static Table of(String name, String title, List<String> columns, List<Fields> rows) {
            return new Table(name, title, columns, rows, "", List.of());
        }

        public Table opening(String operation) {
            return new Table(name, title, columns, rows, operation, charted);
        }

        public Table charting(String... numbers) {
            return new Table(name, title, columns, rows, opens, List.of(numbers));
        }
    }

    /** An operation that may follow, with some of its values filled in. It is shown only to those who may call it. */
    public record Action(String title, String operation, Map<String, String> input) {}

    /** @param content is written before the operation's work commits, and may read the register */
    public record Download(Response response, Content content) {}

    /** Writes a file, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Outcome of(String message) {
        return new Outcome(message, Fields.NONE, List.of(), List.of(), Optional.empty());
    }

    public static Outcome file(Response response, Content content) {
        return new Outcome("", Fields.NONE, List.of(), List.of(), Optional.of(new Download(response, content)));
    }

    public Outcome with(Fields values) {
        return new Outcome(message, values, tables, actions, download);
    }

    public Outcome with(Table table) {
        return new Outcome(message, fields, plus(tables, table), actions, download);
    }

    public Outcome then(String title, String operation, Map<String, String> input) {
        return new Outcome(message, fields, tables, plus(actions, new Action(title, operation, input)), download);
    }

    private static <T> List<T> plus(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
