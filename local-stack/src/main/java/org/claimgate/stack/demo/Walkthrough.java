package org.claimgate.stack.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.definition.Demo;
import org.claimgate.servers.StartException;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.data.DataFolder;
import org.claimgate.stack.identity.Role;
import org.jspecify.annotations.Nullable;

/** Loads the demo's data into a running stack and shows the main job. It can be repeated, and then adds nothing. */
public final class Walkthrough {
    public static final String ADMIN = "demo-admin";
    public static final String CLINIC = "demo-clinic";
    public static final String OTHER = "demo-other";

    private static final int SFTP_PASSWORD_BYTES = 8;

    private final LocalStack stack;
    private final PackCatalog packs;
    private final Clock clock;
    private final PrintStream out;

    public Walkthrough(LocalStack stack, PackCatalog packs, Clock clock, PrintStream out) {
        this.stack = stack;
        this.packs = packs;
        this.clock = clock;
        this.out = out;
    }

    public void run() {
        Samples samples = new Samples(stack.data().resolve("samples"), LocalDate.now(clock.withZone(ZoneOffset.UTC)));
        try {
            List<Demo> demos = packs.demos();
            load(samples, demos);
            MainJob job = new MainJob(as(CLINIC), samples, out);
            String submission = job.submitClaims();
            job.askEligibility();
            job.askClaimStatus();
            showSftp(samples);
            new NextSteps(stack, samples, out).print(submission, demos);
            showPortal();
        } catch (IOException e) {
            throw new StartException("The demo's files could not be read or written: " + e, e);
        }
    }

    private void load(Samples samples, List<Demo> demos) throws IOException {
        stack.addClient(ADMIN, Role.ADMIN);
        DemoData data = new DemoData(stack, as(ADMIN));
        data.load(samples, demos);
        out.printf("%nLoaded invented plans, members and providers, and the partners %s and %s.%n", CLINIC, OTHER);
    }

    private void showSftp(Samples samples) {
        String password = "Sftp-1-" + new DataFolder(stack.data()).secrets().obtain("demo-sftp", SFTP_PASSWORD_BYTES);
        JsonNode server = as(CLINIC)
                .put("/v1/partners/" + CLINIC + "/sftp/password", Map.of("password", password))
                .ok()
                .json()
                .path("server");
        out.printf("%nFiles also come and go over SFTP. The password is %s%n%n", password);
        out.printf(
                "   sftp -P %d %s@%s%n",
                server.path("port").asInt(), CLINIC, server.path("host").asText());
        out.printf("   sftp> put %s inbound%n", samples.folder().resolve(Samples.CORRECTED));
        out.printf("   sftp> ls outbound%n");
    }

    private void showPortal() {
        out.printf("%nOr open %s/portal in a browser, and sign in:%n%n", stack.origin());
        showLogin(CLINIC, Role.SUBMITTER, CLINIC);
        showLogin(OTHER, Role.SUBMITTER, OTHER);
        showLogin("demo-analyst", Role.ANALYST, null);
        showLogin(ADMIN, Role.ADMIN, null);
    }

    private void showLogin(String user, Role role, @Nullable String partner) {
        out.printf("   %-12s  password %s  (%s)%n", user, stack.realm().logins().add(user, role, partner), role);
    }

    private Api as(String client) {
        return Api.at(stack.origin()).withToken(stack.token(client));
    }
}
