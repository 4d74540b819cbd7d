package tagfree.numeric;

/** Reads decimal and hexadecimal floating-point text, correctly rounded. */
public final class FloatParser {
    /** No tie between two doubles has more digits, so later ones only matter by not being zero. */
    private static final int DECISIVE_DIGITS = 800;

    private final String text;
    private final int precision;
    private final int leastExponent;
    private int at;

    /** The significant digits, as values. Their last place is the radix to the power of {@link #scale}. */
    private final byte[] digits;
    private int count;
    private int scale;

    private FloatParser(String text, int precision, int leastExponent) {
        this.text = text.trim();
        this.precision = precision;
        this.leastExponent = leastExponent;
        digits = new byte[Math.min(text.length(), DECISIVE_DIGITS)];
    }

    public static double parseDouble(String text) {
        return new FloatParser(text, 53, Binary.LEAST_EXPONENT).signed();
    }

    public static float parseFloat(String text) {
        return (float) new FloatParser(text, 24, -149).signed();
    }

    private double signed() {
        if (text.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        boolean negative = takeSign();
        double magnitude = magnitude();
        if (at < text.length()) {
            throw malformed();
        }
        return negative ? -magnitude : magnitude;
    }

    private double magnitude() {
        if (take("NaN")) {
            return Double.NaN;
        }
        if (take("Infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        boolean hexadecimal = take("0x") || take("0X");
        readDigits(hexadecimal ? 16 : 10);
        boolean hasExponent = takeOneOf(hexadecimal ? "pP" : "eE");
        if (hexadecimal && !hasExponent) {
            throw malformed();
        }
        long exponent = hasExponent ? readExponent() : 0;
        takeOneOf("dDfF");
        if (count == 0) {
            return 0;
        }
        return hexadecimal ? fromHexadecimal(exponent) : fromDecimal(clamp(scale + exponent));
    }

    private void readDigits(int radix) {
        int start = at;
        boolean point = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            int digit = c < 0x80 ? Character.digit(c, radix) : -1;
            if (c == '.') {
                if (point) {
                    throw radix == 10 ? new NumberFormatException("multiple points") : malformed();
                }
                point = true;
            } else if (digit < 0) {
                break;
            } else {
                addDigit(digit);
                scale -= point ? 1 : 0;
            }
        }
        if (at - start == (point ? 1 : 0)) {
            throw malformed();
        }
    }

    private void addDigit(int digit) {
        if (count == DECISIVE_DIGITS) {
            digits[count - 1] |= (byte) Math.min(digit, 1);
            scale++;
        } else if (count > 0 || digit > 0) {
            digits[count++] = (byte) digit;
        }
    }

    private long readExponent() {
        boolean negative = takeSign();
        int start = at;
        long exponent = 0;
        while (takeOneOf("0123456789")) {
            exponent = Math.min(exponent * 10 + text.charAt(at - 1) - '0', 1L << 40);
        }
        if (at == start) {
            throw malformed();
        }
        return negative ? -exponent : exponent;
    }

    /** Any exponent beyond these gives zero or infinity, whatever the digits are. */
    private static int clamp(long exponent) {
        return (int) Math.max(-1200, Math.min(exponent, 1200));
    }

    private double fromHexadecimal(long exponent) {
        int kept = Math.min(count, 15);
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits = i < kept ? bits << 4 | digits[i] : bits | Math.min(digits[i], 1);
        }
        return Binary.round(bits, clamp(exponent + 4L * (scale + count - kept)), precision, leastExponent);
    }

    private double fromDecimal(int power) {
        boolean isDouble = precision > 24;
        if (count <= (isDouble ? 15 : 7) && Math.abs(power) <= (isDouble ? 22 : 10)) {
            // Both operands are exact in the format, so the one rounding is the right one.
            double whole = 0;
            for (int i = 0; i < count; i++) {
                whole = whole * 10 + digits[i];
            }
            double factor = 1;
            for (int i = Math.abs(power); i > 0; i--) {
                factor *= 10;
            }
            return power < 0 ? whole / factor : whole * factor;
        }
        Natural numerator = new Natural(0);
        for (int i = 0; i < count; i++) {
            numerator.multiplyAdd(10, digits[i]);
        }
        Natural denominator = new Natural(1);
        (power < 0 ? denominator : numerator).multiplyByFives(Math.abs(power));
        int lead = numerator.bitLength() - denominator.bitLength();
        (lead < 0 ? numerator : denominator).shiftLeft(Math.abs(lead));
        long bits = 0;
        for (int i = 0; i < 2; i++) {
            numerator.shiftLeft(29);
            bits = bits << 29 | numerator.divide(denominator);
        }
        return Binary.round(
            numerator.isZero() ? bits : bits | 1, power + lead - 58, precision, leastExponent);
    }

    private boolean takeSign() {
        return takeOneOf("+-") && text.charAt(at - 1) == '-';
    }

    private boolean take(String word) {
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }

    private boolean takeOneOf(String choices) {
        boolean found = at < text.length() && choices.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private NumberFormatException malformed() {
        return new NumberFormatException("For input string: \"" + text + "\"");
    }
}
