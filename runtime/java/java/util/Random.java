package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The 48-bit linear congruential generator, with the derived methods that the API specifies. */
@SuppressWarnings("serial")
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final int STATE_BITS = 48;
    private static final long STATE_MASK = (1L << STATE_BITS) - 1;
    private long state;
    private double spareGaussian;
    private boolean hasSpareGaussian;

    public Random() {
        this(SplittableRandom.freshSeed());
    }

    public Random(long seed) {
        setSeed(seed);
    }

    public synchronized void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & STATE_MASK;
        hasSpareGaussian = false;
    }

    protected int next(int bits) {
        synchronized (this) {
            state = (state * MULTIPLIER + INCREMENT) & STATE_MASK;
            return (int) (state >>> (STATE_BITS - bits));
        }
    }

    @Override
    public void nextBytes(byte[] bytes) {
        int pool = 0;
        for (int i = 0; i < bytes.length; i++) {
            pool = i % Integer.BYTES == 0 ? nextInt() : pool >> Byte.SIZE;
            bytes[i] = (byte) pool;
        }
    }

    @Override
    public int nextInt() {
        return next(32);
    }

    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        if ((bound & (bound - 1)) == 0) {
            return (int) ((long) bound * next(31) >> 31);
        }
        while (true) {
            int draw = next(31);
            int value = draw % bound;
            // Overflow marks a draw from the last, incomplete multiple of the bound.
            if (draw - value + (bound - 1) >= 0) {
                return value;
            }
        }
    }

    @Override
    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    @Override
    public boolean nextBoolean() {
        return next(1) != 0;
    }

    @Override
    public float nextFloat() {
        return next(24) * 0x1p-24f;
    }

    @Override
    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) * 0x1p-53;
    }

    @Override
    public synchronized double nextGaussian() {
        if (hasSpareGaussian) {
            hasSpareGaussian = false;
            return spareGaussian;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square != 0) {
                double scale = StrictMath.sqrt(-2 * StrictMath.log(square) / square);
                spareGaussian = y * scale;
                hasSpareGaussian = true;
                return x * scale;
            }
        }
    }
}
