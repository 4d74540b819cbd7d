package tagfree.numeric;

/** Logarithms, each worked out to some 70 bits and then rounded. */
public final class Logarithms {
    static final double LN_2 = 0.6931471805599453;

    /** The head has 32 bits, so that its products with exponents are exact. */
    static final double LN_2_HEAD = 0x1.62e42feep-1, LN_2_TAIL = 0x1.a39ef35793c76p-33;

    private static final Wide LOG10_OF_E = new Wide(0x1.bcb7b1526e50ep-2, 0x1.95355baaafad3p-57);
    private static final int STEPS = 128;

    /** The logarithm of each index over {@link #STEPS}, from three quarters to one and a half. */
    private static final Wide[] TABLE = new Wide[STEPS * 3 / 2 + 1];

    static {
        TABLE[STEPS] = Wide.of(0);
        for (int i = STEPS; i < STEPS * 3 / 2; i++) {
            TABLE[i + 1] = TABLE[i].plus(stepAfter(i));
        }
        for (int i = STEPS - 1; i >= STEPS * 3 / 4; i--) {
            TABLE[i] = TABLE[i + 1].minus(stepAfter(i));
        }
    }

    private Logarithms() {}

    /** The logarithm of (n + 1) / n. */
    private static Wide stepAfter(int n) {
        return Wide.oddSeries(Wide.of(1).over(Wide.of(2 * n + 1)), false).times(2);
    }

    /** For a positive, finite number. */
    static Wide natural(double x) {
        long bits = Binary.significand(x);
        int top = 63 - Long.numberOfLeadingZeros(bits);
        int shift = 2 * bits >= 3L << top ? top + 1 : top;
        int exponent = Binary.exponent(x) + shift;
        double m = bits * Binary.twoTo(-shift);
        int index = (int) (m * STEPS + 0.5);
        double near = index * (1.0 / STEPS);
        // The logarithm of m / near is twice the atanh of s.
        double sum = m + near;
        double s = (m - near) / sum;
        double sLow = (m - near - s * sum - Wide.productError(s, sum) - s * Wide.sumError(m, near)) / sum;
        double square = s * s;
        double curve = s * square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square * (1.0 / 9))));
        Wide known = TABLE[index];
        double head = exponent * LN_2_HEAD + known.high;
        double tail = Wide.sumError(exponent * LN_2_HEAD, known.high) + known.low + exponent * LN_2_TAIL;
        return new Wide(head + 2 * s, Wide.sumError(head, 2 * s) + tail + 2 * (sLow + curve));
    }

    private static boolean isOrdinary(double x) {
        return x > 0 && x < Double.POSITIVE_INFINITY;
    }

    private static double atEdge(double x) {
        return x == 0 ? Double.NEGATIVE_INFINITY : x < 0 ? Double.NaN : x;
    }

    public static double log(double x) {
        return isOrdinary(x) ? natural(x).high : atEdge(x);
    }

    public static double log10(double x) {
        return isOrdinary(x) ? natural(x).times(LOG10_OF_E).high : atEdge(x);
    }

    public static double log1p(double x) {
        if (Math.abs(x) < 0x1p-20) {
            return x - x * x * (0.5 - x * (1.0 / 3 - x / 4));
        }
        double sum = 1 + x;
        return isOrdinary(sum) ? natural(sum).plus(Wide.sumError(1, x) / sum).high : atEdge(sum);
    }
}
