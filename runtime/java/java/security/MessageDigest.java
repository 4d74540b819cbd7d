package java.security;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** MD5, SHA-1 and the SHA-2 family. */
public abstract class MessageDigest extends MessageDigestSpi {
    private final String algorithm;

    protected MessageDigest(String algorithm) {
        this.algorithm = algorithm;
    }

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        return switch (Objects.requireNonNull(algorithm, "null algorithm name").toUpperCase()) {
            case "MD5" -> new Md5(algorithm);
            case "SHA", "SHA1", "SHA-1" -> new Sha1(algorithm);
            case "SHA-224", "SHA224" -> new Sha2(algorithm, 28);
            case "SHA-256", "SHA256" -> new Sha2(algorithm, 32);
            case "SHA-384", "SHA384" -> new Sha2(algorithm, 48);
            case "SHA-512", "SHA512" -> new Sha2(algorithm, 64);
            case "SHA-512/224" -> Sha2.shortened(algorithm, 28);
            case "SHA-512/256" -> Sha2.shortened(algorithm, 32);
            case "SHA3-224" -> new Sha3(algorithm, 28);
            case "SHA3-256" -> new Sha3(algorithm, 32);
            case "SHA3-384" -> new Sha3(algorithm, 48);
            case "SHA3-512" -> new Sha3(algorithm, 64);
            default -> throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
        };
    }

    public final String getAlgorithm() {
        return algorithm;
    }

    public final int getDigestLength() {
        return engineGetDigestLength();
    }

    public void update(byte b) {
        engineUpdate(b);
    }

    public void update(byte[] bytes) {
        engineUpdate(bytes, 0, bytes.length);
    }

    public void update(byte[] bytes, int offset, int length) {
        if (bytes == null || bytes.length - offset < length) {
            throw new IllegalArgumentException(
                bytes == null ? "No input buffer given" : "Input buffer too short");
        }
        engineUpdate(bytes, offset, length);
    }

    public final void update(ByteBuffer source) {
        engineUpdate(source);
    }

    public byte[] digest() {
        return engineDigest();
    }

    public byte[] digest(byte[] last) {
        update(last);
        return digest();
    }

    public int digest(byte[] target, int offset, int length) throws DigestException {
        if (target.length - offset < length) {
            throw new IllegalArgumentException("Output buffer too small for specified offset and length");
        }
        return engineDigest(target, offset, length);
    }

    public void reset() {
        engineReset();
    }

    public static boolean isEqual(byte[] a, byte[] b) {
        return Arrays.equals(a, b);
    }
}
