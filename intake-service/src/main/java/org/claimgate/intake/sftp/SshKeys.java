package org.claimgate.intake.sftp;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.claimgate.platform.failure.Fault;
import org.claimgate.platform.http.Problem;

/** Reads keys as OpenSSH writes them. */
final class SshKeys {

    private static final int LEAST_RSA_BITS = 2048;
    private static final Pattern LINE = Pattern.compile(
            "((?:ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp(?:256|384|521)) [A-Za-z0-9+/=]{40,3000})( \\P{Cntrl}{1,200})?");

    private SshKeys() {}

    /** The key in the one line of a {@code .pub} file, or a 400 that says what is wrong. */
    static PublicKey publicKey(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw bad(
                    "A key is the one line of a .pub file, which starts with ssh-ed25519, ecdsa-sha2-nistp or ssh-rsa."
                            + " Never send the private key.");
        }
        PublicKey key;
        try {
            key = PublicKeyEntry.parsePublicKeyEntry(parts.group(1))
                    .resolvePublicKey(null, Map.of(), PublicKeyEntryResolver.FAILING);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw bad("A key is damaged. Copy the whole line of its .pub file.");
        }
        if (key instanceof RSAPublicKey rsa && rsa.getModulus().bitLength() < LEAST_RSA_BITS) {
            throw bad("An RSA key needs at least " + LEAST_RSA_BITS + " bits.");
        }
        return key;
    }

    /** The keys in the text of one or more private key files. */
    static List<KeyPair> hostKeys(String text) {
        List<KeyPair> keys = new ArrayList<>();
        try {
            keys.addAll(SecurityUtils.getKeyPairResourceParser()
                    .loadKeyPairs(null, NamedResource.ofName("host key"), null, text));
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            keys.clear();
        }
        if (keys.isEmpty()) {
            throw new Fault("CLAIMGATE_SFTP_HOST_KEY is not the text of a private key without a passphrase."
                    + " Make one with: ssh-keygen -t ed25519 -N '' -f host-key");
        }
        return keys;
    }

    /** As {@code ssh-keygen -l} prints it. */
    static String fingerprint(PublicKey key) {
        return KeyUtils.getFingerPrint(key);
    }

    static Problem bad(String detail) {
        return Problem.badRequest("bad-key", detail);
    }
}
