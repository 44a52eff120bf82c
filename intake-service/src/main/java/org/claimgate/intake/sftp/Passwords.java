package org.claimgate.intake.sftp;

import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/** The policy for passwords, and their slow hashes. A hash names its own cost, so the cost can be raised. */
@Singleton
final class Passwords {

    private static final String SCHEME = "pbkdf2-sha512";
    private static final int SHORTEST = 14;
    private static final int LONGEST = 128;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 512;

    private final int iterations;

    Passwords(SftpSettings settings) {
        iterations = settings.passwordIterations();
    }

    /** All that is wrong with a partner's new password; none if it may be used. */
    static List<String> faults(String password, String partner) {
        List<String> faults = new ArrayList<>();
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            faults.add("have from " + SHORTEST + " to " + LONGEST + " characters");
        }
        require(faults, password, Character::isUpperCase, "an upper-case letter");
        require(faults, password, Character::isLowerCase, "a lower-case letter");
        require(faults, password, Character::isDigit, "a digit");
        require(faults, password, one -> !Character.isLetterOrDigit(one), "a character that is no letter or digit");
        if (password.chars().anyMatch(Character::isISOControl)) {
            faults.add("have no control characters");
        }
        if (password.toLowerCase(Locale.ROOT).contains(partner.toLowerCase(Locale.ROOT))) {
            faults.add("not contain the user name");
        }
        return faults;
    }

    String hash(String password) {
        byte[] salt = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(salt);
        HexFormat hex = HexFormat.of();
        return String.join(
                ":",
                SCHEME,
                Integer.toString(iterations),
                hex.formatHex(salt),
                hex.formatHex(derive(password, salt, iterations)));
    }

    /** With no hash it takes as long, so that the time does not tell which logins exist. */
    boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            derive(password, new byte[SALT_BYTES], iterations);
            return false;
        }
        String[] parts = hash.split(":", -1);
        HexFormat hex = HexFormat.of();
        return MessageDigest.isEqual(
                hex.parseHex(parts[3]), derive(password, hex.parseHex(parts[2]), Integer.parseInt(parts[1])));
    }

    private static void require(List<String> faults, String password, IntPredicate kind, String words) {
        if (password.codePoints().noneMatch(kind)) {
            faults.add("have " + words);
        }
    }

    private static byte[] derive(String password, byte[] salt, int iterations) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt, iterations, HASH_BITS))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has PBKDF2.", e);
        }
    }
}
