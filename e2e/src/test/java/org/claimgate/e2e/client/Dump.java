package org.claimgate.e2e.client;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.Part;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * A service's database at one instant, as text: the migrations that made its tables, their rows in the format of COPY,
 * and its sequences. The bundled PostgreSQL has no pg_dump.
 */
public record Dump(String text) {

    private static final String MIGRATION = "-- migration ";
    private static final String END_OF_ROWS = "\\.";

    private static final String HISTORY = "create table flyway_schema_history (installed_rank integer primary key,"
            + " version varchar(50), description varchar(200), type varchar(20), script varchar(1000), checksum integer,"
            + " installed_by varchar(100), installed_on timestamp default now(), execution_time integer, success boolean);";

    /** In the order of their making, so that a row comes after those that it refers to. */
    private static final String TABLES =
            "select relname from pg_class where relkind = 'r' and relnamespace = 'public'::regnamespace order by oid";

    private static final String SEQUENCES =
            "select format('select setval(%L, %s);', sequencename, last_value) from pg_sequences where last_value is not null order by 1";

    public static Dump of(LocalStack stack, Part service) throws SQLException, IOException {
        try (Connection database = stack.connect(service);
                Statement sql = database.createStatement()) {
            sql.execute("begin isolation level repeatable read");
            StringWriter text = new StringWriter();
            column(sql, "select script from flyway_schema_history order by installed_rank")
                    .forEach(script -> text.write(MIGRATION + script + "\n"));
            text.write(HISTORY + "\n");
            for (String table : column(sql, TABLES)) {
                // The audit trail starts empty, and refuses to be emptied. Other tables may have rows from their
                // migration.
                text.write((table.equals("audit") ? "" : "delete from " + table + ";\n") + "copy " + table
                        + " from stdin;\n");
                copying(database).copyOut("copy " + table + " to stdout", text);
                text.write(END_OF_ROWS + "\n");
            }
            column(sql, SEQUENCES).forEach(statement -> text.write(statement + "\n"));
            return new Dump(text.toString());
        }
    }

    /** Takes the place of all that the database of a stopped service holds. */
    public void load(LocalStack stack, Part service) throws SQLException, IOException {
        try (Connection database = stack.connect(service)) {
            load(database);
        }
    }

    void load(Connection database) throws SQLException, IOException {
        try (Statement sql = database.createStatement()) {
            sql.execute("begin; drop schema public cascade; create schema public");
            var lines = text.lines().iterator();
            while (lines.hasNext()) {
                String line = lines.next();
                if (line.startsWith("copy ")) {
                    StringBuilder rows = new StringBuilder();
                    Stream.generate(lines::next)
                            .takeWhile(row -> !row.equals(END_OF_ROWS))
                            .forEach(row -> rows.append(row).append('\n'));
                    copying(database).copyIn(line, new StringReader(rows.toString()));
                } else {
                    sql.execute(
                            line.startsWith(MIGRATION) ? Migrations.script(line.substring(MIGRATION.length())) : line);
                }
            }
            sql.execute("commit");
        }
    }

    private static CopyManager copying(Connection database) throws SQLException {
        return database.unwrap(PGConnection.class).getCopyAPI();
    }

    private static List<String> column(Statement sql, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
