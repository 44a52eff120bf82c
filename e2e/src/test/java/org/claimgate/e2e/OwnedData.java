package org.claimgate.e2e;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Member;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Sftp;
import org.claimgate.e2e.client.Submitted;
import org.claimgate.e2e.contract.Route;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.client.Reply;

/** One partner with one of everything, and the requests that name those things. */
final class OwnedData {

    private static final Pattern PARAMETER = Pattern.compile("\\{[^}]+}");

    private static final String WITH_OPERATIONS = "bcbs-il";

    /** Reference data, which is the same for every partner. */
    private static final Pattern SHARED = Pattern.compile("/v1/(packs|code-sets)\\b.*");

    /** The query parameters that hold no partner's id, nor that of anything a partner owns. */
    private static final Set<String> NEUTRAL = Set.of("""
            cursor limit wait format pack usage kind status state outcome verdict standing active open collected severity
            rule month from to period top withinDays date snip asOf filename by offset line before as archived
            payer""".split("\\s+"));

    /** @param namesOwnedThing whether its path does, so that another partner must get a 404 */
    record Request(String method, String address, String type, String body, boolean namesOwnedThing) {

        Reply send(Api caller) {
            return caller.send(method, address, type, body);
        }
    }

    private final Partner owner;
    private final String[] telltales;

    /** By the part of the path ahead of the parameter. */
    private final Map<String, String> ids;

    private final Map<String, String> filters;

    /** By route: what it cannot answer without. */
    private final Map<String, String> queries;

    private final Map<String, String> bodies;

    OwnedData(Gateway gateway) {
        owner = gateway.enrol(Map.of("packs", List.of("hipaa", WITH_OPERATIONS)));
        Member member = gateway.addMember();
        String account = Gateway.unique("A");
        // One claim does not balance, so that there are findings and failures too.
        String claims = owner.files().inProduction().claims(member, account, account + "X");
        Submitted file = owner.submit(claims.replaceFirst("(CLM\\*" + account + "X\\*)", "$19"));
        assertThat(file.status()).isEqualTo("partially-accepted");
        String inquiry = owner.files().eligibility(member);
        owner.askEligibility(inquiry);
        String claim = file.records().at("/0/id").asText();
        String codeSet = Gateway.unique("SET");
        gateway.admin()
                .post("/v1/code-sets?set=" + codeSet, "text/csv", "code\nA1")
                .ok();

        // No file is sent after this, so the webhook is never called.
        String webhook = gateway.stack().origin() + "/webhook";
        gateway.admin()
                .put("/v1/partners/" + owner.id() + "/webhook/allowed", Map.of("urls", List.of(webhook)))
                .ok();

        telltales = new String[] {owner.id(), file.id(), claim, account, member.id(), member.lastName()};
        ids = Map.ofEntries(
                entry("/v1/partners/", owner.id()),
                entry("/v1/submissions/", file.id()),
                entry("/v1/accepted-files/", file.id()),
                entry("/v1/reports/submissions/", file.id()),
                entry("/v1/mailbox/", file.json().at("/responses/0/id").asText()),
                entry("/v1/records/", claim),
                entry("/v1/claims/", claim),
                entry("/v1/members/", member.id()),
                entry("/v1/packs/", "hipaa"),
                entry("/v1/packs/{id}/operations/", "list-transmittals"),
                entry("/v1/code-sets/", codeSet),
                entry("/v1/code-sets/{set}/codes/", "A1"));
        filters = Map.of(
                "partner",
                owner.id(),
                "submission",
                file.id(),
                "record",
                claim,
                "interchange",
                inquiry.split("\\*")[13]);
        String ofFile = "submission=" + file.id();
        queries = Map.of("GET /v1/findings", ofFile, "GET /v1/findings/counts", ofFile, "GET /v1/lines", ofFile);
        String subscriber = "\"subscriber\": {\"memberId\": \"%s\", \"lastName\": \"%s\"}"
                .formatted(member.id(), member.lastName());
        bodies = Map.ofEntries(
                entry("PUT /v1/partners/{id}/preferences", "{\"chosen\": {}}"),
                entry("PUT /v1/partners/{id}/sftp/password", "{\"password\": \"" + Sftp.PASSWORD + "\"}"),
                entry("PUT /v1/partners/{id}/sftp/keys", "{\"keys\": []}"),
                entry("PUT /v1/partners/{id}/webhook", "{\"url\": \"" + webhook + "\"}"),
                entry("POST /v1/packs/{id}/operations/{name}", "{\"memberNumber\": \"" + member.id() + "\"}"),
                entry("POST /v1/records/search", "{\"key\": \"" + account + "\"}"),
                entry("POST /v1/validations", claims.replace("CLM*", "CLM**")),
                entry("POST /v1/eligibility", "{" + subscriber + "}"),
                entry("POST /v1/claim-status", "{" + subscriber + ", \"provider\": {\"taxId\": \"540005678\"}}"),
                entry("POST /core/real-time", coreForm("RealTime", "X12_270_Request_005010X279A1", inquiry)),
                entry("POST /core/batch", coreForm("Batch", "X12_005010_Request_Batch_Results_271", "-")));
    }

