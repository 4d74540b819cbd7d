package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import tagfree.numeric.FloatParser;
import tagfree.numeric.FloatPrinter;

/** A boxed float, with the text forms and the bits of that type. */
public final class Float extends Number implements Comparable<Float>, Constable, ConstantDesc {
    private static final long serialVersionUID = 1L;

    public static final float POSITIVE_INFINITY = 1f / 0;
    public static final float NEGATIVE_INFINITY = -1f / 0;
    public static final float NaN = 0f / 0;
    public static final float MAX_VALUE = 0x1.fffffep127f;
    public static final float MIN_NORMAL = 0x1p-126f;
    public static final float MIN_VALUE = 0x1p-149f;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final int SIZE = 32;
    public static final int BYTES = SIZE / 8;
    public static final Class<Float> TYPE = float.class;

    private final float value;

    public Float(float value) {
        this.value = value;
    }

    public Float(String text) {
        value = parseFloat(text);
    }

    public static Float valueOf(float value) {
        return new Float(value);
    }

    public static Float valueOf(String text) {
        return valueOf(parseFloat(text));
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return (long) value;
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
        return other instanceof Float box && floatToIntBits(box.value) == floatToIntBits(value);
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
    public int compareTo(Float other) {
        return compare(value, other.value);
    }

    public static float sum(float a, float b) {
        return a + b;
    }

    public static float max(float a, float b) {
        return Math.max(a, b);
    }

    public static float min(float a, float b) {
        return Math.min(a, b);
    }

    public Float(double value) {
        this.value = (float) value;
    }

    public static float parseFloat(String text) {
        return FloatParser.parseFloat(text);
    }

    public static String toString(float value) {
        return FloatPrinter.decimal(value);
    }

    public static String toHexString(float value) {
        return FloatPrinter.hexadecimal(value, MIN_EXPONENT);
    }

    public static int hashCode(float value) {
        return Integer.hashCode(floatToIntBits(value));
    }

    public static int compare(float a, float b) {
        return a < b ? -1 : a > b ? 1 : Integer.compare(floatToIntBits(a), floatToIntBits(b));
    }

    public static boolean isNaN(float value) {
        return value != value;
    }

    public static boolean isInfinite(float value) {
        return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
    }

    public static boolean isFinite(float value) {
        return value - value == 0;
    }

    public boolean isNaN() {
        return isNaN(value);
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    public static int floatToIntBits(float value) {
        return isNaN(value) ? 0x7fc00000 : floatToRawIntBits(value);
    }

    public static native int floatToRawIntBits(float value);

    public static native float intBitsToFloat(int bits);
}
