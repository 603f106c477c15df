package org.vigil.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.springframework.security.crypto.keygen.BytesKeyGenerator;
import org.springframework.security.crypto.keygen.KeyGenerators;

/** Makes and hashes keys and session tokens. With 256 random bits they need no salt and no slow hash. */
final class Secrets {

    private static final BytesKeyGenerator RANDOM = KeyGenerators.secureRandom(32);

    private Secrets() {}

    static String generate(String prefix) {
        return prefix + encode(RANDOM.generateKey());
    }

    static byte[] digest(String secret) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** A value that only the secret's holder can compute, and that reveals neither it nor its stored digest. */
    static String derive(String purpose, String secret) {
        return encode(digest(purpose + ":" + secret));
    }

    /** Compares in constant time. */
    static boolean same(String expected, String given) {
        return MessageDigest.isEqual(expected.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
