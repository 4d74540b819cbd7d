package java.util;

import java.io.IOException;

/** Converts bytes and integers to hexadecimal text and back. */
public final class HexFormat {
    private static final HexFormat PLAIN = new HexFormat("", "", "", false);
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean upperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean upperCase) {
        this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        this.upperCase = upperCase;
    }

    public static HexFormat of() {
        return PLAIN;
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return PLAIN.withDelimiter(delimiter);
    }

    public HexFormat withDelimiter(String delimiter) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String delimiter() {
        return delimiter;
    }

    public HexFormat withPrefix(String prefix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String prefix() {
        return prefix;
    }

    public HexFormat withSuffix(String suffix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String suffix() {
        return suffix;
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public boolean isUpperCase() {
        return upperCase;
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public String formatHex(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append(i == from ? "" : delimiter).append(prefix);
            text.append(toHighHexDigit(bytes[i])).append(toLowHexDigit(bytes[i])).append(suffix);
        }
        return text.toString();
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes) {
        return formatHex(out, bytes, 0, bytes.length);
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes, int from, int to) {
        return write(out, formatHex(bytes, from, to));
    }

    private static <A extends Appendable> A write(A out, String text) {
        try {
            out.append(text);
            return out;
        } catch (IOException failure) {
            throw new java.io.UncheckedIOException(failure.getMessage(), failure);
        }
    }

    public byte[] parseHex(CharSequence text) {
        return parseHex(text, 0, text.length());
    }

    public byte[] parseHex(char[] chars, int from, int to) {
        return parseHex(new String(chars), from, to);
    }

    public byte[] parseHex(CharSequence whole, int from, int to) {
        Objects.checkFromToIndex(from, to, whole.length());
        String text = whole.subSequence(from, to).toString();
        if (text.isEmpty()) {
            return new byte[0];
        }
        int stride = prefix.length() + 2 + suffix.length() + delimiter.length();
        if ((text.length() + delimiter.length()) % stride != 0) {
            throw new IllegalArgumentException(stride == 2 ? "string length not even: " + text.length()
                    : "extra or missing delimiters or values consisting of prefix, "
                            + "two hexadecimal digits, and suffix");
        }
        byte[] bytes = new byte[(text.length() + delimiter.length()) / stride];
        int position = expect(text, 0, prefix);
        String between = suffix + delimiter + prefix;
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) fromHexDigits(text, position, position + 2);
            position = expect(text, position + 2, i + 1 < bytes.length ? between : suffix);
        }
        return bytes;
    }

    private static int expect(String text, int position, String literal) {
        int end = position + literal.length();
        if (!text.startsWith(literal, position)) {
            throw new IllegalArgumentException(escape("found: \"" + text.substring(position, end)
                    + "\", expected: \"" + literal + "\", index: " + position + " ch: "
                    + (int) text.charAt(position)));
        }
        return end;
    }

    private static String escape(String text) {
        return text.replace("\n", "\\n").replace("\r", "\\r");
    }

    public char toLowHexDigit(int value) {
        return (upperCase ? "0123456789ABCDEF" : "0123456789abcdef").charAt(value & 0xf);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public <A extends Appendable> A toHexDigits(A out, byte value) {
        return write(out, toHexDigits(value));
    }

    public String toHexDigits(byte value) {
        return toHexDigits(value, 2 * Byte.BYTES);
    }

    public String toHexDigits(char value) {
        return toHexDigits(value, 2 * Character.BYTES);
    }

    public String toHexDigits(short value) {
        return toHexDigits(value, 2 * Short.BYTES);
    }

    public String toHexDigits(int value) {
        return toHexDigits(value, 2 * Integer.BYTES);
    }

    public String toHexDigits(long value) {
        return toHexDigits(value, 2 * Long.BYTES);
    }

    public String toHexDigits(long value, int count) {
        if (count < 0 || count > 2 * Long.BYTES) {
            throw new IllegalArgumentException("number of digits: " + count);
        }
        char[] digits = new char[count];
        for (int i = 0; i < count; i++) {
            digits[count - 1 - i] = toLowHexDigit((int) (value >>> 4 * i));
        }
        return new String(digits);
    }

    public static boolean isHexDigit(int c) {
        return c >= '0' && c <= '9' || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F';
    }

    public static int fromHexDigit(int c) {
        if (!isHexDigit(c)) {
            throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
        }
        return c <= '9' ? c - '0' : c >= 'a' ? c - 'a' + 10 : c - 'A' + 10;
    }

    public static int fromHexDigits(CharSequence text) {
        return fromHexDigits(text, 0, text.length());
    }

    public static int fromHexDigits(CharSequence text, int from, int to) {
        return (int) parse(text, from, to, 2 * Integer.BYTES);
    }

    public static long fromHexDigitsToLong(CharSequence text) {
        return fromHexDigitsToLong(text, 0, text.length());
    }

    public static long fromHexDigitsToLong(CharSequence text, int from, int to) {
        return parse(text, from, to, 2 * Long.BYTES);
    }

    private static long parse(CharSequence text, int from, int to, int limit) {
        Objects.checkFromToIndex(from, to, text.length());
        if (to - from > limit) {
            throw new IllegalArgumentException("string length greater than " + limit + ": " + (to - from));
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            value = value << 4 | fromHexDigit(text.charAt(i));
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof HexFormat that && upperCase == that.upperCase
                && delimiter.equals(that.delimiter) && prefix.equals(that.prefix)
                && suffix.equals(that.suffix);
    }

    @Override
    public int hashCode() {
        return Objects.hash(delimiter, prefix, suffix, upperCase);
    }

    @Override
    public String toString() {
        return escape("uppercase: " + upperCase + ", delimiter: \"" + delimiter + "\", prefix: \"" + prefix
                + "\", suffix: \"" + suffix + "\"");
    }
}
