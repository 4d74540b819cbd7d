package java.security;

import java.nio.ByteBuffer;
import java.util.Random;

/**
 * Random numbers from SHA-256 over a seed and a counter. The machine has no entropy, so they are the same on
 * every run, and are no secret unless the program supplies a secret seed.
 */
public class SecureRandom extends Random {
    private static final long serialVersionUID = 1L;
    private static long instances;

    private byte[] state = Long.toString(nextInstance()).getBytes();
    private long counter;
    private String algorithm = "NativePRNG";

    public SecureRandom() {
        super(0);
    }

    public SecureRandom(byte[] seed) {
        this();
        setSeed(seed);
    }

    /** Each of the platform's usual names gives this one generator. */
    public static SecureRandom getInstance(String algorithm) throws NoSuchAlgorithmException {
        String[] names = {"NativePRNG", "NativePRNGBlocking", "NativePRNGNonBlocking", "SHA1PRNG", "DRBG"};
        for (String name : names) {
            if (algorithm.equalsIgnoreCase(name)) {
                SecureRandom random = new SecureRandom();
                random.algorithm = algorithm;
                return random;
            }
        }
        throw new NoSuchAlgorithmException(algorithm + " SecureRandom not available");
    }

    public static SecureRandom getInstanceStrong() throws NoSuchAlgorithmException {
        return getInstance("NativePRNGBlocking");
    }

    public static byte[] getSeed(int length) {
        return new SecureRandom().generateSeed(length);
    }

    public String getAlgorithm() {
        return algorithm;
    }

    private static synchronized long nextInstance() {
        return instances++;
    }

    private byte[] hashWith(byte[] more) {
        MessageDigest digest = new Sha2("SHA-256", 32);
        digest.update(state);
        return digest.digest(more);
    }

    /** A seed adds to the earlier ones. */
    public synchronized void setSeed(byte[] seed) {
        state = hashWith(seed);
    }

    /** Zero is what the superclass passes before this object is ready, and is ignored. */
    @Override
    public void setSeed(long seed) {
        if (seed != 0) {
            setSeed(Long.toString(seed).getBytes());
        }
    }

    @Override
    public synchronized void nextBytes(byte[] bytes) {
        for (int at = 0; at < bytes.length; at += 32) {
            byte[] block = hashWith(Long.toString(counter++).getBytes());
            System.arraycopy(block, 0, bytes, at, Math.min(block.length, bytes.length - at));
        }
    }

    @Override
    protected final int next(int bits) {
        byte[] bytes = new byte[Integer.BYTES];
        nextBytes(bytes);
        return (int) (Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt()) >>> Integer.SIZE - bits);
    }

    public byte[] generateSeed(int length) {
        byte[] seed = new byte[length];
        nextBytes(seed);
        return seed;
    }
}
