package org.claimgate.eligibility.payer;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.claimgate.eligibility.input.BadField;
import org.claimgate.eligibility.input.Check;
import org.claimgate.engine.directory.Payer;
import org.jspecify.annotations.Nullable;

/**
 * A payer as an admin sends it.
 *
 * @param shortName the start of its name if left out
 * @param realTime null for a payer that answers only files
 */
@RegisterForReflection(targets = {PayerDetails.class, PayerDetails.CoreAddress.class, Payer.class})
public record PayerDetails(
        String id,
        String name,
        String shortName,
        String partner,
        List<String> transactions,
        boolean acknowledgesOnly,
        @Nullable CoreAddress realTime) {

    private static final int MAX_SHORT_NAME = 10;
    private static final List<String> ROUTED = List.of("837p", "837i", "837d", "270", "276", "278", "278n", "275");

    /**
     * Where it takes CORE real-time requests.
     *
     * @param password stored encrypted, and never shown
     */
    public record CoreAddress(String url, String username, String password) {

        CoreAddress checked() {
            URI address = parsed(Check.required("url", url, 500));
            Check.that(
                    address.getHost() != null && address.getUserInfo() == null,
                    "url",
                    "must be an address such as https://edi.example.com/core, with no login in it");
            Check.that(
                    "https".equals(address.getScheme())
                            || ("http".equals(address.getScheme()) && "127.0.0.1".equals(address.getHost())),
                    "url",
                    "must start with https, since patient data goes there");
            Check.that(username.isBlank() == password.isEmpty(), "password", "and username must be given together");
            Check.text("password", password, 500);
            return new CoreAddress(address.toString(), Check.text("username", username, 200), password);
        }

        private static URI parsed(String url) {
            try {
                return new URI(url);
            } catch (URISyntaxException e) {
                throw new BadField("url", "is not an address");
            }
        }

        @Override
        public String toString() {
            return url;
        }
    }

    PayerDetails checked(String inPath) {
        String payerId = Check.id("id", inPath, id, 15);
        Check.that(payerId.matches("[A-Za-z0-9._-]{2,}"), "id", "must be 2 to 15 letters, digits, dots or hyphens");
        String fullName = Check.required("name", name, 60);
        String brief = shortName.isEmpty()
                ? fullName.substring(0, Math.min(MAX_SHORT_NAME, fullName.length()))
                        .strip()
                        .replaceAll("[^A-Za-z0-9]", "_")
                : shortName;
        Check.that(ROUTED.containsAll(transactions), "transactions", "must be among: " + String.join(", ", ROUTED));
        CoreAddress address = realTime;
        return new PayerDetails(
                payerId,
                fullName,
                Check.code("shortName", brief, "[A-Z0-9_]{1,10}", "BCBS_OF_FL"),
                Check.required("partner", partner, 64),
                transactions.stream().distinct().toList(),
                acknowledgesOnly,
                address == null ? null : Check.within("realTime", address::checked));
    }

    PayerDetails withoutPassword() {
        CoreAddress address = realTime == null ? null : new CoreAddress(realTime.url(), realTime.username(), "");
        return new PayerDetails(id, name, shortName, partner, transactions, acknowledgesOnly, address);
    }

    public Payer toPayer() {
        return new Payer(id, name, shortName, partner, transactions, acknowledgesOnly, realTime != null);
    }
}
