package org.claimgate.e2e.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.claimgate.servers.Children;
import org.claimgate.servers.Durability;
import org.claimgate.servers.Folders;
import org.claimgate.servers.Postgres;
import org.claimgate.stack.Part;
import org.claimgate.stack.data.DataFolder;

/** The databases that the first release left. The shared stack starts on them, so every test runs on upgraded data. */
public final class FirstRelease {

    /** It protects nothing but the invented data in the dumps. */
    public static final String KEY = "7e57".repeat(16);

    public static final String PARTNER = "FIRSTCLINIC";
    public static final Member MEMBER = new Member("MFIRST001", "THISTLEWOOD", "ORLA", "19790214");

    /** Set while the dumps are made anew. */
    public static final String RECORDING = "claimgate.schema.record";

    private static final String KEYS = "encryption-keys";

    private FirstRelease() {}

    public static Path dumpOf(Part service) {
        return Migrations.STORED.resolve(service + ".dump");
    }

    /**
     * Fills a new data folder, and puts a newer encryption key ahead of that of the dumps. After a migration has been
     * edited the dumps cannot be used, which {@code MigrationsTest} reports.
     */
    static void install(DataFolder data) throws IOException, SQLException {
        boolean recording = Boolean.getBoolean(RECORDING);
        String newer = data.secrets().obtain(KEYS);
        Folders.writePrivate(data.secrets().folder().resolve(KEYS), recording ? KEY : newer + "," + KEY);
        if (recording || !Migrations.areUnchanged()) {
            return;
        }
        Postgres postgres =
                new Postgres(data.path().resolve("postgres"), data.secrets().obtain("postgres"), Durability.THROWAWAY);
        try (Children children = new Children(data.path())) {
            children.start(postgres);
            for (Part service : Part.SERVICES) {
                String password = data.secrets().obtain(service + "-database");
                postgres.createDatabase(service.toString(), password);
                try (Connection database = postgres.connect(service.toString(), password);
                        Statement sql = database.createStatement()) {
                    new Dump(Files.readString(dumpOf(service))).load(database);
                    // What was waiting is due, even if this machine's clock is behind that of the dump.
                    sql.execute("update job set due_at = now(); update periodic_task set due_at = now()");
                }
            }
        }
    }
}
