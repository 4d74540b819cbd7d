package java.io;

import tagfree.io.Ranges;

/** Reads an array of characters. */
public class CharArrayReader extends Reader {
    protected char[] buf;
    protected int pos;
    protected int markedPos;
    protected int count;

    public CharArrayReader(char[] chars) {
        this(chars, 0, chars.length);
    }

    public CharArrayReader(char[] chars, int offset, int length) {
        if (offset < 0 || offset > chars.length || length < 0 || offset + length < 0) {
            throw new IllegalArgumentException();
        }
        buf = chars;
        pos = offset;
        markedPos = offset;
        count = Math.min(offset + length, chars.length);
    }

    @Override
    public int read() throws IOException {
        return ready() ? buf[pos++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        Ranges.check(offset, length, chars.length);
        int start = pos;
        int part = (int) skip(length);
        System.arraycopy(buf, start, chars, offset, part);
        return part == 0 && length > 0 ? -1 : part;
    }

    @Override
    public long skip(long wanted) throws IOException {
        open(buf);
        int part = (int) Math.max(0, Math.min(wanted, count - pos));
        pos += part;
        return part;
    }

    @Override
    public boolean ready() throws IOException {
        open(buf);
        return pos < count;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readLimit) throws IOException {
        open(buf);
        markedPos = pos;
    }

    @Override
    public void reset() throws IOException {
        open(buf);
        pos = markedPos;
    }

    @Override
    public void close() {
        buf = null;
    }
}
