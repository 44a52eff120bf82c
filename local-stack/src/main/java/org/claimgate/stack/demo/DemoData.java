package org.claimgate.stack.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.codesets.CodeSetException;
import org.claimgate.codesets.EditionName;
import org.claimgate.codesets.SetIds;
import org.claimgate.engine.pack.Sender;
import org.claimgate.packs.definition.Demo;
import org.claimgate.servers.StartException;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.client.Reply;
import org.claimgate.stack.identity.Role;

/** Loads partners and reference data as an admin would. Each load replaces what the last demo loaded. */
final class DemoData {
    private static final String FILE = "application/octet-stream";

    private final LocalStack stack;
    private final Api admin;
    private final Map<String, Enrollment> partners = new LinkedHashMap<>();

    /** A partner's enrollment. Packs that name the same partner add up. */
    private record Enrollment(
            String name, Set<String> senderIds, Set<String> packs, Set<String> permissions, List<String> usages) {
        Enrollment(String name) {
            this(
                    name,
                    new LinkedHashSet<>(),
                    new LinkedHashSet<>(),
                    new LinkedHashSet<>(),
                    List.of("test", "production"));
        }
    }

    DemoData(LocalStack stack, Api admin) {
        this.stack = stack;
        this.admin = admin;
    }

    void load(Samples samples, List<Demo> demos) throws IOException {
        note(Samples.PACK, new Demo.Partner(Walkthrough.CLINIC, "Demo Clinic", List.of("DEMOCLINIC"), List.of()));
        note(Samples.PACK, new Demo.Partner(Walkthrough.OTHER, "Demo Other Practice", List.of("DEMOOTHER"), List.of()));
        for (Demo demo : demos) {
            note(demo.pack(), demo.partner());
            notePayers(demo);
        }
        partners.forEach((id, enrollment) -> {
            stack.addClient(id, Role.SUBMITTER);
            admin.put("/v1/partners/" + Api.encode(id), enrollment).ok();
        });

        putEach("/v1/plans", "id", samples.dated("plans.json"));
        putEach("/v1/members", "memberId", samples.dated("members.json"));
        putEach("/v1/providers", "id", samples.dated("providers.json"));
        for (Demo demo : demos) {
            try {
                loadPack(demo);
            } catch (IOException | StartException | CodeSetException e) {
                throw new StartException(
                        "The demo data of the pack " + demo.pack() + " was refused. " + e.getMessage(), e);
            }
        }
    }

    private void note(String pack, Demo.Partner partner) {
        Enrollment enrollment = partners.computeIfAbsent(partner.id(), id -> new Enrollment(partner.name()));
        enrollment.packs().add(pack);
        enrollment.senderIds().addAll(partner.senderIds());
        enrollment.permissions().addAll(partner.permissions());
    }

    private void loadPack(Demo demo) throws IOException {
        for (Demo.File plans : demo.plans()) {
            putEach("/v1/plans", "id", plans.bytes());
        }
        demo.members()
                .forEach(table -> admin.post("/v1/members/imports?wait=120", FILE, table.bytes())
                        .ok());
        demo.providers()
                .forEach(table -> admin.post("/v1/providers/imports?wait=120", FILE, table.bytes())
                        .ok());
        demo.codeSets().forEach(this::loadCodeSet);
        demo.tables()
                .forEach((name, table) -> admin.post(
                                "/v1/packs/" + demo.pack() + "/operations/load-" + name, FILE, table.bytes())
                        .ok());
        for (Demo.File payers : demo.payers()) {
            putEach("/v1/payers", "id", payers.bytes());
        }
    }

    /** A payer is a partner too, which sends under its payer id. */
    private void notePayers(Demo demo) throws IOException {
        for (Demo.File payers : demo.payers()) {
            for (JsonNode payer : Reply.JSON.readTree(payers.bytes())) {
                note(
                        demo.pack(),
                        new Demo.Partner(
                                payer.path("partner").asText(),
                                payer.path("name").asText(),
                                List.of(payer.path("id").asText()),
                                List.of(Sender.PAYER)));
            }
        }
    }

    private void loadCodeSet(Demo.File set) {
        if (EditionName.of(set.name())
                .filter(name -> SetIds.KNOWN.contains(name.set()))
                .isPresent()) {
            throw new StartException(set.name() + " is a published code set, which every pack uses, so demo codes in it"
                    + " would reject real claims. Load only sets with an id of the pack's own.");
        }
        admin.post("/v1/code-sets?replace=true&filename=" + Api.encode(set.name()), FILE, set.bytes())
                .ok();
    }

    private void putEach(String route, String idField, byte[] jsonList) throws IOException {
        JsonNode items = Reply.JSON.readTree(jsonList);
        if (!items.isArray()) {
            throw new IOException("A file for " + route + " must hold a JSON list.");
        }
        items.forEach(item -> admin.put(
                        route + "/" + Api.encode(item.path(idField).asText()), item)
                .ok());
    }
}
