package java.lang;

import java.io.Serializable;

/** Mutable text for one thread. */
public final class StringBuilder extends AbstractStringBuilder
        implements Serializable, Comparable<StringBuilder> {
    private static final long serialVersionUID = 1L;

    public StringBuilder() {
        super(SPARE);
    }

    public StringBuilder(int capacity) {
        super(capacity);
    }

    public StringBuilder(String text) {
        super(text.length() + SPARE);
        add(text);
    }

    public StringBuilder(CharSequence text) {
        super(text.length() + SPARE);
        add(text);
    }

    @Override
    public int compareTo(StringBuilder other) {
        return Chars.compare(value, count, other.value, other.count);
    }

    public StringBuilder append(String text) {
        add(text);
        return this;
    }

    @Override
    public StringBuilder append(CharSequence text) {
        add(text);
        return this;
    }

    @Override
    public StringBuilder append(CharSequence text, int start, int end) {
        put(count, text, start, end);
        return this;
    }

    public StringBuilder append(char[] chars, int offset, int length) {
        put(count, chars, offset, length);
        return this;
    }

    @Override
    public StringBuilder append(char c) {
        add(c);
        return this;
    }

    public StringBuilder append(int number) {
        add(number);
        return this;
    }

    public StringBuilder appendCodePoint(int codePoint) {
        addCodePoint(codePoint);
        return this;
    }

    public StringBuilder delete(int start, int end) {
        splice(start, end, "");
        return this;
    }

    public StringBuilder deleteCharAt(int index) {
        remove(index);
        return this;
    }

    public StringBuilder replace(int start, int end, String text) {
        splice(start, end, text);
        return this;
    }

    public StringBuilder insert(int at, String text) {
        put(at, text);
        return this;
    }

    public StringBuilder insert(int at, char[] chars, int offset, int length) {
        putPart(at, chars, offset, length);
        return this;
    }

    public StringBuilder insert(int at, CharSequence text, int start, int end) {
        put(at, text, start, end);
        return this;
    }

    public StringBuilder reverse() {
        mirror();
        return this;
    }

    public StringBuilder append(Object object) {
        return append(String.valueOf(object));
    }

    public StringBuilder append(StringBuffer text) {
        return append((Object) text);
    }

    public StringBuilder append(char[] chars) {
        return append(chars, 0, chars.length);
    }

    public StringBuilder append(boolean truth) {
        return append(String.valueOf(truth));
    }

    public StringBuilder append(long number) {
        return number == (int) number ? append((int) number) : append(Long.toString(number));
    }

    public StringBuilder append(float number) {
        return append(Float.toString(number));
    }

    public StringBuilder append(double number) {
        return append(Double.toString(number));
    }

    public StringBuilder insert(int at, char[] chars) {
        return insert(at, chars, 0, chars.length);
    }

    public StringBuilder insert(int at, Object object) {
        return insert(at, String.valueOf(object));
    }

    public StringBuilder insert(int at, CharSequence text) {
        return insert(at, String.valueOf(text));
    }

    public StringBuilder insert(int at, boolean truth) {
        return insert(at, String.valueOf(truth));
    }

    public StringBuilder insert(int at, char c) {
        return insert(at, String.valueOf(c));
    }

    public StringBuilder insert(int at, int number) {
        return insert(at, String.valueOf(number));
    }

    public StringBuilder insert(int at, long number) {
        return insert(at, String.valueOf(number));
    }

    public StringBuilder insert(int at, float number) {
        return insert(at, String.valueOf(number));
    }

    public StringBuilder insert(int at, double number) {
        return insert(at, String.valueOf(number));
    }
}
