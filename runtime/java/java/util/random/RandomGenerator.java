package java.util.random;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A source of pseudorandom values, all derived from {@link #nextLong()} unless overridden. */
public interface RandomGenerator {
    static RandomGenerator of(String name) {
        return switch (name) {
            case "Random" -> new Random();
            case "SplittableRandom" -> new SplittableRandom();
            default -> throw new IllegalArgumentException(
                    "No implementation of the random number generator algorithm \"" + name
                    + "\" is available");
        };
    }

    static RandomGenerator getDefault() {
        return new SplittableRandom();
    }

    default boolean isDeprecated() {
        return false;
    }

    long nextLong();

    default int nextInt() {
        return (int) (nextLong() >>> 32);
    }

    default boolean nextBoolean() {
        return nextInt() < 0;
    }

    default float nextFloat() {
        return (nextInt() >>> 8) * 0x1p-24f;
    }

    default double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    default void nextBytes(byte[] bytes) {
        long pool = 0;
        for (int i = 0; i < bytes.length; i++) {
            pool = i % Long.BYTES == 0 ? nextLong() : pool >>> Byte.SIZE;
            bytes[i] = (byte) pool;
        }
    }

    default int nextInt(int bound) {
        Ranges.require(bound > 0, "bound must be positive");
        return Ranges.draw(this, 0, bound);
    }

    default int nextInt(int origin, int bound) {
        Ranges.check(origin, bound);
        return Ranges.draw(this, origin, bound);
    }

    default long nextLong(long bound) {
        Ranges.require(bound > 0, "bound must be positive");
        return Ranges.draw(this, 0, bound);
    }

    default long nextLong(long origin, long bound) {
        Ranges.check(origin, bound);
        return Ranges.draw(this, origin, bound);
    }

    default float nextFloat(float bound) {
        Ranges.require(bound > 0 && bound <= Float.MAX_VALUE, "bound must be finite and positive");
        return Ranges.draw(this, 0, bound);
    }

    default float nextFloat(float origin, float bound) {
        Ranges.check(origin, bound);
        return Ranges.draw(this, origin, bound);
    }

    default double nextDouble(double bound) {
        Ranges.require(bound > 0 && bound <= Double.MAX_VALUE, "bound must be finite and positive");
        return Ranges.draw(this, 0, bound);
    }

    default double nextDouble(double origin, double bound) {
        Ranges.check(origin, bound);
        return Ranges.draw(this, origin, bound);
    }

    /** The Box-Muller transform. */
    default double nextGaussian() {
        return StrictMath.sqrt(2 * nextExponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
    }

    default double nextGaussian(double mean, double deviation) {
        Ranges.require(!(deviation < 0), "standard deviation must be non-negative");
        return mean + deviation * nextGaussian();
    }

    default double nextExponential() {
        return -StrictMath.log1p(-nextDouble());
    }

    default IntStream ints() {
        return ints(Long.MAX_VALUE);
    }

    default IntStream ints(int origin, int bound) {
        return ints(Long.MAX_VALUE, origin, bound);
    }

    default IntStream ints(long count) {
        return Ranges.indices(count).mapToInt(index -> nextInt());
    }

    default IntStream ints(long count, int origin, int bound) {
        LongStream indices = Ranges.indices(count);
        Ranges.check(origin, bound);
        return indices.mapToInt(index -> Ranges.draw(this, origin, bound));
    }

    default LongStream longs() {
        return longs(Long.MAX_VALUE);
    }

    default LongStream longs(long origin, long bound) {
        return longs(Long.MAX_VALUE, origin, bound);
    }

    default LongStream longs(long count) {
        return Ranges.indices(count).map(index -> nextLong());
    }

    default LongStream longs(long count, long origin, long bound) {
        LongStream indices = Ranges.indices(count);
        Ranges.check(origin, bound);
        return indices.map(index -> Ranges.draw(this, origin, bound));
    }

    default DoubleStream doubles() {
        return doubles(Long.MAX_VALUE);
    }

    default DoubleStream doubles(double origin, double bound) {
        return doubles(Long.MAX_VALUE, origin, bound);
    }

    default DoubleStream doubles(long count) {
        return Ranges.indices(count).mapToDouble(index -> nextDouble());
    }

    default DoubleStream doubles(long count, double origin, double bound) {
        LongStream indices = Ranges.indices(count);
        Ranges.check(origin, bound);
        return indices.mapToDouble(index -> Ranges.draw(this, origin, bound));
    }

    /** A generator that can make a stream of independent generators. */
    interface StreamableGenerator extends RandomGenerator {
        Stream<RandomGenerator> rngs();

        default Stream<RandomGenerator> rngs(long count) {
            Ranges.checkCount(count);
            return rngs().limit(count);
        }
    }

    /** A generator that can be split in two. */
    interface SplittableGenerator extends StreamableGenerator {
        SplittableGenerator split();

        SplittableGenerator split(SplittableGenerator source);

        default Stream<SplittableGenerator> splits() {
            return splits(this);
        }

        Stream<SplittableGenerator> splits(long count);

        Stream<SplittableGenerator> splits(SplittableGenerator source);

        Stream<SplittableGenerator> splits(long count, SplittableGenerator source);

        @Override
        default Stream<RandomGenerator> rngs() {
            return splits().map(generator -> generator);
        }

        @Override
        default Stream<RandomGenerator> rngs(long count) {
            return splits(count).map(generator -> generator);
        }
    }
}
