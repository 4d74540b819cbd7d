package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tagfree.charset.Charsets;
import tagfree.charset.Decoder;
import tagfree.charset.Utf8Decoder;
import tagfree.charset.Utf8Encoder;
import tagfree.vm.Cold;
import tagfree.vm.Copying;

/** Immutable UTF-16 text. The compiler lays out literals itself, so the two fields are fixed. */
public final class String implements Serializable, Comparable<String>, CharSequence, Constable, ConstantDesc {
    private static final long serialVersionUID = 1L;

    public static final Comparator<String> CASE_INSENSITIVE_ORDER = new CaseBlindOrder();

    final char[] value;
    int hash;

    /** Takes over the array, which nobody may change afterwards. The flag only picks this constructor. */
    String(char[] value, boolean adopted) {
        this.value = value;
    }

    public String() {
        value = "".value;
    }

    public String(String original) {
        value = original.value;
    }

    public String(char[] chars) {
        value = Chars.copy(chars, 0, chars.length);
    }

    public String(char[] chars, int offset, int count) {
        Chars.checkCount(offset, count, chars.length);
        value = Chars.copy(chars, offset, count);
    }

    public String(int[] codePoints, int offset, int count) {
        Chars.checkCount(offset, count, codePoints.length);
        StringBuilder text = new StringBuilder(count);
        for (int i = offset; i < offset + count; i++) {
            if (!Character.isValidCodePoint(codePoints[i])) {
                throw new IllegalArgumentException(Integer.toString(codePoints[i]));
            }
            text.appendCodePoint(codePoints[i]);
        }
        value = text.toString().value;
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte, int offset, int count) {
        Chars.checkCount(offset, count, lowBytes.length);
        value = new char[count];
        for (int i = 0; i < count; i++) {
            value[i] = (char) (highByte << 8 | lowBytes[offset + i] & 0xff);
        }
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte) {
        this(lowBytes, highByte, 0, lowBytes.length);
    }

