package java.nio;

/** A buffer of shorts, in an array of its own type or as a view of bytes. {@link Buffer} does the work. */
public class ShortBuffer extends Buffer implements Comparable<ShortBuffer> {
    ShortBuffer() {
        super(2);
    }

    public static ShortBuffer allocate(int capacity) {
        return wrap(new short[checkCapacity(capacity)]);
    }

    public static ShortBuffer wrap(short[] array) {
        return wrap(array, 0, array.length);
    }

    public static ShortBuffer wrap(short[] array, int offset, int length) {
        return over(new ShortBuffer(), array, array.length, offset, length);
    }

    private short at(int index) {
        return isView ? (short) load(index * width, width) : ((short[]) storage)[offset + index];
    }

    private ShortBuffer set(int index, short value) {
        if (isView) {
            store(index * width, width, value);
        } else {
            ((short[]) storage)[offset + index] = value;
        }
        return this;
    }

    @Override
    void copyOne(int index, Buffer source, int sourceIndex) {
        set(index, ((ShortBuffer) source).at(sourceIndex));
    }

    @Override
    int compareOne(int index, Buffer other, int otherIndex) {
        return Short.compare(at(index), ((ShortBuffer) other).at(otherIndex));
    }

    @Override
    int hashOne(int index) {
        return at(index);
    }

    public short get() {
        return at(take(1));
    }

    public short get(int index) {
        return at(readable(index, 1));
    }

    public ShortBuffer get(short[] target) {
        return get(target, 0, target.length);
    }

    public ShortBuffer get(short[] target, int offset, int length) {
        copy(wrap(target, offset, length), offset, this, take(length), length);
        return this;
    }

    public ShortBuffer get(int index, short[] target) {
        return get(index, target, 0, target.length);
    }

    public ShortBuffer get(int index, short[] target, int offset, int length) {
        wrap(target).put(offset, this, index, length);
        return this;
    }

    public ShortBuffer put(short value) {
        return set(claim(1), value);
    }

    public ShortBuffer put(int index, short value) {
        return set(writable(index, 1), value);
    }

    public ShortBuffer put(ShortBuffer source) {
        putRemaining(source);
        return this;
    }

    public ShortBuffer put(int index, ShortBuffer source, int offset, int length) {
        copy(this, writable(index, length), source, source.readable(offset, length), length);
        return this;
    }

    public ShortBuffer put(short[] source) {
        return put(source, 0, source.length);
    }

    public ShortBuffer put(short[] source, int offset, int length) {
        return put(wrap(source, offset, length));
    }

    public ShortBuffer put(int index, short[] source) {
        return put(index, source, 0, source.length);
    }

    public ShortBuffer put(int index, short[] source, int offset, int length) {
        return put(index, wrap(source), offset, length);
    }

    @Override
    public short[] array() {
        return (short[]) exposedStorage();
    }

    @Override
    public ShortBuffer slice() {
        return slice(position(), remaining());
    }

    @Override
    public ShortBuffer slice(int index, int length) {
        return share(new ShortBuffer(), index, length);
    }

    @Override
    public ShortBuffer duplicate() {
        return twin(new ShortBuffer(), false);
    }

    public ShortBuffer asReadOnlyBuffer() {
        return twin(new ShortBuffer(), true);
    }

    public ShortBuffer compact() {
        moveToFront();
        return this;
    }

    public ByteOrder order() {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    public int mismatch(ShortBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(ShortBuffer other) {
        return compareRemaining(other);
    }

    @Override
    public ShortBuffer position(int position) {
        return (ShortBuffer) super.position(position);
    }

    @Override
    public ShortBuffer limit(int limit) {
        return (ShortBuffer) super.limit(limit);
    }

    @Override
    public ShortBuffer mark() {
        return (ShortBuffer) super.mark();
    }

    @Override
    public ShortBuffer reset() {
        return (ShortBuffer) super.reset();
    }

    @Override
    public ShortBuffer clear() {
        return (ShortBuffer) super.clear();
    }

    @Override
    public ShortBuffer flip() {
        return (ShortBuffer) super.flip();
    }

    @Override
    public ShortBuffer rewind() {
        return (ShortBuffer) super.rewind();
    }
}