    /** Whether a request can point at something that exists, in its path, its query or a search. */
    static boolean canName(Route route) {
        return route.path().contains("{")
                || route.path().endsWith("/search")
                || !NEUTRAL.containsAll(route.queryParameters());
    }

    Partner owner() {
        return owner;
    }

    /** Text that only the owner and staff may be shown. */
    String[] telltales() {
        return telltales.clone();
    }

    /** The plainest request. Who may call is settled ahead of any look-up, so an id that is not known is made up. */
    Request request(Route route) {
        return request(route, List.of());
    }

    /** The plainest request, and one for each filter that can name the owner's data. */
    List<Request> waysToAsk(Route route) {
        assertThat(PARAMETER
                        .matcher(route.path())
                        .results()
                        .map(id -> route.path().substring(0, id.start())))
                .as("Add an id that the owner has to OwnedData.ids, for %s", route)
                .isSubsetOf(ids.keySet());
        List<Request> ways = new ArrayList<>(List.of(request(route)));
        for (String name : route.queryParameters()) {
            if (!NEUTRAL.contains(name)) {
                assertThat(filters.keySet())
                        .as("Add '%s' of %s to OwnedData.filters, or to NEUTRAL if it names nothing owned", name, route)
                        .contains(name);
                ways.add(request(route, List.of(name + "=" + filters.get(name))));
            }
        }
        return ways;
    }

    private Request request(Route route, List<String> filter) {
        String path = PARAMETER
                .matcher(route.path())
                .replaceAll(id -> id.group().equals("{service}")
                        ? route.service()
                        : ids.getOrDefault(route.path().substring(0, id.start()), "1"))
                .replace("/hipaa/operations", "/" + WITH_OPERATIONS + "/operations");
        List<String> query = new ArrayList<>(filter);
        if (queries.containsKey(route.toString())) {
            query.add(queries.get(route.toString()));
        }
        boolean isCore = route.path().startsWith("/core/");
        return new Request(
                route.method(),
                query.isEmpty() ? path : path + "?" + String.join("&", query),
                isCore ? "multipart/form-data; boundary=part" : "application/json",
                bodies.getOrDefault(route.toString(), ""),
                route.path().contains("{") && !SHARED.matcher(path).matches());
    }

    private String coreForm(String mode, String payloadType, String payload) {
        StringBuilder form = new StringBuilder();
        List.of(
                        entry("PayloadType", payloadType),
                        entry("ProcessingMode", mode),
                        entry("PayloadID", UUID.randomUUID().toString()),
                        entry("TimeStamp", "2026-03-02T14:05:09Z"),
                        entry("SenderID", owner.senderId()),
                        entry("ReceiverID", "CLAIMGATE"),
                        entry("CORERuleVersion", "2.2.0"),
                        entry("Payload", payload))
                .forEach(field -> form.append("--part\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                        .formatted(field.getKey(), field.getValue())));
        return form + "--part--\r\n";
    }
}
