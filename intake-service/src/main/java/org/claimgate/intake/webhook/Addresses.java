package org.claimgate.intake.webhook;

import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The form that a webhook's address must have. Whether it is called at all is for an admin to allow. */
@Singleton
final class Addresses {

    private static final int MAX_LENGTH = 2000;
    private static final int LAST_PORT = 65_535;

    private final List<String> schemes;

    Addresses(@ConfigProperty(name = "claimgate.webhook.plain-http", defaultValue = "false") boolean plainHttp) {
        schemes = plainHttp ? List.of("https", "http") : List.of("https");
    }

    /** Why an address cannot be called; empty if it can. */
    Optional<String> refusal(String address) {
        URI uri;
        try {
            uri = new URI(address);
        } catch (URISyntaxException e) {
            return Optional.of("An address must be a URL, such as https://example.org/claimgate.");
        }
        if (uri.getScheme() == null || !schemes.contains(uri.getScheme()) || uri.getHost() == null) {
            return Optional.of("An address must start with " + String.join(":// or ", schemes) + ":// and a host.");
        }
        if (uri.getUserInfo() != null || uri.getFragment() != null) {
            return Optional.of("An address must have no user name, password or fragment.");
        }
        return address.length() > MAX_LENGTH || uri.getPort() > LAST_PORT
                ? Optional.of("An address has at most " + MAX_LENGTH + " characters, and a port up to 65535.")
                : Optional.empty();
    }
}
