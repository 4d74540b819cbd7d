package java.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/** The part of a Scanner's input that has been read, and the ways to find things in it without patterns. */
final class ScannerBuffer implements CharSequence {
    final Reader source;
    IOException failure;
    boolean exhausted;

    /** Everything before the position has been consumed. */
    int position;

    private char[] chars = new char[1024];
    private int limit;

    ScannerBuffer(Reader source) {
        this.source = source;
    }

    /** Adapts any other source, so that only programs that have one link CharBuffer. */
    static Reader readerOf(Readable source) {
        return source instanceof Reader reader ? reader : new Reader() {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return source.read(CharBuffer.wrap(into, offset, length));
            }

            @Override
            public void close() throws IOException {
                if (source instanceof Closeable closeable) {
                    closeable.close();
                }
            }
        };
    }

    /** Drops consumed text once it fills half of the buffer. Indices hold until the next call. */
    void compact() {
        if (position > chars.length / 2) {
            limit -= position;
            System.arraycopy(chars, position, chars, 0, limit);
            position = 0;
        }
    }

    /** Reads more; false if the input has ended. */
    boolean fill() {
        if (limit == chars.length) {
            chars = Arrays.copyOf(chars, limit * 2);
        }
        try {
            int count = exhausted ? -1 : source.read(chars, limit, chars.length - limit);
            exhausted = count < 0;
            limit += Math.max(count, 0);
        } catch (IOException e) {
            failure = e;
            exhausted = true;
        }
        return !exhausted;
    }

    /** Whether the input reaches as far as the index. */
    boolean has(int index) {
        while (index >= limit) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    /** The end of the run of white space, or of other characters, that starts at an index. */
    int skip(int at, boolean space) {
        while (has(at) && Character.isWhitespace(chars[at]) == space) {
            at++;
        }
        return at;
    }

    /** The index of the next line separator, or of the end of the input. */
    int lineEnd() {
        int at = position;
        for (; has(at); at++) {
            char c = chars[at];
            if (c == '\n' || c == '\r' || c == 0x85 || (c | 1) == 0x2029) {
                break;
            }
        }
        return at;
    }

    @Override
    public int length() {
        return limit;
    }

    @Override
    public char charAt(int index) {
        return chars[index];
    }

    @Override
    public String subSequence(int start, int end) {
        return new String(chars, start, end - start);
    }

    @Override
    public String toString() {
        return subSequence(0, limit);
    }
}
