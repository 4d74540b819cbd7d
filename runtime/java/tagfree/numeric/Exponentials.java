package tagfree.numeric;

/** Powers and the hyperbolic functions, each worked out to some 66 bits and then rounded. */
public final class Exponentials {
    private static final int STEP_BITS = 7;
    private static final int STEPS = 1 << STEP_BITS;

    /** Two to the power of each index over {@link #STEPS}. */
    private static final Wide[] POWERS = new Wide[STEPS];

    static {
        Wide step = Wide.of(2);
        for (int i = 0; i < STEP_BITS; i++) {
            step = step.sqrt();
        }
        POWERS[0] = Wide.of(1);
        for (int i = 1; i < STEPS; i++) {
            POWERS[i] = POWERS[i - 1].times(step);
        }
    }

    private Exponentials() {}

    /** The nearest count of steps of ln 2 over {@link #STEPS}. */
    private static int steps(double x) {
        return (int) (x * (STEPS / Logarithms.LN_2) + (x < 0 ? -0.5 : 0.5));
    }

    /** The exponential of {@code high + low}, without the factor of two to the {@code steps >> STEP_BITS}. */
    private static Wide significand(double high, double low, int steps) {
        double head = high - steps * (Logarithms.LN_2_HEAD / STEPS);
        double tail = low - steps * (Logarithms.LN_2_TAIL / STEPS);
        double r = head + tail;
        double curve = r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720)))));
        Wide base = POWERS[steps & STEPS - 1];
        double slope = base.high * r;
        double small = Wide.productError(base.high, r) + base.low + base.low * r
            + base.high * (Wide.sumError(head, tail) + curve);
        return new Wide(base.high + slope, Wide.sumError(base.high, slope) + small);
    }

    /** The exponential of {@code high + low}, times two to the {@code shift}. */
    private static double exp(double high, double low, int shift) {
        if (!(Math.abs(high) < 800)) {
            return high < 0 ? 0 : high * Double.POSITIVE_INFINITY;
        }
        int steps = steps(high);
        return significand(high, low, steps).scaled((steps >> STEP_BITS) + shift);
    }

    public static double exp(double x) {
        return exp(x, 0, 0);
    }

    /** The exponential less one, for a magnitude up to 100. */
    private static Wide growth(double x) {
        if (Math.abs(x) < 0x1p-5) {
            double tail = 0;
            for (int n = 11; n > 2; n--) {
                tail = (1 + tail) * x / n;
            }
            return Wide.product(x, x / 2).times(new Wide(1, tail)).plus(x);
        }
        int steps = steps(x);
        return significand(x, 0, steps).times(Binary.twoTo(steps >> STEP_BITS)).plus(-1);
    }

    public static double expm1(double x) {
        return Math.abs(x) < 0x1p-60 ? x : Math.abs(x) < 100 ? growth(x).high : exp(x) - 1;
    }

    public static double sinh(double x) {
        double size = Math.abs(x);
        if (size < 0x1p-30) {
            return x;
        }
        if (!(size < 40)) {
            return Math.copySign(exp(size, 0, -1), x);
        }
        Wide growth = growth(size);
        return Math.copySign(growth.plus(growth.over(growth.plus(1))).high / 2, x);
    }

    public static double cosh(double x) {
        double size = Math.abs(x);
        if (!(size < 40)) {
            return exp(size, 0, -1);
        }
        Wide rising = growth(size).plus(1);
        return rising.plus(Wide.of(1).over(rising)).high / 2;
    }

    public static double tanh(double x) {
        double size = Math.abs(x);
        if (size < 0x1p-30) {
            return x;
        }
        if (!(size < 40)) {
            return Math.signum(x);
        }
        Wide growth = growth(2 * size);
        return Math.copySign(growth.over(growth.plus(2)).high, x);
    }

    public static double pow(double x, double y) {
        if (y == 2) {
            return x * x;
        }
        if (y == 0) {
            return 1;
        }
        if (x != x || y != y) {
            return Double.NaN;
        }
        boolean whole = Math.rint(y) == y;
        if (x < 0 && !whole && x != Double.NEGATIVE_INFINITY) {
            return Double.NaN;
        }
        double magnitude = powOfMagnitude(Math.abs(x), y, whole);
        boolean odd = whole && Math.abs(y) < 0x1p53 && ((long) y & 1) != 0;
        return odd ? Math.copySign(magnitude, x) : magnitude;
    }

    private static double powOfMagnitude(double x, double y, boolean whole) {
        if (x == 1) {
            return Double.isInfinite(y) ? Double.NaN : 1;
        }
        if (x == 0 || Double.isInfinite(x) || Math.abs(y) > 0x1p70) {
            return x > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        if (y == 0.5) {
            return Math.sqrt(x);
        }
        // Multiplying is exact when the result is, which settles ties such as 10^23.
        if (whole && y > 0 && y <= 64 && (Math.abs(Binary.leadingExponent(x)) + 1) * y < 900) {
            Wide result = Wide.of(x);
            for (int bit = Integer.highestOneBit((int) y) >> 1; bit > 0; bit >>= 1) {
                result = result.times(result);
                result = ((int) y & bit) == 0 ? result : result.times(x);
            }
            return result.high;
        }
        Wide exponent = Logarithms.natural(x).times(y);
        return exp(exponent.high, exponent.low, 0);
    }

    public static double cbrt(double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return x;
        }
        int third = Binary.leadingExponent(x) / 3;
        double reduced = Math.scalb(Math.abs(x), -3 * third);
        double guess = exp(Logarithms.log(reduced) / 3);
        double excess = Wide.product(guess, guess).times(guess).plus(-reduced).high;
        return Math.copySign((guess - excess / (3 * guess * guess)) * Binary.twoTo(third), x);
    }
}
