package java.nio;

/** A buffer of floats, in an array of its own type or as a view of bytes. {@link Buffer} does the work. */
public class FloatBuffer extends Buffer implements Comparable<FloatBuffer> {
    FloatBuffer() {
        super(4);
    }

    public static FloatBuffer allocate(int capacity) {
        return wrap(new float[checkCapacity(capacity)]);
    }

    public static FloatBuffer wrap(float[] array) {
        return wrap(array, 0, array.length);
    }

    public static FloatBuffer wrap(float[] array, int offset, int length) {
        return over(new FloatBuffer(), array, array.length, offset, length);
    }

    private float at(int index) {
        return isView
            ? Float.intBitsToFloat((int) load(index * width, width)) : ((float[]) storage)[offset + index];
    }

    private FloatBuffer set(int index, float value) {
        if (isView) {
            store(index * width, width, Float.floatToRawIntBits(value));
        } else {
            ((float[]) storage)[offset + index] = value;
        }
        return this;
    }

    @Override
    void copyOne(int index, Buffer source, int sourceIndex) {
        set(index, ((FloatBuffer) source).at(sourceIndex));
    }

    @Override
    int compareOne(int index, Buffer other, int otherIndex) {
        float value = ((FloatBuffer) other).at(otherIndex);
        return at(index) == value ? 0 : Float.compare(at(index), value);
    }

    @Override
    int hashOne(int index) {
        return (int) at(index);
    }

    public float get() {
        return at(take(1));
    }

    public float get(int index) {
        return at(readable(index, 1));
    }

    public FloatBuffer get(float[] target) {
        return get(target, 0, target.length);
    }

    public FloatBuffer get(float[] target, int offset, int length) {
        copy(wrap(target, offset, length), offset, this, take(length), length);
        return this;
    }

    public FloatBuffer get(int index, float[] target) {
        return get(index, target, 0, target.length);
    }

    public FloatBuffer get(int index, float[] target, int offset, int length) {
        wrap(target).put(offset, this, index, length);
        return this;
    }

    public FloatBuffer put(float value) {
        return set(claim(1), value);
    }

    public FloatBuffer put(int index, float value) {
        return set(writable(index, 1), value);
    }

    public FloatBuffer put(FloatBuffer source) {
        putRemaining(source);
        return this;
    }

    public FloatBuffer put(int index, FloatBuffer source, int offset, int length) {
        copy(this, writable(index, length), source, source.readable(offset, length), length);
        return this;
    }

    public FloatBuffer put(float[] source) {
        return put(source, 0, source.length);
    }

    public FloatBuffer put(float[] source, int offset, int length) {
        return put(wrap(source, offset, length));
    }

    public FloatBuffer put(int index, float[] source) {
        return put(index, source, 0, source.length);
    }

    public FloatBuffer put(int index, float[] source, int offset, int length) {
        return put(index, wrap(source), offset, length);
    }

    @Override
    public float[] array() {
        return (float[]) exposedStorage();
    }

    @Override
    public FloatBuffer slice() {
        return slice(position(), remaining());
    }

    @Override
    public FloatBuffer slice(int index, int length) {
        return share(new FloatBuffer(), index, length);
    }

    @Override
    public FloatBuffer duplicate() {
        return twin(new FloatBuffer(), false);
    }

    public FloatBuffer asReadOnlyBuffer() {
        return twin(new FloatBuffer(), true);
    }

    public FloatBuffer compact() {
        moveToFront();
        return this;
    }

    public ByteOrder order() {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    public int mismatch(FloatBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(FloatBuffer other) {
        return compareRemaining(other);
    }

    @Override
    public FloatBuffer position(int position) {
        return (FloatBuffer) super.position(position);
    }

    @Override
    public FloatBuffer limit(int limit) {
        return (FloatBuffer) super.limit(limit);
    }

    @Override
    public FloatBuffer mark() {
        return (FloatBuffer) super.mark();
    }

    @Override
    public FloatBuffer reset() {
        return (FloatBuffer) super.reset();
    }

    @Override
    public FloatBuffer clear() {
        return (FloatBuffer) super.clear();
    }

    @Override
    public FloatBuffer flip() {
        return (FloatBuffer) super.flip();
    }

    @Override
    public FloatBuffer rewind() {
        return (FloatBuffer) super.rewind();
    }
}
