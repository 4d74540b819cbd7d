package tagfree.numeric;

/**
 * A number of about 106 bits, as the sum of two doubles. {@link #high} is that sum, rounded. Operands stay
 * well inside the exponent range, so that no partial product overflows or is lost.
 */
final class Wide {
    final double high;
    final double low;

    /** Takes two parts of which the first is zero or not the smaller. */
    Wide(double large, double small) {
        high = large + small;
        low = small - (high - large);
    }

    static Wide of(double x) {
        return new Wide(x, 0);
    }

    static Wide sum(double a, double b) {
        return new Wide(a + b, sumError(a, b));
    }

    static Wide product(double a, double b) {
        return new Wide(a * b, productError(a, b));
    }

    /** What rounding drops from {@code a + b} (Knuth). */
    static double sumError(double a, double b) {
        double sum = a + b;
        double fromB = sum - a;
        return a - (sum - fromB) + (b - fromB);
    }

    /** What rounding drops from {@code a * b} (Dekker). */
    static double productError(double a, double b) {
        double aHead = head(a);
        double bHead = head(b);
        double aTail = a - aHead;
        double bTail = b - bHead;
        return aHead * bHead - a * b + aHead * bTail + aTail * bHead + aTail * bTail;
    }

    /** The leading 26 bits. */
    private static double head(double x) {
        double lifted = x * (0x1p27 + 1);
        return lifted - (lifted - x);
    }

    Wide negate() {
        return new Wide(-high, -low);
    }

    Wide plus(double x) {
        return sum(high + x, sumError(high, x) + low);
    }

    Wide plus(Wide x) {
        return sum(high + x.high, sumError(high, x.high) + (low + x.low));
    }

    Wide minus(Wide x) {
        return plus(x.negate());
    }

    Wide times(double x) {
        return new Wide(high * x, productError(high, x) + low * x);
    }

    Wide times(Wide x) {
        return new Wide(high * x.high, productError(high, x.high) + (high * x.low + low * x.high));
    }

    Wide over(Wide x) {
        double quotient = high / x.high;
        double rest = high - quotient * x.high - productError(quotient, x.high) + low - quotient * x.low;
        return new Wide(quotient, rest / x.high);
    }

    Wide sqrt() {
        double root = Math.sqrt(high);
        return root == 0
            ? this : new Wide(root, (high - root * root - productError(root, root) + low) / root / 2);
    }

    /** Rounds this, which is positive, times a power of two, once only even if the result is subnormal. */
    double scaled(int power) {
        if (power > -1000 && power < 1000 && Binary.leadingExponent(high) + power > -1000) {
            return high * Binary.twoTo(power);
        }
        long bits = (Binary.significand(high) << 2) + (long) Math.signum(low);
        return Binary.round(bits, Binary.exponent(high) - 2 + power);
    }

    /** The sum of {@code x^n / n} over odd n, with alternating signs or not: atan or atanh of a small x. */
    static Wide oddSeries(Wide x, boolean alternating) {
        Wide ratio = x.times(alternating ? x.negate() : x);
        Wide sum = x;
        Wide term = x.times(ratio);
        for (int n = 3; Math.abs(term.high) > 0x1p-95; n += 2) {
            sum = sum.plus(term.over(of(n)));
            term = term.times(ratio);
        }
        return sum;
    }
}
