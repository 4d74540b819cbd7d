package java.util;

import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** SplitMix64, as Steele, Lea and Flood published it: a counter with an odd step, scrambled on output. */
public final class SplittableRandom implements RandomGenerator, RandomGenerator.SplittableGenerator {
    private static final long GOLDEN_STEP = 0x9e3779b97f4a7c15L;
    private static long seedsGiven;
    private final long step;
    private long counter;

    public SplittableRandom() {
        this(freshSeed());
    }

    public SplittableRandom(long seed) {
        this(seed, GOLDEN_STEP);
    }

    private SplittableRandom(long seed, long step) {
        counter = seed;
        this.step = step;
    }

    /** Differs for each generator of a run. The clock is the machine's, so a run repeats all the same. */
    static long freshSeed() {
        synchronized (SplittableRandom.class) {
            return scramble(++seedsGiven * GOLDEN_STEP + System.nanoTime());
        }
    }

    private long advance() {
        counter += step;
        return counter;
    }

    private static long stir(long bits, int shift, long multiplier) {
        return (bits ^ bits >>> shift) * multiplier;
    }

    private static long scramble(long bits) {
        return stir(stir(stir(bits, 30, 0xbf58476d1ce4e5b9L), 27, 0x94d049bb133111ebL), 31, 1);
    }

    @Override
    public long nextLong() {
        return scramble(advance());
    }

    @Override
    public int nextInt() {
        return (int) (stir(stir(advance(), 33, 0x62a9d9ed799705f5L), 28, 0xcb24d0a5c88c35b3L) >>> 32);
    }

    /** A step whose neighbouring bits are mostly equal mixes badly, so every other bit of it is flipped. */
    private static long stepFrom(long bits) {
        long odd = stir(stir(stir(bits, 33, 0xff51afd7ed558ccdL), 33, 0xc4ceb9fe1a85ec53L), 33, 1) | 1;
        return Long.bitCount(odd ^ odd >>> 1) < 24 ? odd ^ 0xaaaaaaaaaaaaaaaaL : odd;
    }

    @Override
    public SplittableRandom split() {
        return new SplittableRandom(nextLong(), stepFrom(advance()));
    }

    @Override
    public SplittableRandom split(SplittableGenerator source) {
        return new SplittableRandom(source.nextLong(), stepFrom(source.nextLong()));
    }

    @Override
    public Stream<SplittableGenerator> splits(long count) {
        return splits(count, this);
    }

    @Override
    public Stream<SplittableGenerator> splits(SplittableGenerator source) {
        return splits(Long.MAX_VALUE, source);
    }

    @Override
    public Stream<SplittableGenerator> splits(long count, SplittableGenerator source) {
        if (count < 0) {
            throw new IllegalArgumentException("size must be non-negative");
        }
        Objects.requireNonNull(source, "source must be non-null");
        return LongStream.range(0, count).mapToObj(index -> split(source));
    }
}
