package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;

/** A boxed int, with the text forms and bit operations of that type. */
public final class Integer extends Number implements Comparable<Integer>, Constable, ConstantDesc {
    private static final long serialVersionUID = 1L;

    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7fffffff;
    public static final int SIZE = 32;
    public static final int BYTES = SIZE / 8;
    public static final Class<Integer> TYPE = int.class;

    private final int value;

    /** The boxes that must be unique, apart so that only boxing pays for making them. */
    private static final class Small {
        static final Integer[] BOXES = new Integer[256];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Integer(i - 128);
            }
        }
    }

    public Integer(int value) {
        this.value = value;
    }

    public Integer(String text) {
        value = parseInt(text);
    }

    public static Integer valueOf(int value) {
        return value == (byte) value ? Small.BOXES[value + 128] : new Integer(value);
    }

    public static Integer valueOf(String text) {
        return valueOf(parseInt(text));
    }

    public static Integer valueOf(String text, int radix) {
        return valueOf(parseInt(text, radix));
    }

    public static int parseInt(String text) {
        return parseInt(text, 10);
    }

    @Override
    public int intValue() {
        return value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Integer box && box.value == value;
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public String toString() {
        return toString(value);
    }

    @Override
    public int compareTo(Integer other) {
        return compare(value, other.value);
    }

    public static int sum(int a, int b) {
        return a + b;
    }

    public static int max(int a, int b) {
        return Math.max(a, b);
    }

    public static int min(int a, int b) {
        return Math.min(a, b);
    }

    public static int parseInt(String text, int radix) {
        return (int) Numerals.parse(text, radix, MAX_VALUE);
    }

    public static int parseInt(CharSequence text, int begin, int end, int radix) {
        return parseInt(Numerals.slice(text, begin, end), radix);
    }

    public static int parseUnsignedInt(String text) {
        return parseUnsignedInt(text, 10);
    }

    public static int parseUnsignedInt(String text, int radix) {
        return (int) Numerals.parseUnsigned(text, radix, toUnsignedLong(-1), "int");
    }

    public static int parseUnsignedInt(CharSequence text, int begin, int end, int radix) {
        return parseUnsignedInt(Numerals.slice(text, begin, end), radix);
    }

    public static Integer decode(String text) {
        return valueOf((int) Numerals.decode(text, MAX_VALUE));
    }

    public static Integer getInteger(String property) {
        return getInteger(property, null);
    }

    public static Integer getInteger(String property, int fallback) {
        return getInteger(property, valueOf(fallback));
    }

    public static Integer getInteger(String property, Integer fallback) {
        Long found = Numerals.property(property, MAX_VALUE);
        return found == null ? fallback : valueOf(found.intValue());
    }

    public static String toString(int value, int radix) {
        return Numerals.signed(value, radix);
    }

    public static String toUnsignedString(int value, int radix) {
        return Numerals.text(toUnsignedLong(value), radix, false);
    }

    public static String toUnsignedString(int value) {
        return toUnsignedString(value, 10);
    }

    public static String toHexString(int value) {
        return toUnsignedString(value, 16);
    }

    public static String toOctalString(int value) {
        return toUnsignedString(value, 8);
    }

    public static String toBinaryString(int value) {
        return toUnsignedString(value, 2);
    }

    public static int compare(int a, int b) {
        return a < b ? -1 : a == b ? 0 : 1;
    }

    public static int compareUnsigned(int a, int b) {
        return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
    }

    public static int signum(int value) {
        return compare(value, 0);
    }

    public static native int divideUnsigned(int dividend, int divisor);

    public static native int remainderUnsigned(int dividend, int divisor);

    public static native int numberOfLeadingZeros(int value);

    public static native int numberOfTrailingZeros(int value);

    public static native int bitCount(int value);

    public static int highestOneBit(int value) {
        return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value);
    }

    public static int lowestOneBit(int value) {
        return value & -value;
    }

    public static int rotateLeft(int value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static int rotateRight(int value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static int hashCode(int value) {
        return value;
    }

    public static String toString(int value) {
        char[] chars = new char[Numerals.length(value)];
        Numerals.write(value, chars, chars.length);
        return new String(chars, true);
    }

    public static long toUnsignedLong(int value) {
        return value & 0xffffffffL;
    }

    public static int reverse(int value) {
        int pairs = (value & 0xaaaaaaaa) >>> 1 | (value & 0x55555555) << 1;
        int nibbles = (pairs & 0xcccccccc) >>> 2 | (pairs & 0x33333333) << 2;
        return reverseBytes((nibbles & 0xf0f0f0f0) >>> 4 | (nibbles & 0x0f0f0f0f) << 4);
    }

    public static int reverseBytes(int value) {
        return rotateLeft(value, 8) & 0x00ff00ff | rotateRight(value, 8) & 0xff00ff00;
    }
}
