package java.nio;

/** A buffer of doubles, in an array of its own type or as a view of bytes. {@link Buffer} does the work. */
public class DoubleBuffer extends Buffer implements Comparable<DoubleBuffer> {
    DoubleBuffer() {
        super(8);
    }

    public static DoubleBuffer allocate(int capacity) {
        return wrap(new double[checkCapacity(capacity)]);
    }

    public static DoubleBuffer wrap(double[] array) {
        return wrap(array, 0, array.length);
    }

    public static DoubleBuffer wrap(double[] array, int offset, int length) {
        return over(new DoubleBuffer(), array, array.length, offset, length);
    }

    private double at(int index) {
        return isView
            ? Double.longBitsToDouble(load(index * width, width)) : ((double[]) storage)[offset + index];
    }

    private DoubleBuffer set(int index, double value) {
        if (isView) {
            store(index * width, width, Double.doubleToRawLongBits(value));
        } else {
            ((double[]) storage)[offset + index] = value;
        }
        return this;
    }

    @Override
    void copyOne(int index, Buffer source, int sourceIndex) {
        set(index, ((DoubleBuffer) source).at(sourceIndex));
    }

    @Override
    int compareOne(int index, Buffer other, int otherIndex) {
        double value = ((DoubleBuffer) other).at(otherIndex);
        return at(index) == value ? 0 : Double.compare(at(index), value);
    }

    @Override
    int hashOne(int index) {
        return (int) at(index);
    }

    public double get() {
        return at(take(1));
    }

    public double get(int index) {
        return at(readable(index, 1));
    }

    public DoubleBuffer get(double[] target) {
        return get(target, 0, target.length);
    }

    public DoubleBuffer get(double[] target, int offset, int length) {
        copy(wrap(target, offset, length), offset, this, take(length), length);
        return this;
    }

    public DoubleBuffer get(int index, double[] target) {
        return get(index, target, 0, target.length);
    }

    public DoubleBuffer get(int index, double[] target, int offset, int length) {
        wrap(target).put(offset, this, index, length);
        return this;
    }

    public DoubleBuffer put(double value) {
        return set(claim(1), value);
    }

    public DoubleBuffer put(int index, double value) {
        return set(writable(index, 1), value);
    }

    public DoubleBuffer put(DoubleBuffer source) {
        putRemaining(source);
        return this;
    }

    public DoubleBuffer put(int index, DoubleBuffer source, int offset, int length) {
        copy(this, writable(index, length), source, source.readable(offset, length), length);
        return this;
    }

    public DoubleBuffer put(double[] source) {
        return put(source, 0, source.length);
    }

    public DoubleBuffer put(double[] source, int offset, int length) {
        return put(wrap(source, offset, length));
    }

    public DoubleBuffer put(int index, double[] source) {
        return put(index, source, 0, source.length);
    }

    public DoubleBuffer put(int index, double[] source, int offset, int length) {
        return put(index, wrap(source), offset, length);
    }

    @Override
    public double[] array() {
        return (double[]) exposedStorage();
    }

    @Override
    public DoubleBuffer slice() {
        return slice(position(), remaining());
    }

    @Override
    public DoubleBuffer slice(int index, int length) {
        return share(new DoubleBuffer(), index, length);
    }

    @Override
    public DoubleBuffer duplicate() {
        return twin(new DoubleBuffer(), false);
    }

    public DoubleBuffer asReadOnlyBuffer() {
        return twin(new DoubleBuffer(), true);
    }

    public DoubleBuffer compact() {
        moveToFront();
        return this;
    }

    public ByteOrder order() {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    public int mismatch(DoubleBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(DoubleBuffer other) {
        return compareRemaining(other);
    }

    @Override
    public DoubleBuffer position(int position) {
        return (DoubleBuffer) super.position(position);
    }

    @Override
    public DoubleBuffer limit(int limit) {
        return (DoubleBuffer) super.limit(limit);
    }

    @Override
    public DoubleBuffer mark() {
        return (DoubleBuffer) super.mark();
    }

    @Override
    public DoubleBuffer reset() {
        return (DoubleBuffer) super.reset();
    }

    @Override
    public DoubleBuffer clear() {
        return (DoubleBuffer) super.clear();
    }

    @Override
    public DoubleBuffer flip() {
        return (DoubleBuffer) super.flip();
    }

    @Override
    public DoubleBuffer rewind() {
        return (DoubleBuffer) super.rewind();
    }
}
