package java.nio;

/** A buffer of longs, in an array of its own type or as a view of bytes. {@link Buffer} does the work. */
public class LongBuffer extends Buffer implements Comparable<LongBuffer> {
    LongBuffer() {
        super(8);
    }

    public static LongBuffer allocate(int capacity) {
        return wrap(new long[checkCapacity(capacity)]);
    }

    public static LongBuffer wrap(long[] array) {
        return wrap(array, 0, array.length);
    }

    public static LongBuffer wrap(long[] array, int offset, int length) {
        return over(new LongBuffer(), array, array.length, offset, length);
    }

    private long at(int index) {
        return isView ? load(index * width, width) : ((long[]) storage)[offset + index];
    }

    private LongBuffer set(int index, long value) {
        if (isView) {
            store(index * width, width, value);
        } else {
            ((long[]) storage)[offset + index] = value;
        }
        return this;
    }

    @Override
    void copyOne(int index, Buffer source, int sourceIndex) {
        set(index, ((LongBuffer) source).at(sourceIndex));
    }

    @Override
    int compareOne(int index, Buffer other, int otherIndex) {
        return Long.compare(at(index), ((LongBuffer) other).at(otherIndex));
    }

    @Override
    int hashOne(int index) {
        return (int) at(index);
    }

    public long get() {
        return at(take(1));
    }

    public long get(int index) {
        return at(readable(index, 1));
    }

    public LongBuffer get(long[] target) {
        return get(target, 0, target.length);
    }

    public LongBuffer get(long[] target, int offset, int length) {
        copy(wrap(target, offset, length), offset, this, take(length), length);
        return this;
    }

    public LongBuffer get(int index, long[] target) {
        return get(index, target, 0, target.length);
    }

    public LongBuffer get(int index, long[] target, int offset, int length) {
        wrap(target).put(offset, this, index, length);
        return this;
    }

    public LongBuffer put(long value) {
        return set(claim(1), value);
    }

    public LongBuffer put(int index, long value) {
        return set(writable(index, 1), value);
    }

    public LongBuffer put(LongBuffer source) {
        putRemaining(source);
        return this;
    }

    public LongBuffer put(int index, LongBuffer source, int offset, int length) {
        copy(this, writable(index, length), source, source.readable(offset, length), length);
        return this;
    }

    public LongBuffer put(long[] source) {
        return put(source, 0, source.length);
    }

    public LongBuffer put(long[] source, int offset, int length) {
        return put(wrap(source, offset, length));
    }

    public LongBuffer put(int index, long[] source) {
        return put(index, source, 0, source.length);
    }

    public LongBuffer put(int index, long[] source, int offset, int length) {
        return put(index, wrap(source), offset, length);
    }

    @Override
    public long[] array() {
        return (long[]) exposedStorage();
    }

    @Override
    public LongBuffer slice() {
        return slice(position(), remaining());
    }

    @Override
    public LongBuffer slice(int index, int length) {
        return share(new LongBuffer(), index, length);
    }

    @Override
    public LongBuffer duplicate() {
        return twin(new LongBuffer(), false);
    }

    public LongBuffer asReadOnlyBuffer() {
        return twin(new LongBuffer(), true);
    }

    public LongBuffer compact() {
        moveToFront();
        return this;
    }

    public ByteOrder order() {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    public int mismatch(LongBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(LongBuffer other) {
        return compareRemaining(other);
    }

    @Override
    public LongBuffer position(int position) {
        return (LongBuffer) super.position(position);
    }

    @Override
    public LongBuffer limit(int limit) {
        return (LongBuffer) super.limit(limit);
    }

    @Override
    public LongBuffer mark() {
        return (LongBuffer) super.mark();
    }

    @Override
    public LongBuffer reset() {
        return (LongBuffer) super.reset();
    }

    @Override
    public LongBuffer clear() {
        return (LongBuffer) super.clear();
    }

    @Override
    public LongBuffer flip() {
        return (LongBuffer) super.flip();
    }

    @Override
    public LongBuffer rewind() {
        return (LongBuffer) super.rewind();
    }
}
