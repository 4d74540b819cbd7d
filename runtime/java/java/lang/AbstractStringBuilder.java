package java.lang;

import tagfree.vm.Cold;
import tagfree.vm.Copying;

/** The growing array behind {@link StringBuilder} and {@link StringBuffer}, with every edit of it. */
abstract class AbstractStringBuilder implements Appendable, CharSequence {
    static final int SPARE = 16;

    char[] value;
    int count;

    AbstractStringBuilder(int capacity) {
        value = new char[capacity];
    }

    @Override
    public int length() {
        return count;
    }

    public int capacity() {
        return value.length;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > value.length) {
            grow(capacity);
        }
    }

    public void trimToSize() {
        value = Chars.copy(value, 0, count);
    }

    @Cold
    private void grow(int needed) {
        if (needed < 0) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        char[] larger = new char[Math.max(needed, value.length * 2 + 2)];
        Copying.copyChars(value, 0, larger, 0, count);
        value = larger;
    }

    /** Makes the text longer, and gives where the new part starts. May replace {@link #value}. */
    private int extend(int extra) {
        int start = count;
        if (extra > value.length - start) {
            grow(start + extra);
        }
        count = start + extra;
        return start;
    }

    public void setLength(int length) {
        if (length < 0) {
            throw new StringIndexOutOfBoundsException(length);
        }
        if (length > value.length) {
            grow(length);
        }
        for (int i = count; i < length; i++) {
            value[i] = 0;
        }
        count = length;
    }

    @Override
    public char charAt(int index) {
        Chars.checkIndex(index, count);
        return value[index];
    }

    public void setCharAt(int index, char c) {
        Chars.checkIndex(index, count);
        value[index] = c;
    }

    public int codePointAt(int index) {
        Chars.checkIndex(index, count);
        return Character.codePointAt(value, index, count);
    }

    public int codePointBefore(int index) {
        if (index < 1 || index > count) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return Character.codePointBefore(value, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public void getChars(int start, int end, char[] target, int at) {
        checkSpan(start, end);
        checkSource(at, at + end - start, target.length);
        Copying.copyChars(value, start, target, at, end - start);
    }

    public String substring(int start) {
        return substring(start, count);
    }

    public String substring(int start, int end) {
        checkSpan(start, end);
        return new String(Chars.copy(value, start, end - start), true);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return Chars.indexOf(value, count, part.value, from);
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, count);
    }

    public int lastIndexOf(String part, int from) {
        return Chars.lastIndexOf(value, count, part.value, from);
    }

    @Override
    public String toString() {
        return new String(Chars.copy(value, 0, count), true);
    }

    final void add(char c) {
        int at = extend(1);
        value[at] = c;
    }

    final void add(String text) {
        char[] chars = (text == null ? "null" : text).value;
        int at = extend(chars.length);
        Copying.copyChars(chars, 0, value, at, chars.length);
    }

    final void add(int number) {
        extend(Numerals.length(number));
        Numerals.write(number, value, count);
    }

    final void add(CharSequence text) {
        CharSequence source = text == null ? "null" : text;
        put(count, source, 0, source.length());
    }

    final void addCodePoint(int codePoint) {
        if (Character.isBmpCodePoint(codePoint)) {
            add((char) codePoint);
        } else {
            add(Character.toString(codePoint));
        }
    }

    final void put(int at, String text) {
        char[] chars = (text == null ? "null" : text).value;
        put(at, chars, 0, chars.length);
    }

    final void put(int at, char[] chars, int offset, int length) {
        Chars.checkOffset(at, count);
        checkSource(offset, offset + length, chars.length);
        resize(at, at, length);
        Copying.copyChars(chars, offset, value, at, length);
    }

    /** Inserting part of an array reports a bad range with another exception than appending it does. */
    final void putPart(int at, char[] chars, int offset, int length) {
        if (offset < 0 || length < 0 || offset > chars.length - length) {
            throw Chars.badRange("start ", offset, ", end ", offset + length, chars.length);
        }
        put(at, chars, offset, length);
    }

    final void put(int at, CharSequence text, int start, int end) {
        CharSequence source = text == null ? "null" : text;
        if (source instanceof String string) {
            put(at, string.value, start, end - start);
            return;
        }
        Chars.checkOffset(at, count);
        checkSource(start, end, source.length());
        resize(at, at, end - start);
        for (int i = start; i < end; i++) {
            value[at++] = source.charAt(i);
        }
    }

    final void splice(int start, int end, String text) {
        end = Math.min(end, count);
        checkSpan(start, end);
        resize(start, end, text.length());
        Copying.copyChars(text.value, 0, value, start, text.length());
    }

    final void remove(int index) {
        Chars.checkIndex(index, count);
        resize(index, index + 1, 0);
    }

    /** Moves the tail so that the span from start to end gets the given length. */
    private void resize(int start, int end, int length) {
        int tail = extend(length - (end - start)) - end;
        if (tail > 0) {
            System.arraycopy(value, end, value, start + length, tail);
        }
    }

    final void mirror() {
        for (int low = 0, high = count - 1; low < high; low++, high--) {
            swap(low, high);
        }
        for (int i = 0; i + 1 < count; i++) {
            if (Character.isSurrogatePair(value[i + 1], value[i])) {
                swap(i, ++i);
            }
        }
    }

    private void swap(int i, int j) {
        char kept = value[i];
        value[i] = value[j];
        value[j] = kept;
    }

    private void checkSpan(int start, int end) {
        if (start < 0 || start > end || end > count) {
            throw Chars.badRange("start ", start, ", end ", end, count);
        }
    }

    private static void checkSource(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException("start " + start + ", end " + end + ", length " + length);
        }
    }
}
