package org.claimgate.intake;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.claimgate.servers.Loopback;
import org.claimgate.testkit.ServiceEnvironment;
import org.claimgate.testkit.StandIn;
import org.claimgate.testkit.StandIn.Reply;
import org.claimgate.testkit.Tokens;

/** The usual environment, with tokens that are really signed, and in which calls to intake reach intake itself. */
public final class IntakeEnvironment implements QuarkusTestResourceLifecycleManager {

    private final ServiceEnvironment usual = new ServiceEnvironment();

    @Override
    public Map<String, String> start() {
        Map<String, String> settings = new HashMap<>(usual.start());
        String port = Integer.toString(Loopback.freePort());
        settings.put("quarkus.http.test-port", port);
        settings.put("claimgate.intake.url", "http://" + Loopback.HOST + ":" + port);
        settings.put("claimgate.sftp.port", Integer.toString(Loopback.freePort()));
        settings.put("claimgate.sftp.host-key", hostKey());
        StandIn provider = usual.standIn();
        String service = Tokens.sign(Tokens.claims(provider.realmUrl(), "scripted-stages", "service"));
        provider.on(
                "POST",
                StandIn.TOKEN_PATH,
                Reply.json("{\"access_token\": \"" + service + "\", \"expires_in\": 3600}"));
        return settings;
    }

    @Override
    public void inject(TestInjector test) {
        usual.inject(test);
    }

    @Override
    public void stop() {
        usual.stop();
    }

    private static String hostKey() {
        try {
            byte[] key = KeyPairGenerator.getInstance("Ed25519")
                    .generateKeyPair()
                    .getPrivate()
                    .getEncoded();
            return "-----BEGIN PRIVATE KEY-----\n" + Base64.getEncoder().encodeToString(key)
                    + "\n-----END PRIVATE KEY-----\n";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
