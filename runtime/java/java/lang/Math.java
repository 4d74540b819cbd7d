package java.lang;

import java.util.Random;
import tagfree.numeric.Arcs;
import tagfree.numeric.Binary;
import tagfree.numeric.Exponentials;
import tagfree.numeric.Fused;
import tagfree.numeric.Logarithms;
import tagfree.numeric.Sines;
import tagfree.vm.Cold;

/** Arithmetic beyond the operators. The elementary functions are in {@code tagfree.numeric}. */
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    private static final class Dice {
        static final Random SHARED = new Random();
    }

    private Math() {}

    public static native double sqrt(double x);

    public static double sin(double x) {
        return Sines.sin(x);
    }

    public static double cos(double x) {
        return Sines.cos(x);
    }

    public static double tan(double x) {
        return Sines.tan(x);
    }

    public static double asin(double x) {
        return Arcs.asin(x);
    }

    public static double acos(double x) {
        return Arcs.acos(x);
    }

    public static double atan(double x) {
        return Arcs.atan2(x, 1);
    }

    public static double atan2(double y, double x) {
        return Arcs.atan2(y, x);
    }

    public static double exp(double x) {
        return Exponentials.exp(x);
    }

    public static double expm1(double x) {
        return Exponentials.expm1(x);
    }

    public static double pow(double x, double y) {
        return Exponentials.pow(x, y);
    }

    public static double cbrt(double x) {
        return Exponentials.cbrt(x);
    }

    public static double sinh(double x) {
        return Exponentials.sinh(x);
    }

    public static double cosh(double x) {
        return Exponentials.cosh(x);
    }

    public static double tanh(double x) {
        return Exponentials.tanh(x);
    }

    public static double log(double x) {
        return Logarithms.log(x);
    }

    public static double log10(double x) {
        return Logarithms.log10(x);
    }

    public static double log1p(double x) {
        return Logarithms.log1p(x);
    }

    public static double hypot(double x, double y) {
        return Fused.hypot(x, y);
    }

    public static double fma(double a, double b, double c) {
        return Fused.multiplyAdd(a, b, c);
    }

    public static float fma(float a, float b, float c) {
        return Fused.multiplyAdd(a, b, c);
    }

    public static double toRadians(double degrees) {
        return degrees * (PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / PI);
    }

    public static double random() {
        return Dice.SHARED.nextDouble();
    }

    public static double IEEEremainder(double dividend, double divisor) {
        double modulus = abs(divisor);
        // Reducing by twice the divisor first keeps the quotient's parity, which decides ties.
        double rest = abs(dividend % (2 * modulus));
        if (rest > modulus - rest) {
            rest -= modulus;
            rest -= rest >= modulus - rest ? modulus : 0;
        }
        return copySign(1, dividend) * rest;
    }

    public static double floor(double x) {
        if (!(abs(x) < 0x1p52) || x == 0) {
            return x;
        }
        double whole = (long) x;
        return whole > x ? whole - 1 : whole;
    }

    public static double ceil(double x) {
        return -floor(-x);
    }

    public static double rint(double x) {
        return abs(x) < 0x1p52 ? copySign(abs(x) + 0x1p52 - 0x1p52, x) : x;
    }

    public static long round(double x) {
        double below = floor(x);
        return (long) (x - below >= 0.5 ? below + 1 : below);
    }

    public static int round(float x) {
        return (int) floor(x + 0.5);
    }

    public static int abs(int x) {
        return x < 0 ? -x : x;
    }

    public static long abs(long x) {
        return x < 0 ? -x : x;
    }

    public static float abs(float x) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(x) & Integer.MAX_VALUE);
    }

    public static double abs(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & Long.MAX_VALUE);
    }

    public static int max(int a, int b) {
        return a < b ? b : a;
    }

    public static long max(long a, long b) {
        return a < b ? b : a;
    }

    public static float max(float a, float b) {
        return (float) max((double) a, b);
    }

    public static double max(double a, double b) {
        return a > b ? a : a < b ? b : a != b ? Double.NaN : a == 0 ? a + b : a;
    }

    public static int min(int a, int b) {
        return a > b ? b : a;
    }

    public static long min(long a, long b) {
        return a > b ? b : a;
    }

    public static float min(float a, float b) {
        return (float) min((double) a, b);
    }

    public static double min(double a, double b) {
        return a < b ? a : a > b ? b : a != b ? Double.NaN : a == 0 ? -(-a - b) : a;
    }

    public static double signum(double x) {
        return x > 0 ? 1 : x < 0 ? -1 : x;
    }

    public static float signum(float x) {
        return x > 0 ? 1 : x < 0 ? -1 : x;
    }

    public static double copySign(double magnitude, double sign) {
        return Double.doubleToRawLongBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static float copySign(float magnitude, float sign) {
        return Float.floatToRawIntBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static int getExponent(double x) {
        return Binary.leadingExponent(x);
    }

    public static int getExponent(float x) {
        return (Float.floatToRawIntBits(x) >> 23 & 0xff) - Float.MAX_EXPONENT;
    }

    public static double ulp(double x) {
        return Double.isFinite(x) ? Binary.round(1, Binary.exponent(x)) : abs(x);
    }

    public static float ulp(float x) {
        return max((float) (ulp((double) x) * 0x1p29), Float.MIN_VALUE);
    }

    public static double nextUp(double x) {
        if (!(x < Double.POSITIVE_INFINITY)) {
            return x;
        }
        return Double.longBitsToDouble(x == 0 ? 1 : Double.doubleToRawLongBits(x) + (x < 0 ? -1 : 1));
    }

    public static float nextUp(float x) {
        if (!(x < Float.POSITIVE_INFINITY)) {
            return x;
        }
        return Float.intBitsToFloat(x == 0 ? 1 : Float.floatToRawIntBits(x) + (x < 0 ? -1 : 1));
    }

    public static double nextDown(double x) {
        return -nextUp(-x);
    }

    public static float nextDown(float x) {
        return -nextUp(-x);
    }

    public static double nextAfter(double x, double goal) {
        return x < goal ? nextUp(x) : x > goal ? nextDown(x) : x == goal ? goal : Double.NaN;
    }

    public static float nextAfter(float x, double goal) {
        return x < goal ? nextUp(x) : x > goal ? nextDown(x) : x == goal ? (float) goal : Float.NaN;
    }

    public static double scalb(double x, int power) {
        if (!Double.isFinite(x)) {
            return x;
        }
        int exponent = Binary.exponent(x) + max(-3000, min(power, 3000));
        return copySign(Binary.round(Binary.significand(x), exponent), x);
    }

    public static float scalb(float x, int power) {
        return (float) scalb((double) x, power);
    }

    public static int floorDiv(int a, int b) {
        return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b;
    }

    public static long floorDiv(long a, int b) {
        return floorDiv(a, (long) b);
    }

    public static long floorDiv(long a, long b) {
        return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b;
    }

    public static int floorMod(int a, int b) {
        int rest = a % b;
        return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
    }

    public static int floorMod(long a, int b) {
        return (int) floorMod(a, (long) b);
    }

    public static long floorMod(long a, long b) {
        long rest = a % b;
        return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
    }

    public static long multiplyFull(int a, int b) {
        return (long) a * b;
    }

    public static long multiplyHigh(long a, long b) {
        long aLow = a & 0xffffffffL;
        long bLow = b & 0xffffffffL;
        long first = (a >> 32) * bLow + (aLow * bLow >>> 32);
        long second = (b >> 32) * aLow + (first & 0xffffffffL);
        return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
    }

    public static int toIntExact(long x) {
        if (x != (int) x) {
            throw new ArithmeticException("integer overflow");
        }
        return (int) x;
    }

    private static long unlessOverflow(long result, boolean overflow) {
        if (overflow) {
            throw new ArithmeticException("long overflow");
        }
        return result;
    }

    public static int addExact(int a, int b) {
        return toIntExact((long) a + b);
    }

    public static long addExact(long a, long b) {
        return unlessOverflow(a + b, a + b < a != b < 0);
    }

    public static int subtractExact(int a, int b) {
        return toIntExact((long) a - b);
    }

    public static long subtractExact(long a, long b) {
        return unlessOverflow(a - b, a - b > a != b < 0);
    }

    public static int multiplyExact(int a, int b) {
        return toIntExact((long) a * b);
    }

    public static long multiplyExact(long a, int b) {
        return multiplyExact(a, (long) b);
    }

    public static long multiplyExact(long a, long b) {
        return unlessOverflow(a * b, multiplyHigh(a, b) != a * b >> 63);
    }

    public static int incrementExact(int x) {
        return addExact(x, 1);
    }

    public static long incrementExact(long x) {
        return addExact(x, 1);
    }

    public static int decrementExact(int x) {
        return subtractExact(x, 1);
    }

    public static long decrementExact(long x) {
        return subtractExact(x, 1);
    }

    public static int negateExact(int x) {
        return subtractExact(0, x);
    }

    public static long negateExact(long x) {
        return subtractExact(0, x);
    }

    public static int absExact(int x) {
        if (x == Integer.MIN_VALUE) {
            throw noMagnitude("Integer");
        }
        return abs(x);
    }

    public static long absExact(long x) {
        if (x == Long.MIN_VALUE) {
            throw noMagnitude("Long");
        }
        return abs(x);
    }

    @Cold
    private static ArithmeticException noMagnitude(String type) {
        return new ArithmeticException("Overflow to represent absolute value of " + type + ".MIN_VALUE");
    }
}
