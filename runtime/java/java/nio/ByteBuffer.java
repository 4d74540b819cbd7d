package java.nio;

/** A buffer of bytes. {@link Buffer} does the work. */
public class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    ByteBuffer() {
        super(1);
    }

    public static ByteBuffer allocate(int capacity) {
        return wrap(new byte[checkCapacity(capacity)]);
    }

    public static ByteBuffer wrap(byte[] array) {
        return wrap(array, 0, array.length);
    }

    public static ByteBuffer wrap(byte[] array, int offset, int length) {
        return over(new ByteBuffer(), array, array.length, offset, length);
    }

    private byte at(int index) {
        return ((byte[]) storage)[offset + index];
    }

    private ByteBuffer set(int index, byte value) {
        ((byte[]) storage)[offset + index] = value;
        return this;
    }

    @Override
    void copyOne(int index, Buffer source, int sourceIndex) {
        set(index, ((ByteBuffer) source).at(sourceIndex));
    }

    @Override
    int compareOne(int index, Buffer other, int otherIndex) {
        return Byte.compare(at(index), ((ByteBuffer) other).at(otherIndex));
    }

    @Override
    int hashOne(int index) {
        return at(index);
    }

    public byte get() {
        return at(take(1));
    }

    public byte get(int index) {
        return at(readable(index, 1));
    }

    public ByteBuffer get(byte[] target) {
        return get(target, 0, target.length);
    }

    public ByteBuffer get(byte[] target, int offset, int length) {
        copy(wrap(target, offset, length), offset, this, take(length), length);
        return this;
    }

    public ByteBuffer get(int index, byte[] target) {
        return get(index, target, 0, target.length);
    }

    public ByteBuffer get(int index, byte[] target, int offset, int length) {
        wrap(target).put(offset, this, index, length);
        return this;
    }

    public ByteBuffer put(byte value) {
        return set(claim(1), value);
    }

    public ByteBuffer put(int index, byte value) {
        return set(writable(index, 1), value);
    }

    public ByteBuffer put(ByteBuffer source) {
        putRemaining(source);
        return this;
    }

    public ByteBuffer put(int index, ByteBuffer source, int offset, int length) {
        copy(this, writable(index, length), source, source.readable(offset, length), length);
        return this;
    }

    public ByteBuffer put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteBuffer put(byte[] source, int offset, int length) {
        return put(wrap(source, offset, length));
    }

    public ByteBuffer put(int index, byte[] source) {
        return put(index, source, 0, source.length);
    }

    public ByteBuffer put(int index, byte[] source, int offset, int length) {
        return put(index, wrap(source), offset, length);
    }

    @Override
    public byte[] array() {
        return (byte[]) exposedStorage();
    }

    @Override
    public ByteBuffer slice() {
        return slice(position(), remaining());
    }

    @Override
    public ByteBuffer slice(int index, int length) {
        return share(new ByteBuffer(), index, length);
    }

    @Override
    public ByteBuffer duplicate() {
        return twin(new ByteBuffer(), false);
    }

    public ByteBuffer asReadOnlyBuffer() {
        return twin(new ByteBuffer(), true);
    }

    public ByteBuffer compact() {
        moveToFront();
        return this;
    }

    public ByteOrder order() {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    public int mismatch(ByteBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(ByteBuffer other) {
        return compareRemaining(other);
    }

    @Override
    public ByteBuffer position(int position) {
        return (ByteBuffer) super.position(position);
    }

    @Override
    public ByteBuffer limit(int limit) {
        return (ByteBuffer) super.limit(limit);
    }

    @Override
    public ByteBuffer mark() {
        return (ByteBuffer) super.mark();
    }

    @Override
    public ByteBuffer reset() {
        return (ByteBuffer) super.reset();
    }

    @Override
    public ByteBuffer clear() {
        return (ByteBuffer) super.clear();
    }

    @Override
    public ByteBuffer flip() {
        return (ByteBuffer) super.flip();
    }

    @Override
    public ByteBuffer rewind() {
        return (ByteBuffer) super.rewind();
    }

    public static ByteBuffer allocateDirect(int capacity) {
        ByteBuffer buffer = allocate(capacity);
        buffer.direct = true;
        return buffer;
    }

    public ByteBuffer order(ByteOrder order) {
        bigEndian = order == ByteOrder.BIG_ENDIAN;
        return this;
    }

    private ByteBuffer putBits(int index, int size, long bits) {
        store(index, size, bits);
        return this;
    }

    public char getChar() {
        return (char) load(take(2), 2);
    }

    public char getChar(int index) {
        return (char) load(readable(index, 2), 2);
    }

    public ByteBuffer putChar(char value) {
        return putBits(claim(2), 2, value);
    }

    public ByteBuffer putChar(int index, char value) {
        return putBits(writable(index, 2), 2, value);
    }

    public CharBuffer asCharBuffer() {
        return view(new CharBuffer());
    }

    public short getShort() {
        return (short) load(take(2), 2);
    }

    public short getShort(int index) {
        return (short) load(readable(index, 2), 2);
    }

    public ByteBuffer putShort(short value) {
        return putBits(claim(2), 2, value);
    }

    public ByteBuffer putShort(int index, short value) {
        return putBits(writable(index, 2), 2, value);
    }

    public ShortBuffer asShortBuffer() {
        return view(new ShortBuffer());
    }

    public int getInt() {
        return (int) load(take(4), 4);
    }

    public int getInt(int index) {
        return (int) load(readable(index, 4), 4);
    }

    public ByteBuffer putInt(int value) {
        return putBits(claim(4), 4, value);
    }

    public ByteBuffer putInt(int index, int value) {
        return putBits(writable(index, 4), 4, value);
    }

    public IntBuffer asIntBuffer() {
        return view(new IntBuffer());
    }

    public long getLong() {
        return load(take(8), 8);
    }

    public long getLong(int index) {
        return load(readable(index, 8), 8);
    }

    public ByteBuffer putLong(long value) {
        return putBits(claim(8), 8, value);
    }

    public ByteBuffer putLong(int index, long value) {
        return putBits(writable(index, 8), 8, value);
    }

    public LongBuffer asLongBuffer() {
        return view(new LongBuffer());
    }

    public float getFloat() {
        return Float.intBitsToFloat((int) load(take(4), 4));
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat((int) load(readable(index, 4), 4));
    }

    public ByteBuffer putFloat(float value) {
        return putBits(claim(4), 4, Float.floatToRawIntBits(value));
    }

    public ByteBuffer putFloat(int index, float value) {
        return putBits(writable(index, 4), 4, Float.floatToRawIntBits(value));
    }

    public FloatBuffer asFloatBuffer() {
        return view(new FloatBuffer());
    }

    public double getDouble() {
        return Double.longBitsToDouble(load(take(8), 8));
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(load(readable(index, 8), 8));
    }

    public ByteBuffer putDouble(double value) {
        return putBits(claim(8), 8, Double.doubleToRawLongBits(value));
    }

    public ByteBuffer putDouble(int index, double value) {
        return putBits(writable(index, 8), 8, Double.doubleToRawLongBits(value));
    }

    public DoubleBuffer asDoubleBuffer() {
        return view(new DoubleBuffer());
    }
}