    public String(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public String(byte[] bytes, int offset, int length) {
        this(new Utf8Decoder(), bytes, offset, length);
    }

    public String(byte[] bytes, Charset charset) {
        this(bytes, 0, bytes.length, charset);
    }

    public String(byte[] bytes, int offset, int length, Charset charset) {
        this(Charsets.decoder(charset), bytes, offset, length);
    }

    public String(byte[] bytes, String charset) throws UnsupportedEncodingException {
        this(bytes, Charsets.named(charset));
    }

    public String(byte[] bytes, int offset, int length, String charset) throws UnsupportedEncodingException {
        this(bytes, offset, length, Charsets.named(charset));
    }

    private String(Decoder decoder, byte[] bytes, int offset, int length) {
        Chars.checkCount(offset, length, bytes.length);
        value = decoder.decodeAll(bytes, offset, length);
    }

    public String(StringBuffer buffer) {
        value = buffer.toString().value;
    }

    public String(StringBuilder builder) {
        value = builder.toString().value;
    }

    @Override
    public int length() {
        return value.length;
    }

    @Override
    public boolean isEmpty() {
        return value.length == 0;
    }

    @Override
    public char charAt(int index) {
        char[] chars = value;
        if (index < 0 || index >= chars.length) {
            throw outOfRange(index);
        }
        return chars[index];
    }

    @Cold
    private static StringIndexOutOfBoundsException outOfRange(int index) {
        return new StringIndexOutOfBoundsException(index);
    }

    public int codePointAt(int index) {
        Chars.checkIndex(index, value.length);
        return Character.codePointAt(value, index);
    }

    public int codePointBefore(int index) {
        if (index < 1 || index > value.length) {
            throw outOfRange(index);
        }
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public void getChars(int begin, int end, char[] target, int at) {
        Chars.checkSpan(begin, end, value.length);
        Chars.checkCount(at, end - begin, target.length);
        Copying.copyChars(value, begin, target, at, end - begin);
    }

    @Deprecated
    public void getBytes(int begin, int end, byte[] target, int at) {
        Chars.checkSpan(begin, end, value.length);
        Chars.checkCount(at, end - begin, target.length);
        for (int i = begin; i < end; i++) {
            target[at++] = (byte) value[i];
        }
    }

    public byte[] getBytes() {
        return new Utf8Encoder().encodeAll(value);
    }

    public byte[] getBytes(Charset charset) {
        return Charsets.encoder(charset).encodeAll(toCharArray());
    }

    public byte[] getBytes(String charset) throws UnsupportedEncodingException {
        return getBytes(Charsets.named(charset));
    }

    public char[] toCharArray() {
        return Chars.copy(value, 0, value.length);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
            || other instanceof String text && text.value.length == value.length
                && Chars.matchAt(value, 0, text.value);
    }

    @Override
    public int hashCode() {
        int result = hash;
        if (result == 0) {
            for (char c : value) {
                result = 31 * result + c;
            }
            // A literal is read-only, and gets here only if its hash is zero.
            if (result != 0) {
                hash = result;
            }
        }
        return result;
    }

    public boolean contentEquals(StringBuffer buffer) {
        return equals(buffer.toString());
    }

    public boolean contentEquals(CharSequence text) {
        if (text.length() != value.length) {
            return false;
        }
        for (int i = 0; i < value.length; i++) {
            if (value[i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.value.length == value.length && compareToIgnoreCase(other) == 0;
    }

    @Override
    public int compareTo(String other) {
        return Chars.compare(value, value.length, other.value, other.value.length);
    }

    public int compareToIgnoreCase(String other) {
        return CaseBlindOrder.compare(value, 0, value.length, other.value, 0, other.value.length);
    }

    public boolean regionMatches(int at, String other, int otherAt, int length) {
        return regionMatches(false, at, other, otherAt, length);
    }

    public boolean regionMatches(boolean ignoreCase, int at, String other, int otherAt, int length) {
        if ((at | otherAt) < 0 || (long) at + length > value.length
                || (long) otherAt + length > other.value.length) {
            return false;
        }
        if (ignoreCase && length > 0) {
            return CaseBlindOrder.compare(
                value, at, at + length, other.value, otherAt, otherAt + length) == 0;
        }
        for (int i = 0; i < length; i++) {
            if (value[at + i] != other.value[otherAt + i]) {
                return false;
            }
        }
        return true;
    }

    public boolean startsWith(String prefix, int at) {
        return at >= 0 && at <= value.length - prefix.value.length && Chars.matchAt(value, at, prefix.value);
    }

    public boolean startsWith(String prefix) {
        return startsWith(prefix, 0);
    }

    public boolean endsWith(String suffix) {
        return startsWith(suffix, value.length - suffix.value.length);
    }

    public int indexOf(int codePoint) {
        return indexOf(codePoint, 0);
    }

    public int indexOf(int codePoint, int from) {
        if (Character.isSupplementaryCodePoint(codePoint)) {
            return Chars.indexOf(value, value.length, Character.toChars(codePoint), from);
        }
        char[] chars = value;
        for (int i = Math.max(from, 0); i < chars.length; i++) {
            if (chars[i] == codePoint) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(int codePoint) {
        return lastIndexOf(codePoint, value.length);
    }

    public int lastIndexOf(int codePoint, int from) {
        if (Character.isSupplementaryCodePoint(codePoint)) {
            return Chars.lastIndexOf(value, value.length, Character.toChars(codePoint), from);
        }
        for (int i = Math.min(from, value.length - 1); i >= 0; i--) {
            if (value[i] == codePoint) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return Chars.indexOf(value, value.length, part.value, from);
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, value.length);
    }

    public int lastIndexOf(String part, int from) {
        return Chars.lastIndexOf(value, value.length, part.value, from);
    }

    public boolean contains(CharSequence part) {
        return indexOf(part.toString()) >= 0;
    }

    public String substring(int begin) {
        return substring(begin, value.length);
    }

    public String substring(int begin, int end) {
        Chars.checkSpan(begin, end, value.length);
        if (end - begin == value.length) {
            return this;
        }
        return begin == end ? "" : new String(Chars.copy(value, begin, end - begin), true);
    }

    @Override
    public CharSequence subSequence(int begin, int end) {
        return substring(begin, end);
    }

    public String concat(String tail) {
        if (tail.isEmpty()) {
            return this;
        }
        char[] joined = new char[value.length + tail.value.length];
        Copying.copyChars(value, 0, joined, 0, value.length);
        Copying.copyChars(tail.value, 0, joined, value.length, tail.value.length);
        return new String(joined, true);
    }

    public String replace(char old, char replacement) {
        int first = indexOf(old);
        if (first < 0 || old == replacement) {
            return this;
        }
        char[] chars = toCharArray();
        for (int i = first; i < chars.length; i++) {
            if (chars[i] == old) {
                chars[i] = replacement;
            }
        }
        return new String(chars, true);
    }

    public String replace(CharSequence target, CharSequence replacement) {
        String old = target.toString();
        String fresh = replacement.toString();
        int found = indexOf(old);
        if (found < 0) {
            return this;
        }
        StringBuilder result = new StringBuilder(value.length);
        int done = 0;
        while (found >= 0) {
            result.append(value, done, found - done).append(fresh);
            done = found + old.length();
            found = found == value.length ? -1 : indexOf(old, Math.max(done, found + 1));
        }
        return result.append(value, done, value.length - done).toString();
    }

    public boolean matches(String regex) {
        return Pattern.matches(regex, this);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        return Splitter.split(this, regex, limit);
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        return join(delimiter, Arrays.asList(elements));
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
        String between = delimiter.toString();
        String before = "";
        StringBuilder result = new StringBuilder();
        for (CharSequence element : elements) {
            result.append(before).append(valueOf(element));
            before = between;
        }
        return result.toString();
    }

    public String toLowerCase() {
        return CaseMapping.lower(this, "");
    }

    public String toLowerCase(Locale locale) {
        return CaseMapping.lower(this, locale.getLanguage());
    }

    public String toUpperCase() {
        return CaseMapping.upper(this, "");
    }

    public String toUpperCase(Locale locale) {
        return CaseMapping.upper(this, locale.getLanguage());
    }

    public String trim() {
        int begin = 0;
        int end = value.length;
        while (begin < end && value[begin] <= ' ') {
            begin++;
        }
        while (begin < end && value[end - 1] <= ' ') {
            end--;
        }
        return substring(begin, end);
    }

    /** No white space lies beyond the basic plane, so single units can be tested. */
    int leadingSpace() {
        int count = 0;
        while (count < value.length && Character.isWhitespace(value[count])) {
            count++;
        }
        return count;
    }

    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        return substring(leadingSpace());
    }

    public String stripTrailing() {
        int end = value.length;
        while (end > 0 && Character.isWhitespace(value[end - 1])) {
            end--;
        }
        return substring(0, end);
    }

    public boolean isBlank() {
        return leadingSpace() == value.length;
    }

    public Stream<String> lines() {
        return TextBlocks.lines(this).stream();
    }

    public String indent(int amount) {
        return TextBlocks.indent(this, amount);
    }

    public String stripIndent() {
        return TextBlocks.stripIndent(this);
    }

    public String translateEscapes() {
        return TextBlocks.translateEscapes(this);
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(this);
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if (count == 1) {
            return this;
        }
        if ((long) count * value.length > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        char[] chars = new char[count * value.length];
        if (chars.length == 0) {
            return "";
        }
        System.arraycopy(value, 0, chars, 0, value.length);
        for (int done = value.length; done < chars.length; done *= 2) {
            System.arraycopy(chars, 0, chars, done, Math.min(done, chars.length - done));
        }
        return new String(chars, true);
    }

    public static String format(String format, Object... arguments) {
        return new Formatter().format(format, arguments).toString();
    }

    public static String format(Locale locale, String format, Object... arguments) {
        return new Formatter(locale).format(format, arguments).toString();
    }

    public String formatted(Object... arguments) {
        return format(this, arguments);
    }

    public String intern() {
        return InternTable.intern(this);
    }

    @Override
    public String toString() {
        return this;
    }

    public static String valueOf(Object object) {
        return object == null ? "null" : object.toString();
    }

    public static String valueOf(char[] chars) {
        return new String(chars);
    }

    public static String valueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String copyValueOf(char[] chars) {
        return new String(chars);
    }

    public static String copyValueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String valueOf(boolean truth) {
        return truth ? "true" : "false";
    }

    public static String valueOf(char c) {
        return new String(new char[] {c}, true);
    }

    public static String valueOf(int number) {
        return Integer.toString(number);
    }

    public static String valueOf(long number) {
        return Long.toString(number);
    }

    public static String valueOf(float number) {
        return Float.toString(number);
    }

    public static String valueOf(double number) {
        return Double.toString(number);
    }
}
