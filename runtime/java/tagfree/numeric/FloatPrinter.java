package tagfree.numeric;

/**
 * Writes floating-point numbers as Java 17 does.
 *
 * <p>Digits are produced one by one until they tell the number from its neighbours (Steele and White's
 * method). Java 17 is not always shortest, and programs' output shows it, so its habits are kept: whole
 * numbers below 2^63 keep more digits, and a power of two has the narrow margin on both sides.
 */
public final class FloatPrinter {
    private static final double LOG10_OF_2 = 0.3010299956639812;
    private static final double LOG10_OF_1_5 = 0.17609125905568124;
    private static final double LN_10 = 2.302585092994046;

    /** The number is {@code digits} times ten to the {@code power}. */
    private long digits;
    private int power;

    private FloatPrinter() {}

    public static String decimal(double x) {
        return decimal(x, Binary.significand(x), Binary.exponent(x));
    }

    public static String decimal(float x) {
        int exponent = Math.max(Binary.exponent(x) + 29, -149);
        return decimal(x, Binary.significand(x) >> exponent - Binary.exponent(x), exponent);
    }

    private static String decimal(double x, long significand, int exponent) {
        if (x != x) {
            return "NaN";
        }
        StringBuilder text = new StringBuilder(26).append(Double.doubleToRawLongBits(x) < 0 ? "-" : "");
        if (x == 0 || Double.isInfinite(x)) {
            return text.append(x == 0 ? "0.0" : "Infinity").toString();
        }
        FloatPrinter printer = new FloatPrinter();
        double magnitude = Math.abs(x);
        if (magnitude < 0x1p63 && magnitude == (long) magnitude) {
            printer.takeWhole((long) magnitude, exponent);
        } else {
            printer.generate(significand, exponent);
        }
        return printer.layOut(text);
    }

    /** Rounds off only the places that lie below a quarter of the spacing between numbers. */
    private void takeWhole(long whole, int exponent) {
        long unit = 1;
        for (; exponent > 2 && unit * 10 <= 1L << exponent - 2; unit *= 10) {
            power++;
        }
        digits = (whole + unit / 2) / unit;
    }

    private void generate(long significand, int exponent) {
        int length = 64 - Long.numberOfLeadingZeros(significand);
        // A tangent to the logarithm: the first digit's place, or now and then one more.
        double leading = significand * Binary.twoTo(1 - length);
        double logarithm = (leading - 1.5) / 1.5 / LN_10 + LOG10_OF_1_5;
        int first = (int) Math.floor(logarithm + (exponent + length - 1) * LOG10_OF_2);
        // In units of the first place, the number is rest / unit and its margin is margin / unit.
        int marginShift = Long.bitCount(significand) == 1 ? 2 : 1;
        int twos = exponent - marginShift - first;
        long scaled = significand << marginShift;
        power = first + 1;
        // The exponent form has room for two digits anyway, and makes the second one count.
        int lastOptional = first < -3 || first >= 8 ? first - 1 : first;
        if (twos <= 0 && twos >= -59 && first <= 0) {
            long margin = fiveTo(-first);
            generateSmall(scaled * margin, margin, 1L << -twos, lastOptional);
        } else if (first > 0 && first <= 25 && fiveTo(first) < 1L << 59 - Math.max(-twos, 0)
                && length + marginShift + twos < 64) {
            int lift = Math.max(twos, 0);
            generateSmall(scaled << lift, 1L << lift, fiveTo(first) << lift - twos, lastOptional);
        } else {
            generateLarge(
                Natural.of(scaled, Math.max(twos, 0), Math.max(-first, 0)),
                Natural.of(1, Math.max(twos, 0), Math.max(-first, 0)),
                Natural.of(1, Math.max(-twos, 0), Math.max(first, 0)),
                lastOptional);
        }
    }

    private static long fiveTo(int count) {
        long result = 1;
        for (; count > 0; count--) {
            result *= 5;
        }
        return result;
    }

    private void generateSmall(long rest, long margin, long unit, int lastOptional) {
        while (true) {
            push((int) (rest / unit));
            rest %= unit;
            // For a few magnitudes the sum wraps, and the last digit is then one too low, as in Java 17.
            boolean up = margin * 10 <= 0 || (rest + margin) * 10 > unit * 10;
            if (finish(rest < margin, up, Long.compare(2 * rest, unit), lastOptional)) {
                return;
            }
            rest *= 10;
            margin *= 10;
        }
    }

    private void generateLarge(Natural rest, Natural margin, Natural unit, int lastOptional) {
        while (true) {
            push(rest.divide(unit));
            boolean down = rest.compareSum(null, margin) < 0;
            boolean up = rest.compareSum(margin, unit) >= 0;
            if (finish(down, up, down && up ? rest.compareSum(rest, unit) : 0, lastOptional)) {
                return;
            }
            rest.multiplyAdd(10, 0);
            margin.multiplyAdd(10, 0);
        }
    }

    private void push(int digit) {
        digits = digits * 10 + digit;
        power--;
    }

    /** Stops if rounding down or up stays within the margin, and takes the nearer when both do. */
    private boolean finish(boolean down, boolean up, int pastHalf, int lastOptional) {
        if (!down && !up || power > lastOptional) {
            return false;
        }
        if (up && (!down || pastHalf > 0 || pastHalf == 0 && (digits & 1) != 0)) {
            digits++;
        }
        return true;
    }

    private String layOut(StringBuilder text) {
        for (; digits % 10 == 0; digits /= 10) {
            power++;
        }
        String figures = Long.toString(digits);
        int exponent = power + figures.length() - 1;
        boolean plain = exponent >= -3 && exponent < 7;
        int point = plain ? exponent + 1 : 1;
        for (int i = Math.min(point - 1, 0); i < Math.max(figures.length(), point + 1); i++) {
            if (i == point) {
                text.append('.');
            }
            text.append(i >= 0 && i < figures.length() ? figures.charAt(i) : '0');
        }
        return (plain ? text : text.append('E').append(exponent)).toString();
    }

    /** A number below two to the {@code minExponent} is written as a subnormal one. */
    public static String hexadecimal(double x, int minExponent) {
        if (!Double.isFinite(x)) {
            return decimal(x);
        }
        String sign = Double.doubleToRawLongBits(x) < 0 ? "-" : "";
        if (x == 0) {
            return sign + "0x0.0p0";
        }
        int exponent = Math.max(Binary.leadingExponent(x), minExponent);
        long bits = Binary.significand(x) >> exponent - Binary.FRACTION_BITS - Binary.exponent(x);
        // The extra bit keeps the leading zeros.
        String hex = Long.toHexString(bits | 1L << 56);
        int end = Math.max(3, hex.length() - Long.numberOfTrailingZeros(bits) / 4);
        return sign + "0x" + hex.charAt(1) + "." + hex.substring(2, end) + "p" + exponent;
    }
}
