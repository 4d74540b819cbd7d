package java.lang;

import tagfree.vm.Cold;

/** Integers to text and back, for all the integral boxes. */
final class Numerals {
    static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

    private Numerals() {}

    /**
     * The count of characters in the decimal form. Negative numbers have the wider range, so it uses those.
     */
    static int length(int number) {
        int negative = number < 0 ? number : -number;
        int digits = 1;
        for (int bound = -10; digits < 10 && negative <= bound; bound *= 10) {
            digits++;
        }
        return number < 0 ? digits + 1 : digits;
    }

    /** Writes the decimal form so that it ends before {@code end}. */
    static void write(int number, char[] target, int end) {
        int rest = number < 0 ? number : -number;
        do {
            int tens = rest / 10;
            target[--end] = (char) ('0' + tens * 10 - rest);
            rest = tens;
        } while (rest != 0);
        if (number < 0) {
            target[end - 1] = '-';
        }
    }

    static String signed(long number, int radix) {
        return number < 0 ? text(-number, radix, true) : text(number, radix, false);
    }

    /** The text of an unsigned magnitude. A radix that is out of range means ten. */
    static String text(long magnitude, int radix, boolean negative) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            radix = 10;
        }
        char[] chars = new char[radix < 8 ? Long.SIZE + 1 : 24];
        int at = chars.length;
        do {
            long rest = Long.divideUnsigned(magnitude, radix);
            chars[--at] = DIGITS.charAt((int) (magnitude - rest * radix));
            magnitude = rest;
        } while (magnitude != 0);
        if (negative) {
            chars[--at] = '-';
        }
        return new String(Chars.copy(chars, at, chars.length - at), true);
    }

    static String upperHex(int number) {
        return CaseMapping.flipAscii(Integer.toHexString(number), 'a');
    }

    /** Reads a number from {@code -max - 1} to {@code max}. */
    static long parse(String text, int radix, long max) {
        check(text, radix);
        boolean negative = text.startsWith("-");
        long magnitude = magnitude(text, radix);
        if (Long.compareUnsigned(magnitude, negative ? max + 1 : max) > 0) {
            throw malformed(text, radix);
        }
        return negative ? -magnitude : magnitude;
    }

    /** Reads a number from zero to the unsigned {@code max}. */
    static long parseUnsigned(String text, int radix, long max, String type) {
        check(text, radix);
        if (text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        int last = text.length() - 1;
        if (max == -1 && last > 10 && Character.digit(text.charAt(last), radix) >= 0) {
            long head = magnitude(text.substring(0, last), radix);
            if (overflows(head, radix, Character.digit(text.charAt(last), radix))) {
                throw tooLarge(text, type);
            }
        }
        long magnitude = magnitude(text, radix);
        if (Long.compareUnsigned(magnitude, max) > 0) {
            throw magnitude < 0 ? malformed(text, radix) : tooLarge(text, type);
        }
        return magnitude;
    }

    /** Reads a number of a type narrower than int. */
    static int parseNarrow(String text, int radix, int max) {
        int number = Integer.parseInt(text, radix);
        if (number > max || number < -max - 1) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return number;
    }

    /** Reads a number whose prefix gives its radix. */
    static long decode(String text, long max) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int radix = 10;
        if (text.startsWith("0x", at) || text.startsWith("0X", at) || text.startsWith("#", at)) {
            at += text.startsWith("#", at) ? 1 : 2;
            radix = 16;
        } else if (text.startsWith("0", at) && text.length() > at + 1) {
            at++;
            radix = 8;
        }
        if (text.startsWith("-", at) || text.startsWith("+", at)) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return parse((text.startsWith("-") ? "-" : "").concat(text.substring(at)), radix, max);
    }

    static int decodeNarrow(String text, int max) {
        int number = (int) decode(text, Integer.MAX_VALUE);
        if (number > max || number < -max - 1) {
            throw new NumberFormatException("Value " + number + " out of range from input " + text);
        }
        return number;
    }

    /** The number in a system property, or null if there is none. */
    static Long property(String name, long max) {
        String text = name == null || name.isEmpty() ? null : System.getProperty(name);
        try {
            return text == null ? null : Long.valueOf(decode(text, max));
        } catch (NumberFormatException e) {
            return null;
        }
    }

    static String slice(CharSequence text, int begin, int end) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        return text.subSequence(begin, end).toString();
    }

    private static void check(String text, int radix) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < Character.MIN_RADIX) {
            throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        }
        if (radix > Character.MAX_RADIX) {
            throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
        }
    }

    /** The unsigned value of the digits after any sign. */
    private static long magnitude(String text, int radix) {
        char[] chars = text.value;
        int at = chars.length > 0 && (chars[0] == '-' || chars[0] == '+') ? 1 : 0;
        if (at == chars.length) {
            throw malformed(text, radix);
        }
        long result = 0;
        for (; at < chars.length; at++) {
            int digit = Character.digit(chars[at], radix);
            if (digit < 0 || overflows(result, radix, digit)) {
                throw malformed(text, radix);
            }
            result = result * radix + digit;
        }
        return result;
    }

    private static boolean overflows(long head, int radix, int digit) {
        return head >>> 58 != 0 && (head < 0 || head > Long.divideUnsigned(-1L - digit, radix));
    }

    @Cold
    private static NumberFormatException tooLarge(String text, String type) {
        return new NumberFormatException("String value " + text + " exceeds range of unsigned " + type + ".");
    }

    @Cold
    private static NumberFormatException malformed(String text, int radix) {
        String base = radix == 10 ? "" : " under radix " + radix;
        return new NumberFormatException("For input string: \"" + text + "\"" + base);
    }
}
