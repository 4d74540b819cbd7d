package java.io;

import java.nio.CharBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;

/** A source of characters. */
public abstract class Reader implements Readable, Closeable {
    protected Object lock;

    protected Reader() {
        lock = this;
    }

    protected Reader(Object lock) {
        this.lock = Objects.requireNonNull(lock);
    }

    public static Reader nullReader() {
        return new StringReader("");
    }

    public abstract int read(char[] chars, int offset, int length) throws IOException;

    @Override
    public abstract void close() throws IOException;

    public int read() throws IOException {
        char[] single = new char[1];
        return read(single, 0, 1) < 0 ? -1 : single[0];
    }

    public int read(char[] chars) throws IOException {
        return read(chars, 0, chars.length);
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        if (target.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        char[] chars = new char[target.remaining()];
        int count = read(chars, 0, chars.length);
        target.put(chars, 0, Math.max(count, 0));
        return count;
    }

    public long skip(long wanted) throws IOException {
        if (wanted < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        char[] scratch = new char[(int) Math.min(wanted, InputStream.CHUNK)];
        long left = wanted;
        for (int count; left > 0 && (count = read(scratch, 0, (int) Math.min(left, scratch.length))) >= 0;) {
            left -= count;
        }
        return wanted - left;
    }

    public long transferTo(Writer target) throws IOException {
        Objects.requireNonNull(target, "out");
        char[] chunk = new char[InputStream.CHUNK];
        long total = 0;
        for (int count; (count = read(chunk, 0, chunk.length)) >= 0; total += count) {
            target.write(chunk, 0, count);
        }
        return total;
    }

    public boolean ready() throws IOException {
        return false;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) throws IOException {
        throw new IOException("mark() not supported");
    }

    public void reset() throws IOException {
        throw new IOException("reset() not supported");
    }

    /** The streams of this package drop a part of themselves on closing, and check it with this. */
    static <T> T open(T part) throws IOException {
        if (part == null) {
            throw new IOException("Stream closed");
        }
        return part;
    }

    /** As {@link InputStream#isLive}. */
    boolean isLive() {
        return false;
    }
}
