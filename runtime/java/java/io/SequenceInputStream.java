package java.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import tagfree.io.Ranges;

/** Reads several streams, one after another. */
public class SequenceInputStream extends InputStream {
    private final Enumeration<? extends InputStream> later;

    /** Null after the last. */
    private InputStream current;

    public SequenceInputStream(Enumeration<? extends InputStream> streams) {
        later = streams;
        takeNext();
    }

    public SequenceInputStream(InputStream first, InputStream second) {
        this(Collections.enumeration(Arrays.asList(first, second)));
    }

    private void takeNext() {
        current = later.hasMoreElements() ? Objects.requireNonNull(later.nextElement()) : null;
    }

    private void finishCurrent() throws IOException {
        InputStream finished = current;
        takeNext();
        finished.close();
    }

    @Override
    public int read() throws IOException {
        for (; current != null; finishCurrent()) {
            int b = current.read();
            if (b >= 0) {
                return b;
            }
        }
        return -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.check(offset, length, bytes.length);
        for (; current != null; finishCurrent()) {
            int count = current.read(bytes, offset, length);
            if (count > 0 || length == 0) {
                return Math.max(count, 0);
            }
        }
        return -1;
    }

    @Override
    public int available() throws IOException {
        return current == null ? 0 : current.available();
    }

    @Override
    public void close() throws IOException {
        while (current != null) {
            finishCurrent();
        }
    }
}
