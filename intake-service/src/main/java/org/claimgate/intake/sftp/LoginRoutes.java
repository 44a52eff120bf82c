package org.claimgate.intake.sftp;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.pack.Packs;
import org.claimgate.intake.partner.PartnerAccess;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.http.JsonBody;
import org.claimgate.platform.http.PackChoice;
import org.claimgate.platform.http.Problem;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A partner's password and keys for SFTP, and where to connect. */
@Path("/v1/partners/{id}/sftp")
@RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
public class LoginRoutes {

    private static final int MAX_KEYS = 10;

    /**
     * How a partner logs in.
     *
     * @param server null if this installation has no SFTP server
     * @param passwordSetAt null while it has no password
     * @param lockedUntil null unless wrong passwords have locked it
     */
    @RegisterForReflection(targets = {SftpView.class, SftpAddress.class, SftpUser.class, SftpKey.class})
    public record SftpView(
            @Nullable SftpAddress server,
            List<SftpUser> users,
            @Nullable Instant passwordSetAt,
            @Nullable Instant lockedUntil,
            List<SftpKey> keys) {}

    /** The user name for one pack, and the folders that it finds. */
    public record SftpUser(String username, String pack, List<String> inbound, String outbound) {}

    /** A public key, as the line of its file. */
    public record SftpKey(String line, String fingerprint) {}

    /** A new password. */
    @RegisterForReflection
    public record NewPassword(@Nullable String password) {}

    /** All of a partner's public keys, each as the line of its file. */
    @RegisterForReflection
    public record PublicKeys(@Nullable List<String> keys) {}

    private final PartnerAccess partners;
    private final Database database;
    private final Logins logins;
    private final Passwords passwords;
    private final SftpServer server;
    private final Packs packs;
    private final PackChoice choice;
    private final Audit audit;
    private final Clock clock;
    private final ObjectMapper json;

    LoginRoutes(
            PartnerAccess partners,
            Database database,
            Logins logins,
            Passwords passwords,
            SftpServer server,
            Packs packs,
            PackChoice choice,
            Audit audit,
            Clock clock,
            ObjectMapper json) {
        this.partners = partners;
        this.database = database;
        this.logins = logins;
        this.passwords = passwords;
        this.server = server;
        this.packs = packs;
        this.choice = choice;
        this.audit = audit;
        this.clock = clock;
        this.json = json;
    }

    @GET
    @RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Read where and how a partner logs in to SFTP")
    public SftpView read(@RestPath String id) {
        Partner partner = partners.to(id).partner();
        return database.transaction(tx -> view(tx, partner));
    }

    @PUT
    @Path("password")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set a partner's SFTP password, and end any lock-out")
    @RequestBody(content = @Content(schema = @Schema(implementation = NewPassword.class)))
    public SftpView setPassword(@RestPath String id, InputStream body) throws IOException {
        PartnerAccess.Access access = partners.to(id);
        String password = Objects.requireNonNullElse(
                JsonBody.read(json, body, NewPassword.class).password(), "");
        List<String> faults = Passwords.faults(password, id);
        if (!faults.isEmpty()) {
            throw Problem.badRequest("weak-password", "The password must " + String.join(", and ", faults) + ".");
        }
        return change(
                access,
                "sftp.password.write",
                "password_hash = $2, password_set_at = $3, failures = 0, locked_until = null",
                passwords.hash(password),
                clock.instant());
    }

    @DELETE
    @Path("password")
    @Operation(summary = "Remove a partner's SFTP password, so that only its keys work")
    public SftpView removePassword(@RestPath String id) {
        return change(partners.to(id), "sftp.password.delete", "password_hash = null, password_set_at = null");
    }

    @DELETE
    @Path("lock")
    @Operation(summary = "End the lock-out of a partner's SFTP password")
    public SftpView unlock(@RestPath String id) {
        return change(partners.to(id), "sftp.unlock", "failures = 0, locked_until = null");
    }

    @PUT
    @Path("keys")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a partner's public keys for SFTP")
    @RequestBody(content = @Content(schema = @Schema(implementation = PublicKeys.class)))
    public SftpView setKeys(@RestPath String id, InputStream body) throws IOException {
        PartnerAccess.Access access = partners.to(id);
        List<String> keys = JsonBody.read(json, body, PublicKeys.class).keys();
        if (keys == null || keys.size() > MAX_KEYS || keys.stream().anyMatch(Objects::isNull)) {
            throw SshKeys.bad("The body needs \"keys\", a list of up to " + MAX_KEYS + ".");
        }
        String[] lines = keys.stream().map(String::strip).distinct().toArray(String[]::new);
        Arrays.stream(lines).forEach(SshKeys::publicKey);
        return change(access, "sftp.keys.write", "public_keys = $2", (Object) lines);
    }

    private SftpView change(PartnerAccess.Access access, String action, String assignments, Object... values) {
        return database.transaction(tx -> {
            tx.update(
                    "insert into sftp_login (partner, home_pack) values ($1, $2) on conflict do nothing",
                    access.id(),
                    firstPack(access.partner()));
            tx.update(
                    "update sftp_login set " + assignments + " where partner = $1",
                    Stream.concat(Stream.of(access.id()), Arrays.stream(values)).toArray());
            audit.record(tx, access.caller(), action, access.id());
            return view(tx, access.partner());
        });
    }

    /** The pack of the plain user name. It is kept, so that enrolling for another pack redirects nobody's files. */
    private String firstPack(Partner partner) {
        String usual = choice.named(null).info().id();
        return partner.packs().contains(usual)
                ? usual
                : partner.packs().stream().findFirst().orElse(usual);
    }

    private SftpView view(Tx tx, Partner partner) {
        Optional<Row> login = tx.first("select * from sftp_login where partner = $1", partner.id());
        String home = login.map(row -> row.getString("home_pack")).orElseGet(() -> firstPack(partner));
        List<SftpUser> users = partner.packs().stream()
                .flatMap(id -> packs.find(id).stream())
                .map(pack -> new SftpUser(
                        Logins.username(partner.id(), pack.info().id(), home),
                        pack.info().id(),
                        pack.mailbox().folders().inbound(),
                        pack.mailbox().folders().outbound()))
                .toList();
        return new SftpView(
                server.address().orElse(null),
                users,
                login.map(row -> Tx.instant(row, "password_set_at")).orElse(null),
                login.flatMap(logins::lockedUntil).orElse(null),
                login.stream()
                        .flatMap(row -> Arrays.stream(row.getArrayOfStrings("public_keys")))
                        .map(line -> new SftpKey(line, SshKeys.fingerprint(SshKeys.publicKey(line))))
                        .toList());
    }
}
