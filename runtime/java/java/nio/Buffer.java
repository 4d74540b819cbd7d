package java.nio;

import java.util.Objects;
import tagfree.io.Ranges;

/**
 * The cursors and the storage of a buffer, with everything that does not depend on the type of its elements.
 * A direct buffer is an ordinary one that hides its array.
 */
public abstract class Buffer {
    /** The bytes of one element. */
    final int width;

    /** An array of the buffer's own type, or of bytes if this is a view. */
    Object storage;
    boolean isView;

    /** Where element 0 is in the storage. */
    int offset;
    boolean bigEndian;
    boolean direct;

    private boolean readOnly;
    private int mark = -1;
    private int position;
    private int limit;
    private int capacity;

    Buffer(int width) {
        this.width = width;
        bigEndian = width == 1;
    }

    abstract void copyOne(int index, Buffer source, int sourceIndex);

    abstract int compareOne(int index, Buffer other, int otherIndex);

    abstract int hashOne(int index);

    public abstract Object array();

    public abstract Buffer slice();

    public abstract Buffer slice(int index, int length);

    public abstract Buffer duplicate();

    public final int capacity() {
        return capacity;
    }

    public final int position() {
        return position;
    }

    public final int limit() {
        return limit;
    }

    public final int remaining() {
        return limit - position;
    }

    public final boolean hasRemaining() {
        return position < limit;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isDirect() {
        return direct;
    }

    public boolean hasArray() {
        return !isView && !direct && !readOnly;
    }

    public int arrayOffset() {
        exposedStorage();
        return offset;
    }

    public Buffer position(int position) {
        checkCursor(position, "newPosition", limit, "limit");
        mark = mark > position ? -1 : mark;
        this.position = position;
        return this;
    }

    public Buffer limit(int limit) {
        checkCursor(limit, "newLimit", capacity, "capacity");
        this.limit = limit;
        return position(Math.min(position, limit));
    }

    private static void checkCursor(int value, String name, int bound, String boundName) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " < 0: (" + value + " < 0)");
        }
        if (value > bound) {
            throw new IllegalArgumentException(
                name + " > " + boundName + ": (" + value + " > " + bound + ")");
        }
    }

    static int checkCapacity(int capacity) {
        checkCursor(capacity, "capacity", capacity, "");
        return capacity;
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark < 0) {
            throw new InvalidMarkException();
        }
        position = mark;
        return this;
    }

    public Buffer clear() {
        limit = capacity;
        return rewind();
    }

    public Buffer flip() {
        limit = position;
        return rewind();
    }

    public Buffer rewind() {
        position = 0;
        mark = -1;
        return this;
    }

    static <B extends Buffer> B over(B blank, Object array, int capacity, int position, int length) {
        Ranges.check(position, length, capacity);
        Buffer buffer = blank;
        buffer.storage = array;
        buffer.capacity = capacity;
        buffer.position = position;
        buffer.limit = position + length;
        return blank;
    }

    /** Makes a buffer of this type over a part of this one. A byte buffer's order is not passed on. */
    final <B extends Buffer> B share(B blank, int index, int length) {
        Objects.checkFromIndexSize(index, length, limit);
        return adopt(blank, index, length);
    }

    private <B extends Buffer> B adopt(B blank, int index, int length) {
        Buffer buffer = over(blank, storage, length, 0, length);
        buffer.isView = isView;
        buffer.offset = offset + (isView ? index * width : index);
        buffer.bigEndian |= bigEndian;
        buffer.direct = direct;
        buffer.readOnly = readOnly;
        return blank;
    }

    final <B extends Buffer> B twin(B blank, boolean protect) {
        Buffer buffer = adopt(blank, 0, capacity);
        buffer.mark = mark;
        buffer.position = position;
        buffer.limit = limit;
        buffer.readOnly |= protect;
        return blank;
    }

    /** Makes a buffer of wider elements over the remaining bytes of this one. */
    final <B extends Buffer> B view(B blank) {
        adopt(blank, position, remaining() / blank.width).isView = true;
        return blank;
    }

    final Object exposedStorage() {
        if (isView || direct) {
            throw new UnsupportedOperationException();
        }
        checkWritable();
        return storage;
    }

    private void checkWritable() {
        if (readOnly) {
            throw new ReadOnlyBufferException();
        }
    }

    /** Moves past elements that are to be read, and gives the index of the first. */
    final int take(int count) {
        if (count > remaining()) {
            throw new BufferUnderflowException();
        }
        position += count;
        return position - count;
    }

    /** Moves past elements that are to be written, and gives the index of the first. */
    final int claim(int count) {
        checkWritable();
        if (count > remaining()) {
            throw new BufferOverflowException();
        }
        return take(count);
    }

    final int readable(int index, int count) {
        Ranges.check(index, count, limit);
        return index;
    }

    final int writable(int index, int count) {
        checkWritable();
        return readable(index, count);
    }

    final long load(int byteIndex, int size) {
        byte[] bytes = (byte[]) storage;
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits = bits << 8 | bytes[offset + byteIndex + (bigEndian ? i : size - 1 - i)] & 0xff;
        }
        return bits;
    }

    final void store(int byteIndex, int size, long bits) {
        byte[] bytes = (byte[]) storage;
        for (int i = 0; i < size; i++) {
            bytes[offset + byteIndex + (bigEndian ? size - 1 - i : i)] = (byte) (bits >> 8 * i);
        }
    }

    /** The two parts may overlap. */
    static void copy(Buffer target, int to, Buffer source, int from, int count) {
        if (!target.isView && !source.isView) {
            System.arraycopy(source.storage, source.offset + from, target.storage, target.offset + to, count);
            return;
        }
        boolean backwards = target.offset + to * target.width > source.offset + from * source.width;
        for (int i = 0; i < count; i++) {
            int step = backwards ? count - 1 - i : i;
            target.copyOne(to + step, source, from + step);
        }
    }

    final void putRemaining(Buffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        int count = source.remaining();
        copy(this, claim(count), source, source.take(count), count);
    }

    final void moveToFront() {
        checkWritable();
        int count = remaining();
        copy(this, 0, this, position, count);
        clear().position(count);
    }

    final int firstDifference(Buffer other) {
        int shared = Math.min(remaining(), other.remaining());
        for (int i = 0; i < shared; i++) {
            if (compareOne(position + i, other, other.position + i) != 0) {
                return i;
            }
        }
        return remaining() == other.remaining() ? -1 : shared;
    }

    final int compareRemaining(Buffer other) {
        int at = firstDifference(other);
        if (at < 0 || at == Math.min(remaining(), other.remaining())) {
            return remaining() - other.remaining();
        }
        return compareOne(position + at, other, other.position + at);
    }

    @Override
    public boolean equals(Object other) {
        return other != null && other.getClass() == getClass() && firstDifference((Buffer) other) < 0;
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = limit - 1; i >= position; i--) {
            hash = 31 * hash + hashOne(i);
        }
        return hash;
    }

    /** Programs print this, so it has the class names that they see elsewhere. */
    @Override
    public String toString() {
        String kind = isView ? "ByteBufferAs" : direct ? "Direct" : "Heap";
        String suffix = (readOnly ? "R" : "") + (!isView ? "" : bigEndian ? "B" : "L");
        return "java.nio." + kind + getClass().getSimpleName() + suffix
            + "[pos=" + position + " lim=" + limit + " cap=" + capacity + "]";
    }
}
