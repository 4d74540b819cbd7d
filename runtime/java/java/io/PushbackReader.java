package java.io;

import tagfree.io.Ranges;

/** Lets characters be put back. */
public class PushbackReader extends FilterReader {
    /** The next character to be read is on top. */
    private char[] stack;
    private int depth;

    public PushbackReader(Reader in) {
        this(in, 1);
    }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        stack = new char[size];
    }

    @Override
    public int read() throws IOException {
        open(stack);
        return depth > 0 ? stack[--depth] : in.read();
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        open(stack);
        Ranges.check(offset, length, chars.length);
        int early = Math.min(depth, length);
        for (int i = 0; i < early; i++) {
            chars[offset + i] = stack[--depth];
        }
        int late = early == length ? 0 : in.read(chars, offset + early, length - early);
        return late < 0 && early > 0 ? early : early + late;
    }

    public void unread(int c) throws IOException {
        checkRoom(1);
        stack[depth++] = (char) c;
    }

    public void unread(char[] chars) throws IOException {
        unread(chars, 0, chars.length);
    }

    public void unread(char[] chars, int offset, int length) throws IOException {
        checkRoom(length);
        for (int i = length - 1; i >= 0; i--) {
            stack[depth++] = chars[offset + i];
        }
    }

    private void checkRoom(int length) throws IOException {
        if (length > open(stack).length - depth) {
            throw new IOException("Pushback buffer overflow");
        }
    }

    @Override
    public boolean ready() throws IOException {
        open(stack);
        return depth > 0 || in.ready();
    }

    @Override
    public long skip(long wanted) throws IOException {
        if (wanted < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        open(stack);
        int early = (int) Math.min(wanted, depth);
        depth -= early;
        return early + in.skip(wanted - early);
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int readLimit) throws IOException {
        reset();
    }

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {
        stack = null;
        in.close();
    }
}
