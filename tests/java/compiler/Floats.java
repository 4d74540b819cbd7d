// NaN under every comparison and its reverse, saturating conversions, and remainders; folded and at run time.
public class Floats {
    static final double[] DOUBLES = {
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        -1e19,
        -3e9,
        -2.5,
        -0.0,
        0.0,
        Double.MIN_VALUE,
        3e-310,
        0.1,
        1,
        2.5,
        300.7,
        70000.2,
        2147483647.5,
        9.3e18,
        1e300,
        Double.POSITIVE_INFINITY,
    };

    static int bit(boolean value, int position) {
        return value ? 1 << position : 0;
    }

    static int relations(double a, double b) {
        return bit(a < b, 0) | bit(a <= b, 1) | bit(a > b, 2) | bit(a >= b, 3) | bit(a == b, 4)
            | bit(a != b, 5) | bit(!(a < b), 6) | bit(!(a <= b), 7) | bit(!(a > b), 8) | bit(!(a >= b), 9)
            | bit(a == a, 10);
    }

    static int relations(float a, float b) {
        return bit(a < b, 0) | bit(a <= b, 1) | bit(a > b, 2) | bit(a >= b, 3) | bit(a == b, 4)
            | bit(a != b, 5) | bit(!(a < b), 6) | bit(!(a <= b), 7) | bit(!(a > b), 8) | bit(!(a >= b), 9)
            | bit(a == a, 10);
    }

    // A rotated loop tests the reverse of its condition on the way in, or on the way round.
    static int loops(double limit) {
        int count = 0;
        for (double x = 0; x < limit && count < 3; x++)
            count++;
        for (double x = 0; !(x >= limit) && count < 7; x++)
            count++;
        return count;
    }

    static String integers(double value) {
        return (int) value + " " + (long) value + " " + (short) value + " " + (int) (char) value + " "
            + (byte) value + " " + (int) (float) value + " " + (long) (float) value;
    }

    static int toInt(double value) {
        return (int) value;
    }

    static long toLong(float value) {
        return (long) value;
    }

    static double plusZero(double value) {
        return value + 0.0;
    }

    static double timesZero(double value) {
        return value * 0;
    }

    static boolean notBelow(double a, double b) {
        return !(a < b);
    }

    public static void main(String[] args) {
        for (double a : DOUBLES) {
            long comparisons = 0, remainders = 0;
            for (double b : DOUBLES) {
                comparisons = (comparisons * 31 + relations(a, b)) * 31 + relations((float) a, (float) b);
                remainders = remainders * 31 + Double.doubleToLongBits(a % b);
                remainders = remainders * 31 + Float.floatToIntBits((float) a % (float) b);
            }
            System.out.println(
                comparisons + " " + remainders + " " + loops(a) + " " + integers(a) + " " + -a);
        }
        System.out.println(toInt(Double.NaN) + " " + toInt(1e10) + " " + toInt(-1e10) + " " + toLong(1e30f));
        System.out.println(
            plusZero(-0.0) + " " + timesZero(-1) + " " + timesZero(1 / 0.0) + " " + notBelow(0 / 0.0, 1));
        long odd = (1L << 60) + (1L << 36) + 1 + args.length;
        System.out.println(
            (long) (float) odd + " " + (long) (double) odd + " " + (int) (float) (16777217 + args.length));
    }
}
