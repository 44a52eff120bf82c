package org.claimgate.stack.identity;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.claimgate.servers.StartException;
import org.claimgate.stack.data.DataFolder;
import org.claimgate.stack.data.Secrets;
import org.claimgate.stack.door.Call;

/** The realm {@code claimgate} in a running Keycloak. Every change can be repeated, so an interrupted one can be finished. */
public final class Realm {
    public static final String NAME = "claimgate";
    public static final String AUDIENCE = "claimgate";

    /** The client through which intake gives partners their credentials. */
    public static final String CLIENT_MANAGER = "intake-client-manager";

    /** The client of Keycloak's master realm through which this one is managed. */
    static final String MASTER_CLIENT = "keycloak-admin";

    private static final int TOKEN_SECONDS = 3600;

    private final String base;
    private final DataFolder data;

    /** Takes Keycloak's own origin or the front door's. */
    public Realm(URI origin, DataFolder data) {
        this.base = origin + Keycloak.PATH;
        this.data = data;
    }

    public String url() {
        return base + "/realms/" + NAME;
    }

    public String tokenUrl() {
        return tokenUrl(NAME);
    }

    /** An access token of the client, valid for an hour. */
    public String token(String client) {
        Secrets secrets = data.clientSecrets();
        String secret = secrets.find(client)
                .orElseThrow(() -> new StartException("This stack has no client '" + client + "'. It has "
                        + String.join(", ", secrets.names()) + ". Add one with 'claimgate client'."));
        return token(NAME, client, secret);
    }

    /** Makes sure of a client that logs in with a secret and has the role, and returns the secret. */
    public String addClient(String client, Role role) {
        if (!Secrets.isName(client)) {
            throw new StartException("'" + client + "' cannot be a client id. Use up to 64 letters, digits, dots,"
                    + " hyphens and underscores, starting with a letter or digit.");
        }
        Admin admin = admin();
        Optional<String> existing = admin.idOf(client);
        if (existing.isPresent() && data.clientSecrets().find(client).isEmpty()) {
            throw new StartException("Keycloak already has a client '" + client + "' of its own. Choose another id.");
        }
        String secret = data.clientSecrets().obtain(client);
        if (existing.isEmpty()) {
            admin.call("/" + NAME + "/clients", describe(client, secret).encode());
        }
        admin.grant(client, role);
        return secret;
    }

    public Logins logins() {
        return new Logins(this, data);
    }

    /** Adds clients or users, as Keycloak's own export writes them. */
    void importPart(JsonObject part) {
        admin().call("/" + NAME + "/partialImport", part.encode());
    }

    /** Makes sure of {@link #CLIENT_MANAGER}, which may manage this realm's clients, but no user or role. */
    void addClientManager() {
        Admin admin = admin();
        if (admin.idOf(CLIENT_MANAGER).isEmpty()) {
            JsonObject manager = describe(CLIENT_MANAGER, data.secrets().obtain(CLIENT_MANAGER));
            admin.call(
                    "/" + NAME + "/clients",
                    manager.put("protocolMappers", JsonArray.of()).encode());
        }
        String management = "/clients/" + admin.idOf("realm-management").orElseThrow();
        admin.call(
                "/" + NAME + admin.accountOf(CLIENT_MANAGER) + "/role-mappings" + management,
                "[" + admin.get(management + "/roles/manage-clients") + "]");
    }

    boolean exists() {
        return Call.succeeds(url());
    }

    void create() {
        List<JsonObject> roles = Arrays.stream(Role.values())
                .map(role -> JsonObject.of("name", role.toString()))
                .toList();
        JsonObject realm = JsonObject.of("realm", NAME, "enabled", true, "accessTokenLifespan", TOKEN_SECONDS)
                .put("displayName", "Claimgate")
                .put("roles", JsonObject.of("realm", new JsonArray(roles)));
        admin().call("", realm.encode());
    }

    static JsonObject describe(String client, String secret) {
        JsonObject audience = JsonObject.of("name", "audience", "protocol", "openid-connect")
                .put("protocolMapper", "oidc-audience-mapper")
                .put("config", JsonObject.of("included.custom.audience", AUDIENCE, "access.token.claim", "true"));
        return JsonObject.of("clientId", client, "secret", secret, "publicClient", false)
                .put("serviceAccountsEnabled", true)
                .put("standardFlowEnabled", false)
                .put("directAccessGrantsEnabled", false)
                .put("protocolMappers", JsonArray.of(audience));
    }

    private Admin admin() {
        return new Admin(
                base + "/admin/realms",
                token("master", MASTER_CLIENT, data.secrets().obtain(MASTER_CLIENT)));
    }

    private String tokenUrl(String realm) {
        return base + "/realms/" + realm + "/protocol/openid-connect/token";
    }

    private String token(String realm, String client, String secret) {
        String form = "grant_type=client_credentials&client_id=" + client + "&client_secret=" + secret;
        Map<String, String> headers = Map.of("Content-Type", "application/x-www-form-urlencoded");
        return new JsonObject(send(tokenUrl(realm), headers, form)).getString("access_token");
    }

    private static String send(String url, Map<String, String> headers, String body) {
        try {
            Call call = Call.send(url, headers, body);
            // After PostgreSQL has restarted, each of Keycloak's pooled connections fails one request.
            for (int tried = 0; call.status() == 500 && tried < Keycloak.CONNECTIONS; tried++) {
                call = Call.send(url, headers, body);
            }
            if (call.status() >= 300) {
                throw new StartException(url + " answered " + call.status() + ": " + call.body());
            }
            return call.body();
        } catch (IOException e) {
            throw new StartException("Keycloak cannot be reached at " + url + ": " + e.getMessage(), e);
        }
    }

    /** Keycloak's admin API. */
    private record Admin(String url, String token) {
        String call(String path, String json) {
            return send(
                    url + path, Map.of("Authorization", "Bearer " + token, "Content-Type", "application/json"), json);
        }

        String get(String pathInRealm) {
            return call("/" + NAME + pathInRealm, "");
        }

        Optional<String> idOf(String client) {
            return fields(get("/clients?clientId=" + client), "id").stream().findFirst();
        }

        String accountOf(String client) {
            String account = get("/clients/" + idOf(client).orElseThrow() + "/service-account-user");
            return "/users/" + new JsonObject(account).getString("id");
        }

        void grant(String client, Role role) {
            String mappings = accountOf(client) + "/role-mappings/realm";
            List<String> held = fields(get(mappings), "name");
            for (Role other : Role.values()) {
                if (other != role && held.contains(other.toString())) {
                    throw new StartException("The client '" + client + "' already exists with the role " + other + ".");
                }
            }
            call("/" + NAME + mappings, "[" + get("/roles/" + role) + "]");
        }

        private static List<String> fields(String jsonArray, String field) {
            JsonArray objects = new JsonArray(jsonArray);
            return IntStream.range(0, objects.size())
                    .mapToObj(i -> objects.getJsonObject(i).getString(field))
                    .toList();
        }
    }
}
