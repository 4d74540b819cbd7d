package java.io;

import java.util.Arrays;
import java.util.Objects;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    static final int CHUNK = 8192;

    public InputStream() {}

    public static InputStream nullInputStream() {
        return new BufferedInputStream(new ByteArrayInputStream(new byte[0]), 1);
    }

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException {
        return read(bytes, 0, bytes.length);
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int count = 0;
        try {
            for (int b; count < length && (b = read()) >= 0; count++) {
                bytes[offset + count] = (byte) b;
            }
        } catch (IOException e) {
            // After the first byte, a failure only ends this read.
            if (count == 0) {
                throw e;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public byte[] readNBytes(int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        byte[] bytes = new byte[Math.min(limit, CHUNK)];
        int count = readNBytes(bytes, 0, bytes.length);
        while (count == bytes.length && count < limit) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * count));
            count += readNBytes(bytes, count, bytes.length - count);
        }
        return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
    }

    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int done = 0;
        for (int count; done < length && (count = read(bytes, offset + done, length - done)) >= 0;) {
            done += count;
        }
        return done;
    }

    public long skip(long wanted) throws IOException {
        byte[] scratch = new byte[(int) Math.max(0, Math.min(wanted, CHUNK))];
        long done = 0;
        while (done < wanted) {
            int count = read(scratch, 0, (int) Math.min(wanted - done, scratch.length));
            if (count < 0) {
                break;
            }
            done += count;
        }
        return done;
    }

    public void skipNBytes(long count) throws IOException {
        while (count > 0) {
            long skipped = skip(count);
            if (skipped < 0 || skipped > count) {
                throw new IOException("Unable to skip exactly");
            }
            if (skipped == 0 && read() < 0) {
                throw new EOFException();
            }
            count -= Math.max(skipped, 1);
        }
    }

    public long transferTo(OutputStream target) throws IOException {
        Objects.requireNonNull(target, "out");
        byte[] chunk = new byte[CHUNK];
        long total = 0;
        for (int count; (count = read(chunk, 0, CHUNK)) >= 0; total += count) {
            target.write(chunk, 0, count);
        }
        return total;
    }

    public int available() throws IOException {
        return 0;
    }

    @Override
    public void close() throws IOException {}

    public void mark(int readLimit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    public boolean markSupported() {
        return false;
    }

    /** Whether this comes from a pipe or a terminal, where even asking what is available may wait. */
    boolean isLive() {
        return false;
    }

    /** Whether a read that has got something should go on for more. */
    final boolean hasMoreAtHand() throws IOException {
        return !isLive() && available() > 0;
    }
}
