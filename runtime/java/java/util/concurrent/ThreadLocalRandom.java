package java.util.concurrent;

import java.util.Random;

/** Random numbers with a state for each thread. Like everything else, they are the same on every run. */
public class ThreadLocalRandom extends Random {
    private static final long serialVersionUID = 1;

    /** The step and the mixing constants of SplitMix64. */
    private static final long STEP = 0x9e3779b97f4a7c15L;
    private static final long FIRST_MIXER = 0xbf58476d1ce4e5b9L, SECOND_MIXER = 0x94d049bb133111ebL;

    private static final ThreadLocal<long[]> STATE =
        ThreadLocal.withInitial(() -> new long[] {mix(Thread.currentThread().getId())});
    private static final ThreadLocalRandom INSTANCE = new ThreadLocalRandom();

    private ThreadLocalRandom() {
        super(0);
    }

    public static ThreadLocalRandom current() {
        return INSTANCE;
    }

    private static long mix(long bits) {
        bits = (bits ^ bits >>> 30) * FIRST_MIXER;
        bits = (bits ^ bits >>> 27) * SECOND_MIXER;
        return bits ^ bits >>> 31;
    }

    @Override
    public void setSeed(long seed) {
        // The superclass's constructor calls this too.
        if (INSTANCE != null) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    public long nextLong() {
        return mix(STATE.get()[0] += STEP);
    }

    @Override
    protected int next(int bits) {
        return (int) (nextLong() >>> Long.SIZE - bits);
    }
}
