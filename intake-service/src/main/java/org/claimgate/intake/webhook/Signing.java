package org.claimgate.intake.webhook;

import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.encryption.Encryption;

/** A partner's signing secret, and signatures in the form of the Standard Webhooks specification. */
@Singleton
final class Signing {

    private static final int SECRET_BYTES = 32;

    private final Encryption encryption;

    Signing(Encryption encryption) {
        this.encryption = encryption;
    }

    /** Replaces the secret, and gives it as the partner's library wants it. */
    String renew(Tx tx, String partner) {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        byte[] sealed = encryption.sealer(tx, owner(partner)).seal(0, ByteBuffer.wrap(secret));
        tx.update(
                "update webhook set secret = $2 where partner = $1",
                partner,
                Buffer.buffer(sealed).getDelegate());
        return "whsec_" + Base64.getEncoder().encodeToString(secret);
    }

    /** @param webhook the partner's row */
    String signature(Row webhook, UUID call, long seconds, String body) {
        byte[] secret = encryption.open(
                owner(webhook.getString("partner")),
                0,
                webhook.getBuffer("secret").getBytes());
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret, mac.getAlgorithm()));
            byte[] signed = (call + "." + seconds + "." + body).getBytes(StandardCharsets.UTF_8);
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has HMAC-SHA256.", e);
        }
    }

    private static String owner(String partner) {
        return "webhook " + partner;
    }
}
