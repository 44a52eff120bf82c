package org.claimgate.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.util.PSQLState;

/** A PostgreSQL server on a free loopback port, with password authentication. */
public final class Postgres implements Server {
    private static final String SUPERUSER = "postgres";

    private final Path folder;
    private final String superuserPassword;
    private final Durability durability;
    private final int port = Loopback.freePort();

    public Postgres(Path folder, String superuserPassword, Durability durability) {
        this.folder = folder.toAbsolutePath();
        this.superuserPassword = superuserPassword;
        this.durability = durability;
    }

    @Override
    public String name() {
        return "postgres";
    }

    /** The address of a database, as the setting claimgate.db.url takes it. */
    public String url(String database) {
        return url(port, database);
    }

    private static String url(int port, String database) {
        return "postgresql://" + Loopback.HOST + ":" + port + "/" + database;
    }

    @Override
    public Command prepare(Children children) throws IOException {
        Archive archive = new Archive(Folders.codeOf(Postgres.class).resolveSibling("postgres.txz"));
        Path bin = Folders.createShared(archive.home(), draft -> archive.unpack(draft, 0))
                .resolve("bin");
        PostgresAccount account = PostgresAccount.choose(bin.resolve("postgres"), Folders.createPrivate(folder));
        Path data = Folders.createOnce(folder.resolve("data"), draft -> initialise(children, account, bin, draft));
        // After a crash this file may name an id that another process now has. Shared memory still guards the data.
        Files.deleteIfExists(data.resolve("postmaster.pid"));

        List<String> arguments = new ArrayList<>(List.of(bin.resolve("postgres").toString(), "-D", data.toString()));
        settings().forEach(setting -> arguments.addAll(List.of("-c", setting)));
        // TERM would wait for every client to leave.
        return new Command(account.command(arguments), Map.of("LC_ALL", "C"), "INT");
    }

    @Override
    public boolean isReady() {
        try (Connection connection = connect(SUPERUSER, superuserPassword)) {
            return !connection.isClosed();
        } catch (SQLException e) {
            if (PSQLState.INVALID_PASSWORD.getState().equals(e.getSQLState())) {
                throw new StartException("The databases in " + folder + " were made with another password.", e);
            }
            return false;
        }
    }

    /** Makes sure of a database and a user of the same name, who owns it and is the only one who may connect. */
    public void createDatabase(String name, String password) {
        try (Connection connection = connect(SUPERUSER, superuserPassword);
                Statement sql = connection.createStatement()) {
            PGConnection postgres = connection.unwrap(PGConnection.class);
            String identifier = postgres.escapeIdentifier(name);
            String literal = "'" + postgres.escapeLiteral(name) + "'";
            if (!exists(sql, "select from pg_roles where rolname = " + literal)) {
                sql.execute("create user " + identifier);
            }
            postgres.alterUserPassword(name, password.toCharArray(), null);
            if (!exists(sql, "select from pg_database where datname = " + literal)) {
                sql.execute("create database " + identifier + " owner " + identifier);
            }
            sql.execute("revoke all on database " + identifier + " from public");
        } catch (SQLException e) {
            throw new StartException("The database " + name + " could not be created: " + e.getMessage(), e);
        }
    }

    public void dropDatabase(String name) {
        try (Connection connection = connect(SUPERUSER, superuserPassword);
                Statement sql = connection.createStatement()) {
            String identifier = connection.unwrap(PGConnection.class).escapeIdentifier(name);
            sql.execute("drop database if exists " + identifier + " with (force)");
        } catch (SQLException e) {
            throw new StartException("The database " + name + " could not be dropped: " + e.getMessage(), e);
        }
    }

    public void checkpoint() throws SQLException {
        try (Connection connection = connect(SUPERUSER, superuserPassword);
                Statement sql = connection.createStatement()) {
            sql.execute("checkpoint");
        }
    }

    /** Connects to a database as its owner. */
    public Connection connect(String database, String password) throws SQLException {
        return connect(port, database, password);
    }

    static Connection connectAsSuperuser(int port, String password) throws SQLException {
        return connect(port, SUPERUSER, password);
    }

    private static Connection connect(int port, String database, String password) throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:" + url(port, database) + "?sslmode=disable");
        return source.getConnection(database, password);
    }

    private void initialise(Children children, PostgresAccount account, Path bin, Path data) throws IOException {
        Path passwordFile = folder.resolve("password");
        Folders.writePrivate(passwordFile, superuserPassword);
        account.own(passwordFile);
        List<String> arguments = new ArrayList<>(List.of(
                bin.resolve("initdb").toString(),
                "--pgdata=" + data,
                "--username=" + SUPERUSER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--no-instructions"));
        if (durability == Durability.THROWAWAY) {
            arguments.add("--no-sync");
        }
        try {
            children.run(name(), Command.of(account.command(arguments)).withEnvironment(Map.of("LC_ALL", "C")));
        } finally {
            Files.delete(passwordFile);
        }
    }

    private List<String> settings() {
        String durable = durability == Durability.DURABLE ? "on" : "off";
        return List.of(
                "listen_addresses=" + Loopback.HOST,
                "port=" + port,
                "unix_socket_directories=",
                "fsync=" + durable,
                "synchronous_commit=" + durable,
                "full_page_writes=" + durable,
                "max_connections=300",
                // Room for a million members. Memory is taken only as it is used.
                "shared_buffers=1GB",
                "max_wal_size=2GB",
                // The detail of an error quotes the row, which may be patient data.
                "log_error_verbosity=terse");
    }

    private static boolean exists(Statement sql, String query) throws SQLException {
        try (ResultSet rows = sql.executeQuery(query)) {
            return rows.next();
        }
    }
}
