package java.io;

import java.util.Objects;
import tagfree.io.Ranges;

/** Reads a string. */
public class StringReader extends Reader {
    private String text;
    private int next;
    private int mark;

    public StringReader(String text) {
        this.text = Objects.requireNonNull(text);
    }

    @Override
    public int read() throws IOException {
        return next < open(text).length() ? text.charAt(next++) : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int part = Math.min(length, open(text).length() - next);
        Ranges.check(offset, length, chars.length);
        text.getChars(next, next + part, chars, offset);
        next += part;
        return part == 0 && length > 0 ? -1 : part;
    }

    @Override
    public long skip(long wanted) throws IOException {
        int left = open(text).length() - next;
        int moved = left == 0 ? 0 : (int) Math.max(-next, Math.min(wanted, left));
        next += moved;
        return moved;
    }

    @Override
    public boolean ready() throws IOException {
        open(text);
        return true;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readLimit) throws IOException {
        if (readLimit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        open(text);
        mark = next;
    }

    @Override
    public void reset() throws IOException {
        open(text);
        next = mark;
    }

    @Override
    public void close() {
        text = null;
    }
}
