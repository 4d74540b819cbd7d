package java.lang;

import java.io.Serializable;

/** Mutable text that threads may share. */
public final class StringBuffer extends AbstractStringBuilder
        implements Serializable, Comparable<StringBuffer> {
    private static final long serialVersionUID = 1L;

    public StringBuffer() {
        super(SPARE);
    }

    public StringBuffer(int capacity) {
        super(capacity);
    }

    public StringBuffer(String text) {
        super(text.length() + SPARE);
        add(text);
    }

    public StringBuffer(CharSequence text) {
        super(text.length() + SPARE);
        add(text);
    }

    @Override
    public synchronized int compareTo(StringBuffer other) {
        return Chars.compare(value, count, other.value, other.count);
    }

    public synchronized StringBuffer append(String text) {
        add(text);
        return this;
    }

    @Override
    public synchronized StringBuffer append(CharSequence text) {
        add(text);
        return this;
    }

    @Override
    public synchronized StringBuffer append(CharSequence text, int start, int end) {
        put(count, text, start, end);
        return this;
    }

    public synchronized StringBuffer append(char[] chars, int offset, int length) {
        put(count, chars, offset, length);
        return this;
    }

    @Override
    public synchronized StringBuffer append(char c) {
        add(c);
        return this;
    }

    public synchronized StringBuffer append(int number) {
        add(number);
        return this;
    }

    public synchronized StringBuffer appendCodePoint(int codePoint) {
        addCodePoint(codePoint);
        return this;
    }

    public synchronized StringBuffer delete(int start, int end) {
        splice(start, end, "");
        return this;
    }

    public synchronized StringBuffer deleteCharAt(int index) {
        remove(index);
        return this;
    }

    public synchronized StringBuffer replace(int start, int end, String text) {
        splice(start, end, text);
        return this;
    }

    public synchronized StringBuffer insert(int at, String text) {
        put(at, text);
        return this;
    }

    public synchronized StringBuffer insert(int at, char[] chars, int offset, int length) {
        putPart(at, chars, offset, length);
        return this;
    }

    public synchronized StringBuffer insert(int at, CharSequence text, int start, int end) {
        put(at, text, start, end);
        return this;
    }

    public synchronized StringBuffer reverse() {
        mirror();
        return this;
    }

    public StringBuffer append(Object object) {
        return append(String.valueOf(object));
    }

    public StringBuffer append(StringBuffer text) {
        return append((Object) text);
    }

    public StringBuffer append(char[] chars) {
        return append(chars, 0, chars.length);
    }

    public StringBuffer append(boolean truth) {
        return append(String.valueOf(truth));
    }

    public StringBuffer append(long number) {
        return number == (int) number ? append((int) number) : append(Long.toString(number));
    }

    public StringBuffer append(float number) {
        return append(Float.toString(number));
    }

    public StringBuffer append(double number) {
        return append(Double.toString(number));
    }

    public StringBuffer insert(int at, char[] chars) {
        return insert(at, chars, 0, chars.length);
    }

    public StringBuffer insert(int at, Object object) {
        return insert(at, String.valueOf(object));
    }

    public StringBuffer insert(int at, CharSequence text) {
        return insert(at, String.valueOf(text));
    }

    public StringBuffer insert(int at, boolean truth) {
        return insert(at, String.valueOf(truth));
    }

    public StringBuffer insert(int at, char c) {
        return insert(at, String.valueOf(c));
    }

    public StringBuffer insert(int at, int number) {
        return insert(at, String.valueOf(number));
    }

    public StringBuffer insert(int at, long number) {
        return insert(at, String.valueOf(number));
    }

    public StringBuffer insert(int at, float number) {
        return insert(at, String.valueOf(number));
    }

    public StringBuffer insert(int at, double number) {
        return insert(at, String.valueOf(number));
    }

    @Override
    public synchronized int length() {
        return super.length();
    }

    @Override
    public synchronized void ensureCapacity(int capacity) {
        super.ensureCapacity(capacity);
    }

    @Override
    public synchronized void trimToSize() {
        super.trimToSize();
    }

    @Override
    public synchronized void setLength(int length) {
        super.setLength(length);
    }

    @Override
    public synchronized char charAt(int index) {
        return super.charAt(index);
    }

    @Override
    public synchronized void setCharAt(int index, char c) {
        super.setCharAt(index, c);
    }

    @Override
    public synchronized int codePointAt(int index) {
        return super.codePointAt(index);
    }

    @Override
    public synchronized int codePointBefore(int index) {
        return super.codePointBefore(index);
    }

    @Override
    public synchronized void getChars(int start, int end, char[] target, int at) {
        super.getChars(start, end, target, at);
    }

    @Override
    public synchronized String substring(int start, int end) {
        return super.substring(start, end);
    }

    @Override
    public synchronized int indexOf(String part, int from) {
        return super.indexOf(part, from);
    }

    @Override
    public synchronized int lastIndexOf(String part, int from) {
        return super.lastIndexOf(part, from);
    }

    @Override
    public synchronized String toString() {
        return super.toString();
    }
}
