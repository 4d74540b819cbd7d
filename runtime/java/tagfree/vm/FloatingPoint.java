package tagfree.vm;

/** The floating-point operations of bytecode that the machine lacks. */
final class FloatingPoint {
    private static final int FRACTION_BITS = 52;
    private static final long IMPLICIT_BIT = 1L << FRACTION_BITS;
    private static final long INFINITY = 0x7FFL << FRACTION_BITS;

    /** A significand can be shifted this far without reaching the sign. */
    private static final int STEP = 10;

    private FloatingPoint() {}

    /** The remainder is always exact, so it is the same when worked out in double precision. */
    static float singleRemainder(float dividend, float divisor) {
        return (float) remainder(dividend, divisor);
    }

    /** Long division of the significands, keeping only the remainder. */
    static double remainder(double dividend, double divisor) {
        long sign = Double.doubleToRawLongBits(dividend) & Long.MIN_VALUE;
        long top = Double.doubleToRawLongBits(dividend) & Long.MAX_VALUE;
        long bottom = Double.doubleToRawLongBits(divisor) & Long.MAX_VALUE;
        if (top >= INFINITY || bottom > INFINITY || bottom == 0) {
            return Double.NaN;
        }
        if (top < bottom) {
            return dividend;
        }
        long modulus = significand(bottom);
        long rest = significand(top) % modulus;
        int exponent = exponent(bottom);
        for (int distance = exponent(top) - exponent; distance > 0; distance -= STEP) {
            rest = (rest << (distance < STEP ? distance : STEP)) % modulus;
        }
        if (rest == 0) {
            return Double.longBitsToDouble(sign);
        }
        int shift = Long.numberOfLeadingZeros(rest) - (Long.SIZE - 1 - FRACTION_BITS);
        if (shift >= exponent) {
            shift = exponent - 1;
        }
        // The implicit bit, if there is one, carries into the exponent.
        long magnitude = ((long) (exponent - shift - 1) << FRACTION_BITS) + (rest << shift);
        return Double.longBitsToDouble(sign | magnitude);
    }

    private static long significand(long bits) {
        return bits < IMPLICIT_BIT ? bits : bits & (IMPLICIT_BIT - 1) | IMPLICIT_BIT;
    }

    private static int exponent(long bits) {
        return bits < IMPLICIT_BIT ? 1 : (int) (bits >>> FRACTION_BITS);
    }
}
