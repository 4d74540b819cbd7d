package tagfree.numeric;

/** Sine, cosine and tangent, each worked out to some 66 bits and then rounded. */
public final class Sines {
    static final double HALF_PI = Math.PI / 2, HALF_PI_TAIL = 0x1.1a62633145c07p-54;

    /** Half of pi in parts of 32 bits, whose products with a count of quadrants are exact, and the rest. */
    private static final double PART_1 = 0x1.921fb544p0, PART_2 = 0x1.0b4611ap-34, PART_3 = 0x1.898cc516p-64,
        PART_4 = 0x1.01b839a25204ap-96;

    /** The binary fraction of 2 / pi, sixteen bits a character. */
    private static final String TWO_OVER_PI = ""
        + "\ua2f9\u836e\u4e44\u1529\ufc27\u57d1\uf534\uddc0\udb62\u9599\u3c43\u9041\ufe51\u63ab\udebb\uc561"
        + "\ub724\u6e3a\u424d\ud2e0\u0649\u2eea\u09d1\u921c\ufe1d\ueb1c\ub129\ua73e\ue882\u35f5\u2ebb\u4484"
        + "\ue99c\u7026\ub45f\u7e41\u3991\ud639\u8353\u39f4\u9c84\u5f8b\ubdf9\u283b\u1ff8\u97ff\ude05\u980f"
        + "\uef2f\u118b\u5a0a\u6d1f\u6d36\u7ecf\u27cb\u09b7\u4f46\u3f66\u9e5f\uea2d\u7527\ubac7\uebe5\uf17b"
        + "\u3d07\u39f7\u8a52\u92ea\u6bfb\u5fb1\u1f8d\u5d08\u5603\u3046\ufc7b\u6bab\uf0cf\ubc20";

    private static final int STEPS = 64;

    /** The sine and cosine of each index over {@link #STEPS}, to beyond a quarter of pi. */
    private static final Wide[] SINES = new Wide[52];
    private static final Wide[] COSINES = new Wide[SINES.length];

    static {
        Wide sine = Wide.of(0);
        Wide term = Wide.of(1.0 / STEPS);
        for (int n = 2; n < 16; n += 2) {
            sine = sine.plus(term);
            term = term.over(Wide.of(-STEPS * STEPS * n * (n + 1)));
        }
        Wide cosine = sine.times(sine).negate().plus(1).sqrt();
        SINES[0] = Wide.of(0);
        COSINES[0] = Wide.of(1);
        for (int i = 1; i < SINES.length; i++) {
            SINES[i] = SINES[i - 1].times(cosine).plus(COSINES[i - 1].times(sine));
            COSINES[i] = COSINES[i - 1].times(cosine).minus(SINES[i - 1].times(sine));
        }
    }

    /** An angle is {@code quadrant} right angles, plus a rest of at most half a right angle either way. */
    private int quadrant;
    private final Wide rest;

    private Sines(double angle) {
        rest = angle < 0x1p20 ? reduceSmall(angle) : reduceLarge(angle);
    }

    private Wide reduceSmall(double angle) {
        quadrant = (int) (angle * (1 / HALF_PI) + 0.5);
        double first = angle - quadrant * PART_1;
        double second = first - quadrant * PART_2;
        double third = second - quadrant * PART_3;
        double lost = Wide.sumError(first, -quadrant * PART_2) + Wide.sumError(second, -quadrant * PART_3);
        return new Wide(third, lost - quadrant * PART_4);
    }

    /** Multiplies by only those bits of 2 / pi that affect the product modulo four (Payne and Hanek). */
    private Wide reduceLarge(double angle) {
        int exponent = Binary.exponent(angle);
        long low = Binary.significand(angle) & 0xffffffffL;
        long high = Binary.significand(angle) >> 32;
        // Digits of sixteen bits: the first is the whole part, the others the fraction.
        long[] digits = new long[14];
        long carry = 0;
        for (int i = digits.length - 1; i >= 0; i--) {
            carry += low * bitsEndingAt(exponent + 16 * i) + high * bitsEndingAt(exponent + 16 * i + 32);
            digits[i] = carry & 0xffff;
            carry >>= 16;
        }
        boolean roundUp = digits[1] >= 0x8000;
        quadrant = (int) digits[0] + (roundUp ? 1 : 0);
        Wide fraction = Wide.of(0);
        for (int i = digits.length - 1; i > 0; i--) {
            fraction = fraction.plus(digits[i] - (roundUp ? 0xffff : 0)).times(0x1p-16);
        }
        return fraction.times(new Wide(HALF_PI, HALF_PI_TAIL));
    }

    /** The sixteen bits of 2 / pi whose last has the weight of two to the minus {@code place}. */
    private static int bitsEndingAt(int place) {
        int index = place >> 4;
        int pair = (index < 1 ? 0 : TWO_OVER_PI.charAt(index - 1)) << 16
            | (index < 0 ? 0 : TWO_OVER_PI.charAt(index));
        return pair << (place & 15) >>> 16;
    }

    /** The sine of this angle plus so many right angles. */
    private Wide sine(int rightAngles) {
        int turn = quadrant + rightAngles;
        double side = rest.high < 0 ? -1 : 1;
        int index = (int) (side * rest.high * STEPS + 0.5);
        double t = side * rest.high - index * (1.0 / STEPS);
        double tLow = side * rest.low;
        boolean cosine = (turn & 1) != 0;
        Wide value = cosine ? COSINES[index] : SINES[index];
        Wide slope = cosine ? SINES[index].negate() : COSINES[index];
        double square = t * t;
        double bend = square * (-0.5 + square * (1.0 / 24 - square * (1.0 / 720))) - t * tLow;
        double lag = t * square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040))) + tLow;
        double rise = slope.high * t;
        double small = Wide.sumError(value.high, rise) + Wide.productError(slope.high, t) + value.low
            + slope.low * t + slope.high * lag + value.high * bend;
        double sign = (cosine ? 1 : side) * (1 - (turn & 2));
        return new Wide(sign * (value.high + rise), sign * small);
    }

    public static double sin(double x) {
        if (Math.abs(x) < 0x1p-30) {
            return x;
        }
        return Double.isFinite(x) ? new Sines(Math.abs(x)).sine(x < 0 ? 2 : 0).high : Double.NaN;
    }

    public static double cos(double x) {
        return Double.isFinite(x) ? new Sines(Math.abs(x)).sine(1).high : Double.NaN;
    }

    public static double tan(double x) {
        if (Math.abs(x) < 0x1p-30) {
            return x;
        }
        if (!Double.isFinite(x)) {
            return Double.NaN;
        }
        Sines angle = new Sines(Math.abs(x));
        return angle.sine(x < 0 ? 2 : 0).over(angle.sine(1)).high;
    }
}
