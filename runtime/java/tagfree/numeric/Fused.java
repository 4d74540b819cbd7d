package tagfree.numeric;

import java.math.BigDecimal;

/** Expressions of several operations that are rounded only once. */
public final class Fused {
    private Fused() {}

    public static double hypot(double x, double y) {
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        double larger = Math.max(Math.abs(x), Math.abs(y));
        if (larger == 0 || larger != larger) {
            return larger;
        }
        int shift = larger > 0x1p300 ? 700 : larger < 0x1p-300 ? -700 : 0;
        double a = x * Binary.twoTo(-shift);
        double b = y * Binary.twoTo(-shift);
        return Wide.product(a, a).plus(Wide.product(b, b)).sqrt().scaled(shift);
    }

    public static double multiplyAdd(double a, double b, double c) {
        if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
            return a * b + c;
        }
        if (c == 0 || !Double.isFinite(c)) {
            return c == 0 ? a * b : c;
        }
        if (isModerate(a) && isModerate(b) && isModerate(c)) {
            double product = a * b;
            return product + c + sumToOdd(Wide.sumError(product, c), Wide.productError(a, b));
        }
        return new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c)).doubleValue();
    }

    public static float multiplyAdd(float a, float b, float c) {
        double product = (double) a * b;
        return (float) (Double.isFinite(product + c) ? sumToOdd(product, c) : product + c);
    }

    private static boolean isModerate(double x) {
        return Math.abs(Binary.leadingExponent(x)) < 400;
    }

    /** An inexact sum gets an odd last bit, which makes rounding it again harmless (Boldo and Melquiond). */
    private static double sumToOdd(double a, double b) {
        double sum = a + b;
        double error = Wide.sumError(a, b);
        if (error == 0 || (Binary.significand(sum) & 1) != 0) {
            return sum;
        }
        return error > 0 ? Math.nextUp(sum) : Math.nextDown(sum);
    }
}
