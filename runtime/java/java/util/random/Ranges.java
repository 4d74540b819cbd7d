package java.util.random;

import java.util.stream.LongStream;

/** Unbiased draws from half-open ranges, which use up a seeded generator just as they do on OpenJDK. */
final class Ranges {
    private Ranges() {
    }

    static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    static void check(long origin, long bound) {
        require(origin < bound, "bound must be greater than origin");
    }

    static void check(float origin, float bound) {
        require(origin < bound && bound - origin <= Float.MAX_VALUE, "bound must be greater than origin");
    }

    static void check(double origin, double bound) {
        require(origin < bound && bound - origin <= Double.MAX_VALUE, "bound must be greater than origin");
    }

    static void checkCount(long count) {
        require(count >= 0, "size must be non-negative");
    }

    static LongStream indices(long count) {
        checkCount(count);
        return LongStream.range(0, count);
    }

    static int draw(RandomGenerator source, int origin, int bound) {
        int width = bound - origin;
        if ((width & (width - 1)) == 0) {
            return origin + (source.nextInt() & (width - 1));
        }
        while (true) {
            int bits = source.nextInt();
            if (width > 0) {
                int offset = (bits >>> 1) % width;
                // Overflow marks a draw from the last, incomplete multiple of the width.
                if ((bits >>> 1) - offset + (width - 1) >= 0) {
                    return origin + offset;
                }
            } else if (bits >= origin && bits < bound) {
                return bits;
            }
        }
    }

    static long draw(RandomGenerator source, long origin, long bound) {
        long width = bound - origin;
        if ((width & (width - 1)) == 0) {
            return origin + (source.nextLong() & (width - 1));
        }
        while (true) {
            long bits = source.nextLong();
            if (width > 0) {
                long offset = (bits >>> 1) % width;
                // Overflow marks a draw from the last, incomplete multiple of the width.
                if ((bits >>> 1) - offset + (width - 1) >= 0) {
                    return origin + offset;
                }
            } else if (bits >= origin && bits < bound) {
                return bits;
            }
        }
    }

    static float draw(RandomGenerator source, float origin, float bound) {
        float value = source.nextFloat() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    static double draw(RandomGenerator source, double origin, double bound) {
        double value = source.nextDouble() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }
}
