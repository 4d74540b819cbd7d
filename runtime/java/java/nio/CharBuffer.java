package java.nio;

import java.io.IOException;
import java.util.Objects;

/** A buffer of chars, in an array of its own type or as a view of bytes. {@link Buffer} does the work. */
public class CharBuffer extends Buffer implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {
    CharBuffer() {
        super(2);
    }

    public static CharBuffer allocate(int capacity) {
        return wrap(new char[checkCapacity(capacity)]);
    }

    public static CharBuffer wrap(char[] array) {
        return wrap(array, 0, array.length);
    }

    public static CharBuffer wrap(char[] array, int offset, int length) {
        return over(new CharBuffer(), array, array.length, offset, length);
    }

    private char at(int index) {
        return isView ? (char) load(index * width, width) : ((char[]) storage)[offset + index];
    }

    private CharBuffer set(int index, char value) {
        if (isView) {
            store(index * width, width, value);
        } else {
            ((char[]) storage)[offset + index] = value;
        }
        return this;
    }

    @Override
    void copyOne(int index, Buffer source, int sourceIndex) {
        set(index, ((CharBuffer) source).at(sourceIndex));
    }

    @Override
    int compareOne(int index, Buffer other, int otherIndex) {
        return Character.compare(at(index), ((CharBuffer) other).at(otherIndex));
    }

    @Override
    int hashOne(int index) {
        return at(index);
    }

    public char get() {
        return at(take(1));
    }

    public char get(int index) {
        return at(readable(index, 1));
    }

    public CharBuffer get(char[] target) {
        return get(target, 0, target.length);
    }

    public CharBuffer get(char[] target, int offset, int length) {
        copy(wrap(target, offset, length), offset, this, take(length), length);
        return this;
    }

    public CharBuffer get(int index, char[] target) {
        return get(index, target, 0, target.length);
    }

    public CharBuffer get(int index, char[] target, int offset, int length) {
        wrap(target).put(offset, this, index, length);
        return this;
    }

    public CharBuffer put(char value) {
        return set(claim(1), value);
    }

    public CharBuffer put(int index, char value) {
        return set(writable(index, 1), value);
    }

    public CharBuffer put(CharBuffer source) {
        putRemaining(source);
        return this;
    }

    public CharBuffer put(int index, CharBuffer source, int offset, int length) {
        copy(this, writable(index, length), source, source.readable(offset, length), length);
        return this;
    }

    public CharBuffer put(char[] source) {
        return put(source, 0, source.length);
    }

    public CharBuffer put(char[] source, int offset, int length) {
        return put(wrap(source, offset, length));
    }

    public CharBuffer put(int index, char[] source) {
        return put(index, source, 0, source.length);
    }

    public CharBuffer put(int index, char[] source, int offset, int length) {
        return put(index, wrap(source), offset, length);
    }

    @Override
    public char[] array() {
        return (char[]) exposedStorage();
    }

    @Override
    public CharBuffer slice() {
        return slice(position(), remaining());
    }

    @Override
    public CharBuffer slice(int index, int length) {
        return share(new CharBuffer(), index, length);
    }

    @Override
    public CharBuffer duplicate() {
        return twin(new CharBuffer(), false);
    }

    public CharBuffer asReadOnlyBuffer() {
        return twin(new CharBuffer(), true);
    }

    public CharBuffer compact() {
        moveToFront();
        return this;
    }

    public ByteOrder order() {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    public int mismatch(CharBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(CharBuffer other) {
        return compareRemaining(other);
    }

    @Override
    public CharBuffer position(int position) {
        return (CharBuffer) super.position(position);
    }

    @Override
    public CharBuffer limit(int limit) {
        return (CharBuffer) super.limit(limit);
    }

    @Override
    public CharBuffer mark() {
        return (CharBuffer) super.mark();
    }

    @Override
    public CharBuffer reset() {
        return (CharBuffer) super.reset();
    }

    @Override
    public CharBuffer clear() {
        return (CharBuffer) super.clear();
    }

    @Override
    public CharBuffer flip() {
        return (CharBuffer) super.flip();
    }

    @Override
    public CharBuffer rewind() {
        return (CharBuffer) super.rewind();
    }

    /** Takes the text as it is now; later changes to it do not show. */
    public static CharBuffer wrap(CharSequence text, int start, int end) {
        return wrap(text.toString().toCharArray(), start, end - start).asReadOnlyBuffer();
    }

    public static CharBuffer wrap(CharSequence text) {
        return wrap(text, 0, text.length());
    }

    public CharBuffer put(String text) {
        return put(text.toCharArray());
    }

    public CharBuffer put(String text, int start, int end) {
        return put(text.substring(start, end));
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        if (!hasRemaining()) {
            return -1;
        }
        int count = Math.min(remaining(), target.remaining());
        copy(target, target.claim(count), this, take(count), count);
        return count;
    }

    @Override
    public int length() {
        return remaining();
    }

    @Override
    public char charAt(int index) {
        return at(position() + Objects.checkIndex(index, remaining()));
    }

    @Override
    public CharBuffer subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, remaining());
        return duplicate().limit(position() + end).position(position() + start);
    }

    @Override
    public CharBuffer append(CharSequence text) {
        return put(String.valueOf(text));
    }

    @Override
    public CharBuffer append(CharSequence text, int start, int end) {
        return put(String.valueOf(text), start, end);
    }

    @Override
    public CharBuffer append(char c) {
        return put(c);
    }

    @Override
    public String toString() {
        char[] chars = new char[remaining()];
        get(position(), chars);
        return new String(chars);
    }
}
