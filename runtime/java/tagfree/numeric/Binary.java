package tagfree.numeric;

/** The fields of a double: a finite one is {@code significand} times two to the {@code exponent}. */
public final class Binary {
    public static final int FRACTION_BITS = 52;
    public static final int LEAST_EXPONENT = -1074;

    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

    private Binary() {}

    /** The power of two of the leading bit; one below the normal range for zero and subnormal numbers. */
    public static int leadingExponent(double x) {
        return ((int) (Double.doubleToRawLongBits(x) >> FRACTION_BITS) & 0x7ff) - Double.MAX_EXPONENT;
    }

    public static int exponent(double x) {
        return Math.max(leadingExponent(x) - FRACTION_BITS, LEAST_EXPONENT);
    }

    public static long significand(double x) {
        long fraction = Double.doubleToRawLongBits(x) & HIDDEN_BIT - 1;
        return leadingExponent(x) < Double.MIN_EXPONENT ? fraction : fraction | HIDDEN_BIT;
    }

    /** For a power in the normal range. */
    public static double twoTo(int power) {
        return Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << FRACTION_BITS);
    }

    /**
     * Rounds {@code bits}, which is not negative, times two to the {@code exponent} to the nearest number of
     * {@code precision} bits that has no bit below {@code leastExponent}. A caller that has dropped bits
     * gives at least two more than the precision, and sets the lowest.
     */
    public static double round(long bits, int exponent, int precision, int leastExponent) {
        int excess = Math.max(64 - Long.numberOfLeadingZeros(bits) - precision, leastExponent - exponent);
        if (bits == 0 || excess > 63) {
            return 0;
        }
        if (excess > 0) {
            bits = bits + (1L << excess - 1) - 1 + (bits >> excess & 1) >>> excess;
            exponent += excess;
        }
        if (exponent > Double.MAX_EXPONENT) {
            return Double.POSITIVE_INFINITY;
        }
        return bits * twoTo(exponent / 2) * twoTo(exponent - exponent / 2);
    }

    public static double round(long bits, int exponent) {
        return round(bits, exponent, FRACTION_BITS + 1, LEAST_EXPONENT);
    }
}
