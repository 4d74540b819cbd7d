package java.nio;

/** A buffer of ints, in an array of its own type or as a view of bytes. {@link Buffer} does the work. */
public class IntBuffer extends Buffer implements Comparable<IntBuffer> {
    IntBuffer() {
        super(4);
    }

    public static IntBuffer allocate(int capacity) {
        return wrap(new int[checkCapacity(capacity)]);
    }

    public static IntBuffer wrap(int[] array) {
        return wrap(array, 0, array.length);
    }

    public static IntBuffer wrap(int[] array, int offset, int length) {
        return over(new IntBuffer(), array, array.length, offset, length);
    }

    private int at(int index) {
        return isView ? (int) load(index * width, width) : ((int[]) storage)[offset + index];
    }

    private IntBuffer set(int index, int value) {
        if (isView) {
            store(index * width, width, value);
        } else {
            ((int[]) storage)[offset + index] = value;
        }
        return this;
    }

    @Override
    void copyOne(int index, Buffer source, int sourceIndex) {
        set(index, ((IntBuffer) source).at(sourceIndex));
    }

    @Override
    int compareOne(int index, Buffer other, int otherIndex) {
        return Integer.compare(at(index), ((IntBuffer) other).at(otherIndex));
    }

    @Override
    int hashOne(int index) {
        return at(index);
    }

    public int get() {
        return at(take(1));
    }

    public int get(int index) {
        return at(readable(index, 1));
    }

    public IntBuffer get(int[] target) {
        return get(target, 0, target.length);
    }

    public IntBuffer get(int[] target, int offset, int length) {
        copy(wrap(target, offset, length), offset, this, take(length), length);
        return this;
    }

    public IntBuffer get(int index, int[] target) {
        return get(index, target, 0, target.length);
    }

    public IntBuffer get(int index, int[] target, int offset, int length) {
        wrap(target).put(offset, this, index, length);
        return this;
    }

    public IntBuffer put(int value) {
        return set(claim(1), value);
    }

    public IntBuffer put(int index, int value) {
        return set(writable(index, 1), value);
    }

    public IntBuffer put(IntBuffer source) {
        putRemaining(source);
        return this;
    }

    public IntBuffer put(int index, IntBuffer source, int offset, int length) {
        copy(this, writable(index, length), source, source.readable(offset, length), length);
        return this;
    }

    public IntBuffer put(int[] source) {
        return put(source, 0, source.length);
    }

    public IntBuffer put(int[] source, int offset, int length) {
        return put(wrap(source, offset, length));
    }

    public IntBuffer put(int index, int[] source) {
        return put(index, source, 0, source.length);
    }

    public IntBuffer put(int index, int[] source, int offset, int length) {
        return put(index, wrap(source), offset, length);
    }

    @Override
    public int[] array() {
        return (int[]) exposedStorage();
    }

    @Override
    public IntBuffer slice() {
        return slice(position(), remaining());
    }

    @Override
    public IntBuffer slice(int index, int length) {
        return share(new IntBuffer(), index, length);
    }

    @Override
    public IntBuffer duplicate() {
        return twin(new IntBuffer(), false);
    }

    public IntBuffer asReadOnlyBuffer() {
        return twin(new IntBuffer(), true);
    }

    public IntBuffer compact() {
        moveToFront();
        return this;
    }

    public ByteOrder order() {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    public int mismatch(IntBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(IntBuffer other) {
        return compareRemaining(other);
    }

    @Override
    public IntBuffer position(int position) {
        return (IntBuffer) super.position(position);
    }

    @Override
    public IntBuffer limit(int limit) {
        return (IntBuffer) super.limit(limit);
    }

    @Override
    public IntBuffer mark() {
        return (IntBuffer) super.mark();
    }

    @Override
    public IntBuffer reset() {
        return (IntBuffer) super.reset();
    }

    @Override
    public IntBuffer clear() {
        return (IntBuffer) super.clear();
    }

    @Override
    public IntBuffer flip() {
        return (IntBuffer) super.flip();
    }

    @Override
    public IntBuffer rewind() {
        return (IntBuffer) super.rewind();
    }
}
