package org.claimgate.platform.encryption;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES-256-GCM with a random nonce. Sealed bytes are a header, the nonce, the ciphertext and the tag. */
final class AesGcm {
    static final int KEY_BYTES = 32;

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** The JVM uses the processor's AES instructions only after thousands of calls, so many small ones get there sooner. */
    private static final int SLICE_BYTES = 512;

    /** Making one costs more than opening a small row with it. */
    private static final ThreadLocal<Cipher> CIPHERS = ThreadLocal.withInitial(AesGcm::newCipher);

    private final SecretKey key;

    AesGcm(byte[] key) {
        this.key = new SecretKeySpec(key, "AES");
    }

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    /** The header is stored in the clear, and the context not at all. Neither can be changed unnoticed. */
    byte[] seal(byte[] header, byte[] context, ByteBuffer plain) {
        ByteBuffer sealed = ByteBuffer.allocate(header.length + NONCE_BYTES + plain.remaining() + TAG_BYTES);
        sealed.put(header).put(random(NONCE_BYTES));
        try {
            Cipher cipher = cipher(Cipher.ENCRYPT_MODE, sealed.array(), header.length, context);
            while (plain.remaining() > SLICE_BYTES) {
                cipher.update(plain.slice().limit(SLICE_BYTES), sealed);
                plain.position(plain.position() + SLICE_BYTES);
            }
            cipher.doFinal(plain, sealed);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        return sealed.array();
    }

    /** Empty unless the bytes are just as this key sealed them in this context. */
    Optional<byte[]> open(byte[] sealed, int headerLength, byte[] context) {
        int start = headerLength + NONCE_BYTES;
        if (sealed.length < start + TAG_BYTES) {
            return Optional.empty();
        }
        try {
            return Optional.of(cipher(Cipher.DECRYPT_MODE, sealed, headerLength, context)
                    .doFinal(sealed, start, sealed.length - start));
        } catch (AEADBadTagException e) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Cipher newCipher() {
        try {
            return Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private Cipher cipher(int mode, byte[] sealed, int headerLength, byte[] context) throws GeneralSecurityException {
        Cipher cipher = CIPHERS.get();
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, sealed, headerLength, NONCE_BYTES));
        cipher.updateAAD(sealed, 0, headerLength);
        cipher.updateAAD(context);
        return cipher;
    }
}
